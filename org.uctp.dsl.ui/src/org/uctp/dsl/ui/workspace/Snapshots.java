package org.uctp.dsl.ui.workspace;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReference;
import org.uctp.dsl.document.Document;

/** Remembers the text parsed last, so that the editor, Solve and the view need not each parse it. */
public final class Snapshots {
    private static final AtomicReference<SoftReference<Document>> LATEST =
            new AtomicReference<>(new SoftReference<>(null));

    private Snapshots() {}

    /** The parsed text. A large one takes a second, so call this off the UI thread. */
    public static Document of(String text) {
        Document document = LATEST.get().get();
        if (document == null || !document.text().equals(text)) {
            document = Document.parse(text);
            LATEST.set(new SoftReference<>(document));
        }
        return document;
    }
}
