package org.uctp.dsl.edits;

import java.util.List;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.text.Layout;

/** The Format command: it gives text the standard {@link Layout}, and leaves one with a syntax error as it is. */
public final class Formatting {
    private Formatting() {}

    public static List<Edit> edits(Document document) {
        return Layout.edits(document.syntax());
    }

    public static String format(String text) {
        return Layout.format(text);
    }
}
