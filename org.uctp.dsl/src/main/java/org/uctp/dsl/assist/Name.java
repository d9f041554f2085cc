package org.uctp.dsl.assist;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;

/** What a name in the text stands for, however it is spelt there: the way to its declaration and its uses. */
public record Name(NameKind kind, String value) {
    /** The name that the offset is in, or at either end of. */
    public static Optional<Name> at(Syntax syntax, int offset) {
        return syntax.tokenAt(offset).flatMap(token -> token.nameKind().map(kind -> new Name(kind, token.value())));
    }

    /** Where it is declared; empty if it is unknown, or built in like the days of the standard week. */
    public Optional<Token> declaration(Document document) {
        return document.declaration(kind, value);
    }

    /** Its declaration and its uses, in the order of the text. */
    public List<Token> occurrences(Document document) {
        return document.occurrences(kind, value);
    }

    /** As in {@code room "Lab 2"}. */
    public String label() {
        return kind.word() + " " + NameSyntax.spell(value);
    }
}
