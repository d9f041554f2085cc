package org.uctp.cli.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.uctp.dsl.assist.Colouring;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.document.Span;

/** Colouring, as the protocol's semantic tokens. With it an editor needs no grammar of its own. */
final class Colours {
    private Colours() {}

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                Arrays.stream(Colouring.Style.values()).map(Colours::type).toList(), List.of());
    }

    /** Five numbers a token, its position counted from the last one's. No token may span two lines. */
    static SemanticTokens of(Text text) {
        Lines lines = text.document().lines();
        List<Integer> data = new ArrayList<>();
        Position last = new Position(0, 0);
        for (Colouring colouring : Colouring.of(
                text.document().syntax(), new Span(0, text.content().length()))) {
            Span span = colouring.span();
            for (int line = lines.line(span.offset()); line <= lines.line(span.end()); line++) {
                int start = Math.max(span.offset(), lines.start(line));
                int length = Math.min(span.end(), lines.end(line)) - start;
                if (length > 0) {
                    Position position = text.position(start);
                    int down = position.getLine() - last.getLine();
                    int right = position.getCharacter() - (down == 0 ? last.getCharacter() : 0);
                    data.addAll(List.of(down, right, length, colouring.style().ordinal(), 0));
                    last = position;
                }
            }
        }
        return new SemanticTokens(data);
    }

    private static String type(Colouring.Style style) {
        return switch (style) {
            case KEYWORD -> SemanticTokenTypes.Keyword;
            case DECLARATION -> SemanticTokenTypes.Class;
            case TITLE -> SemanticTokenTypes.String;
            case VALUE -> SemanticTokenTypes.Number;
            case COMMENT -> SemanticTokenTypes.Comment;
        };
    }
}
