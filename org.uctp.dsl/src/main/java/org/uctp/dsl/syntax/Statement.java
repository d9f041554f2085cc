package org.uctp.dsl.syntax;

import java.util.List;
import java.util.Optional;

/**
 * The text of one declaration, or of a stretch that starts none.
 *
 * @param tokens its tokens, without comments; never empty
 * @param broken whether a syntax error left some of it unread
 */
public record Statement(List<Token> tokens, boolean broken) {
    /** The keyword that starts it; empty if it starts with something else. */
    public String keyword() {
        return tokens.get(0).symbol().map(Symbol::keyword).orElse("");
    }

    /** Whether it declares a student, as most of a large text does. */
    public boolean isStudent() {
        return tokens.get(0).is("student");
    }

    /** The name that follows its keyword. */
    public Optional<Token> name() {
        return tokens.size() > 1 && tokens.get(1).nameKind().isPresent()
                ? Optional.of(tokens.get(1))
                : Optional.empty();
    }

    /** Whether the syntax tree has a declaration for it. */
    public boolean isParsed() {
        return tokens.get(0).isParsed();
    }

    public int offset() {
        return tokens.get(0).offset();
    }

    /** The offset just after its last token. */
    public int end() {
        return tokens.get(tokens.size() - 1).end();
    }
}
