package org.uctp.dsl.document;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.Token;
import org.uctp.dsl.uctp.Declaration;
import org.uctp.dsl.uctp.FeatureDeclaration;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Week;

/** The names that a text declares, by kind, and those that need no declaration. */
final class NameIndex {
    /** A declared name, and what cross-references to it point at. */
    record Entry(Token token, EObject target) {}

    private final Map<NameKind, Map<String, Entry>> entries = new EnumMap<>(NameKind.class);

    /** Indexes the declarations, and reports duplicate names. */
    NameIndex(Declarations declarations, Findings findings) {
        for (NameKind kind : NameKind.values()) {
            entries.put(kind, new LinkedHashMap<>());
        }
        for (Declaration declaration : declarations.all()) {
            int position = 0;
            for (Token token : declarations.statementOf(declaration).tokens()) {
                if (token.declares()) {
                    EObject target = declaration instanceof FeatureDeclaration list
                            ? list.getFeatures().get(position++)
                            : declaration;
                    add(new Entry(token, target), findings);
                }
            }
        }
    }

    Optional<Entry> entry(NameKind kind, String name) {
        return Optional.ofNullable(entries.get(kind).get(name));
    }

    /** The names of a kind that may be used, in order. */
    List<String> names(NameKind kind) {
        if (kind == NameKind.DAY && entries.get(kind).isEmpty()) {
            return Week.STANDARD.days();
        }
        return switch (kind) {
            case RULE -> Arrays.stream(Rule.values()).map(Rule::id).toList();
            case ZONE -> ZoneId.getAvailableZoneIds().stream().sorted().toList();
            default -> List.copyOf(entries.get(kind).keySet());
        };
    }

    boolean knows(NameKind kind, String name) {
        return switch (kind) {
            case DAY, RULE -> names(kind).contains(name);
            case ZONE -> zone(name).isPresent();
            default -> entries.get(kind).containsKey(name);
        };
    }

    static Optional<ZoneId> zone(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    private void add(Entry entry, Findings findings) {
        NameKind kind = entry.token().nameKind().orElseThrow();
        String name = entry.token().value();
        Entry earlier = entries.get(kind).putIfAbsent(name, entry);
        if (earlier != null && !findings.isInBrokenDeclaration(Span.of(earlier.token()))) {
            findings.error(
                    Codes.DUPLICATE_NAME,
                    Span.of(entry.token()),
                    kind.word() + " " + Names.quote(name) + " is already declared on line "
                            + findings.lineOf(Span.of(earlier.token())) + "; rename or remove one of the two");
        }
    }
}
