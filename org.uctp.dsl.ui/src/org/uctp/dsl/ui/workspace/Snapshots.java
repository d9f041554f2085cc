package org.uctp.dsl.ui.workspace;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.Syntax;

/** Remembers the text parsed last, so that the editor, Solve and the view need not each parse it. */
public final class Snapshots {
    private static SoftReference<Parse> latest = new SoftReference<>(null);

    private Snapshots() {}

    /** One text's parse. Those who ask while it is under way wait for it. */
    private static final class Parse {
        private final String text;
        private Optional<Document> document = Optional.empty();

        Parse(String text) {
            this.text = text;
        }

        synchronized Optional<Document> document(Supplier<Optional<Document>> parser) {
            document = document.or(parser);
            return document;
        }
    }

    /** The parsed text. A large one takes a second, so call this off the UI thread. */
    public static Document of(String text) {
        return parseOf(text).document(() -> Optional.of(Document.parse(text))).orElseThrow();
    }

    /** As {@link #of(String)} for a scanned text, unless it is outdated first. Others who wait for it then parse it. */
    public static Optional<Document> of(Syntax syntax, BooleanSupplier outdated) {
        return parseOf(syntax.text()).document(() -> Document.parse(syntax, outdated));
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
