package org.uctp.dsl.assist;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;

/** A word that stands out. Its place decides how, not its looks: in {@code room 101}, 101 is a name. */
public record Colouring(Span span, Style style) {
    /** The ways of standing out. */
    public enum Style {
        KEYWORD,
        /** A name, where it is declared. */
        DECLARATION,
        TITLE,
        /** A number, day, clock time or date. */
        VALUE,
        COMMENT
    }

    /** The words that overlap a part of the text and stand out, in order. */
    public static List<Colouring> of(Syntax syntax, Span part) {
        List<Token> tokens = syntax.tokens();
        int found = Collections.binarySearch(Lists.transform(tokens, Token::end), part.offset());
        List<Colouring> colourings = new ArrayList<>();
        for (Token token : tokens.subList(Math.abs(found + 1), tokens.size())) {
            if (token.offset() >= part.end()) {
                break;
            }
            style(token).ifPresent(style -> colourings.add(new Colouring(Span.of(token), style)));
        }
        return colourings;
    }

    private static Optional<Style> style(Token token) {
        return switch (token.type()) {
            case KEYWORD -> Optional.of(Style.KEYWORD);
            case TEXT -> Optional.of(Style.TITLE);
            case NUMBER, CLOCK, DATE -> Optional.of(Style.VALUE);
            case COMMENT -> Optional.of(Style.COMMENT);
            case NAME -> {
                NameKind kind = token.nameKind().orElseThrow();
                if (kind == NameKind.DAY || kind == NameKind.ZONE) {
                    yield Optional.of(Style.VALUE);
                }
                yield token.declares() ? Optional.of(Style.DECLARATION) : Optional.empty();
            }
            case PUNCTUATION, UNREADABLE -> Optional.empty();
        };
    }
}
