package org.uctp.dsl.ui.workspace;

import java.lang.ref.SoftReference;
import org.uctp.dsl.document.Document;

/** Remembers the text parsed last, so that the editor, Solve and the view need not each parse it. */
public final class Snapshots {
    private static SoftReference<Parse> latest = new SoftReference<>(null);

    private Snapshots() {}

    /** One text's parse. Those who ask while it is under way wait for it. */
    private static final class Parse {
        private final String text;
        private Document document;

        Parse(String text) {
            this.text = text;
        }

        synchronized Document document() {
            if (document == null) {
                document = Document.parse(text);
            }
            return document;
        }
    }

    /** The parsed text. A large one takes a second, so call this off the UI thread. */
    public static Document of(String text) {
        return parseOf(text).document();
    }

    private static synchronized Parse parseOf(String text) {
        Parse parse = latest.get();
        if (parse == null || !parse.text.equals(text)) {
            parse = new Parse(text);
            latest = new SoftReference<>(parse);
        }
        return parse;
    }
}
