package org.uctp.exchange.in.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** A tag is found wherever a piece of the XML ends. */
class MergeTagsTest {
    @Test
    void findsEachCellThatIsMergedDownOnce() {
        String xml =
                "<mergeCells><x:mergeCell ref='AB7:AC12' /><mergeCell ref=\"A1:C1\"/><mergeCell ref=\"A2:A5\"/></mergeCells>";
        for (int cut = 0; cut <= xml.length(); cut++) {
            MergeTags tags = new MergeTags();
            tags.findIn(xml.substring(0, cut));
            tags.findIn(xml.substring(cut));
            assertEquals(List.of(new Merge(0, 2, 5), new Merge(27, 7, 12)), tags.merges(), "cut at " + cut);
        }
    }
}
