package org.uctp.exchange.in.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Statement;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.text.Layout;

/** Collects edits of whole declarations. It only ever takes words away, so each comment stays, and in its order. */
final class Rewriting {
    private final Syntax syntax;
    private final String text;
    private final Lines lines;
    private final List<Edit> edits = new ArrayList<>();
    private final List<String> paragraphs = new ArrayList<>();
    private boolean endsInLineBreak;

    Rewriting(Syntax syntax) {
        this.syntax = syntax;
        text = syntax.text();
        lines = new Lines(text);
        endsInLineBreak = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
    }

    List<Edit> edits() {
        List<Edit> all = new ArrayList<>(edits);
        if (!paragraphs.isEmpty()) {
            String gap = text.isEmpty() ? "" : lines.lineBreak().repeat(endsInLineBreak ? 1 : 2);
            all.add(new Edit(new Span(text.length(), 0), gap + String.join(lines.lineBreak(), paragraphs)));
        }
        return List.copyOf(all);
    }

    void remove(Statement statement) {
        change(statement, statement.tokens().stream().map(Rewriting::removal).toList());
    }

    static Edit removal(Token token) {
        return new Edit(Span.of(token), "");
    }

    /** Makes edits within a declaration, and lays that out anew. */
    void change(Statement statement, List<Edit> within) {
        List<Edit> shifted = within.stream()
                .map(edit -> new Edit(
                        new Span(
                                edit.span().offset() - statement.offset(),
                                edit.span().length()),
                        edit.text()))
                .toList();
        String changed = layOut(Edit.apply(text.substring(statement.offset(), statement.end()), shifted));
        int last = lines.line(statement.end());
        String after = text.substring(statement.end(), endOfSpaces(statement.end()));
        boolean endsLine = statement.end() + after.length() == lines.end(last);
        if (!changed.isEmpty()) {
            // What is left may end in a line comment, which must not swallow the rest of the line.
            boolean mayEndInComment = changed.substring(changed.lastIndexOf(lines.lineBreak()) + 1)
                    .contains("//");
            edits.add(new Edit(Span.of(statement), changed + (mayEndInComment && !endsLine ? lines.lineBreak() : "")));
        } else if (endsLine && startsLine(statement)) {
            edits.add(new Edit(Span.between(lines.start(lines.line(statement.offset())), lines.start(last + 1)), ""));
            endsInLineBreak |= last == lines.count();
        } else {
            edits.add(new Edit(Span.between(statement.offset(), statement.end() + after.length()), ""));
        }
    }

    /** Adds declarations on lines of their own: after the last with this keyword, or else as a last paragraph. */
    void add(String keyword, List<String> declarations) {
        if (declarations.isEmpty()) {
            return;
        }
        Optional<Statement> last = syntax.lastStatement(keyword);
        StringBuilder added = new StringBuilder();
        declarations.forEach(declaration -> added.append(layOut(declaration)).append(lines.lineBreak()));
        if (last.isEmpty()) {
            paragraphs.add(added.toString());
            return;
        }
        int offset = startOfNextLine(last.get());
        if (offset == text.length() && !endsInLineBreak) {
            added.insert(0, lines.lineBreak());
            endsInLineBreak = true;
        }
        edits.add(new Edit(new Span(offset, 0), added.toString()));
    }

    /** The start of the first later line that is inside neither a declaration nor a comment. */
    private int startOfNextLine(Statement statement) {
        int end = statement.end();
        for (Token token : syntax.tokens()) {
            if (token.end() > end) {
                if (lines.line(token.offset()) > lines.line(end)) {
                    break;
                }
                end = token.type() == Token.Type.COMMENT
                        ? token.end()
                        : syntax.statementAt(token.end()).orElseThrow().end();
            }
        }
        return lines.start(lines.line(end) + 1);
    }

    private boolean startsLine(Statement statement) {
        int start = statement.offset();
        while (start > 0 && isSpace(text.charAt(start - 1))) {
            start--;
        }
        return start == lines.start(lines.line(statement.offset()));
    }

    private int endOfSpaces(int offset) {
        int end = offset;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isSpace(char c) {
        return c == ' ' || c == '\t';
    }

    private String layOut(String declaration) {
        return Layout.format(declaration).strip().replaceAll("\r\n|\r|\n", lines.lineBreak());
    }
}
