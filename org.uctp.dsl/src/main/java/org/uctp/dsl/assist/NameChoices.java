package org.uctp.dsl.assist;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.syntax.Symbol;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.dsl.syntax.Token;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Week;

/** The names that may stand at a place. */
final class NameChoices {
    private NameChoices() {}

    static Stream<Completion> of(Syntax syntax, Week week, Caret caret, Symbol place) {
        NameKind kind = place.nameKind().orElseThrow();
        return switch (kind) {
            case RULE -> Arrays.stream(Rule.values()).map(rule -> name(rule.id(), rule.meaning()));
            case ZONE -> ZoneId.getAvailableZoneIds().stream().sorted().map(zone -> name(zone, ""));
            case DAY ->
                place.declares()
                        ? unlisted(weekdays(), kind, caret)
                        : week.days().stream().map(day -> name(day, ""));
            default -> place.declares() ? Stream.empty() : unlisted(declared(syntax, kind), kind, caret);
        };
    }

    private static Stream<Completion> weekdays() {
        return Stream.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun").map(day -> name(day, ""));
    }

    private static Stream<Completion> declared(Syntax syntax, NameKind kind) {
        return syntax.statements(kind.word()).stream().flatMap(statement -> statement.tokens().stream()
                .filter(Token::declares)
                .map(token -> name(token.value(), Outline.detail(statement))));
    }

    /** Leaves out the names that the declaration has already, its own among them. */
    private static Stream<Completion> unlisted(Stream<Completion> names, NameKind kind, Caret caret) {
        Set<String> listed = caret.others().stream()
                .filter(token -> token.nameKind().equals(Optional.of(kind)))
                .filter(token -> token.offset() < caret.word().offset() || !token.startsLine())
                .map(Token::value)
                .collect(Collectors.toSet());
        return names.filter(name -> !listed.contains(name.label()));
    }

    private static Completion name(String name, String detail) {
        return Completion.of(Completion.Kind.NAME, name, detail, NameSyntax.spell(name));
    }
}
