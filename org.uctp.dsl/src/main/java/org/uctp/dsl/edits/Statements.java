package org.uctp.dsl.edits;

import java.util.ArrayList;
import java.util.List;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Token;

/** Adds, replaces and removes whole declarations. No comment is lost or parted from its line. */
final class Statements {
    private final Document document;
    private final Lines lines;

    Statements(Document document) {
        this.document = document;
        lines = document.lines();
    }

    Edit addAfter(Statement statement, String declaration) {
        int end = statement.end();
        for (Token token : document.syntax().tokens()) {
            if (token.offset() >= end) {
                if (token.shape() != Token.Shape.COMMENT || lines.line(token.offset()) > lines.line(end)) {
                    break;
                }
                end = token.end();
            }
        }
        return new Edit(new Span(end, 0), lines.lineBreak() + declaration);
    }

    /** Adds a paragraph to the text. */
    Edit addAtEnd(String declaration) {
        int end = document.text().stripTrailing().length();
        String lineBreak = lines.lineBreak();
        return new Edit(Span.between(end, document.text().length()), lineBreak.repeat(2) + declaration + lineBreak);
    }

    /** Puts these declarations, which may be none, in place of one. */
    Edit replace(Span statement, List<String> declarations) {
        List<String> kept = new ArrayList<>(commentsWithin(statement));
        boolean endsInComment = !kept.isEmpty() && declarations.isEmpty();
        kept.addAll(declarations);
        if (kept.isEmpty()) {
            return new Edit(withItsLine(statement), "");
        }
        return new Edit(statement, String.join(lines.lineBreak(), kept) + (endsInComment ? lines.lineBreak() : ""));
    }

    private List<String> commentsWithin(Span span) {
        return document.syntax().tokens().stream()
                .filter(token -> token.offset() >= span.offset() && token.end() <= span.end())
                .filter(token -> token.type() == Token.Type.COMMENT)
                .map(Token::text)
                .toList();
    }

    /** The span's whole lines if nothing else is on them, or else the span with the spaces after it. */
    private Span withItsLine(Span span) {
        int start = lines.start(lines.line(span.offset()));
        int last = lines.line(span.end());
        String after = document.text().substring(span.end(), lines.end(last));
        if (after.isBlank() && document.text().substring(start, span.offset()).isBlank()) {
            return Span.between(start, lines.start(last + 1));
        }
        return new Span(
                span.offset(),
                span.length() + after.length() - after.stripLeading().length());
    }
}
