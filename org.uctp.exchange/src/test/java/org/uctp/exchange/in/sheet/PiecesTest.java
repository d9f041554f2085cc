package org.uctp.exchange.in.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** What is sought in a workbook's XML is found wherever a piece ends. */
class PiecesTest {
    @Test
    void findsAFarColumnInATagButNotInAText() {
        assertFar(true, "<row r=\"1\"><c s=\"1\" r=\"ABCD1\"/></row>");
        assertFar(false, "<c r=\"XFD1\"><is><t>let r=\"ABCD\" and r='ABCD'</t></is></c>");
    }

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

    private static void assertFar(boolean expected, String xml) {
        for (int cut = 0; cut <= xml.length(); cut++) {
            FarColumns columns = new FarColumns();
            assertEquals(
                    expected,
                    columns.areIn(xml.substring(0, cut)) || columns.areIn(xml.substring(cut)),
                    "cut at " + cut);
        }
    }
}
