package org.uctp.dsl.ui.editor;

import org.eclipse.jface.viewers.StyledString;

/** How a row of a list reads. */
final class Labels {
    private Labels() {}

    /** A name, and a few words about it in a quieter colour. */
    static StyledString of(String name, String detail) {
        StyledString label = new StyledString(name);
        return detail.isEmpty() ? label : label.append("  " + detail, StyledString.QUALIFIER_STYLER);
    }
}
