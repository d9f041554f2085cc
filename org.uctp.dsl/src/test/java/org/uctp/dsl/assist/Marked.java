package org.uctp.dsl.assist;

import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Span;

/** A text in which {@code |} marks the caret. */
record Marked(Document document, int caret) {
    static Marked of(CharSequence marked) {
        String text = marked.toString();
        return new Marked(Document.parse(text.replace("|", "")), text.indexOf('|'));
    }

    Name name() {
        return Name.at(document.syntax(), caret).orElseThrow();
    }

    String textOf(Span span) {
        return document.text().substring(span.offset(), span.end());
    }
}
