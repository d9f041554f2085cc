package org.uctp.dsl.edits;

import java.util.List;
import org.uctp.dsl.document.Edit;

/** One way to mend a finding, under the label that offers it. */
public record Fix(String label, List<Edit> edits) {
    static Fix of(String label, Edit edit) {
        return new Fix(label, List.of(edit));
    }
}
