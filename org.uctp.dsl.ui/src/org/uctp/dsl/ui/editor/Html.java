package org.uctp.dsl.ui.editor;

/** Keeps text as it is in the editor's pop-ups, which read HTML. */
final class Html {
    private Html() {}

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
