package org.uctp.dsl.assist;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.Symbol;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;
import org.uctp.solver.model.Week;

/**
 * What may be typed at a place.
 *
 * @param replaced the word that is being typed, which a completion replaces; empty between words
 * @param choices all of them, the likeliest first
 */
public record Completions(Span replaced, List<Completion> choices) {
    /** The completions at an offset. The week may be that of a slightly older text, so that no parse is awaited. */
    public static Completions at(Syntax syntax, Week week, int offset) {
        Caret caret = Caret.at(syntax, offset);
        List<Completion> within = matching(withinDeclaration(syntax, week, caret), caret);
        boolean mayDeclare =
                caret.startsLine() || (within.isEmpty() && !caret.typed().isEmpty());
        List<Completion> declarations = mayDeclare ? matching(newDeclarations(caret), caret) : List.of();
        Stream<Completion> all = caret.atMargin()
                ? Stream.concat(declarations.stream(), within.stream())
                : Stream.concat(within.stream(), declarations.stream());
        return new Completions(caret.word(), all.distinct().toList());
    }

    /** As {@link #at}, for a text that has not been scanned. The scan of an earlier version makes it quick. */
    public static Completions after(Syntax earlier, String text, Week week, int offset) {
        Abridgement shorter = Abridgement.of(earlier, text, offset);
        int cut = shorter.cutBeforeCaret();
        Completions found = at(Document.scan(shorter.text()), week, offset - cut);
        return new Completions(new Span(found.replaced.offset() + cut, found.replaced.length()), found.choices);
    }

    private static Stream<Completion> withinDeclaration(Syntax syntax, Week week, Caret caret) {
        Stream<Completion> names = caret.expected().stream()
                .filter(symbol -> symbol.type() == Token.Type.NAME)
                .flatMap(symbol -> NameChoices.of(syntax, week, caret, symbol));
        Stream<Completion> keywords = caret.expected().stream()
                .filter(symbol -> symbol.type() == Token.Type.KEYWORD && !symbol.startsDeclaration())
                .filter(symbol -> !caret.hasClause(symbol))
                .map(symbol -> keyword(caret.keyword(), symbol));
        return Stream.concat(Stream.concat(names, PeriodChoices.of(week, caret)), keywords);
    }

    private static Stream<Completion> newDeclarations(Caret caret) {
        return caret.expected().stream()
                .filter(Symbol::startsDeclaration)
                .flatMap(symbol ->
                        Stream.concat(Stream.of(keyword(symbol.keyword(), symbol)), Templates.of(symbol.keyword())));
    }

    private static Completion keyword(String declaration, Symbol symbol) {
        String phrase = symbol.phrase();
        return Completion.of(Completion.Kind.KEYWORD, phrase, Glossary.meaning(declaration, symbol.keyword()), phrase);
    }

    private static List<Completion> matching(Stream<Completion> candidates, Caret caret) {
        if (caret.typed().isEmpty()) {
            return candidates.toList();
        }
        Map<Boolean, List<Completion>> byStart = candidates
                .filter(candidate -> candidate.matches(caret.typed()))
                .collect(Collectors.partitioningBy(candidate -> candidate.startsWith(caret.typed())));
        return Stream.concat(byStart.get(true).stream(), byStart.get(false).stream())
                .toList();
    }
}
