package org.uctp.exchange.in.problem;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Cell;
import org.uctp.exchange.in.table.Meaning;
import org.uctp.solver.model.Names;

/** What the rows say of one room, lecturer, course or group. Lists are joined, and single values must agree. */
final class Declaration {
    private final NameKind kind;
    private final String name;
    private final Cell origin;
    /** Each cell holds its value as the language spells it. */
    private final Map<Meaning, Cell> values = new EnumMap<>(Meaning.class);

    private final Map<Meaning, Set<String>> lists = new EnumMap<>(Meaning.class);

    Declaration(NameKind kind, String name, Cell origin) {
        this.kind = kind;
        this.name = name;
        this.origin = origin;
    }

    String name() {
        return name;
    }

    /** The cell that named it first. */
    Cell origin() {
        return origin;
    }

    /** The kind and name, as in {@code room A101}. */
    String label() {
        return kind.word() + " " + Names.quote(name);
    }

    void set(Meaning meaning, Object value, Cell cell) throws BadCell {
        Cell given = cell.with(value.toString());
        Cell earlier = values.putIfAbsent(meaning, given);
        if (earlier != null && !earlier.text().equals(given.text())) {
            throw new BadCell(
                    cell,
                    label() + " has " + Cell.show(given.text()) + " as its "
                            + meaning.label().toLowerCase(Locale.ROOT) + " here, but " + Cell.show(earlier.text())
                            + " in " + earlier.placeFrom(cell) + "; keep one of them");
        }
    }

    Optional<String> value(Meaning meaning) {
        return Optional.ofNullable(values.get(meaning)).map(Cell::text);
    }

    void add(Meaning meaning, Collection<String> items) {
        lists.computeIfAbsent(meaning, any -> new LinkedHashSet<>()).addAll(items);
    }

    Set<String> list(Meaning meaning) {
        return lists.getOrDefault(meaning, Set.of());
    }

    /** How often a course meets. */
    int meetings() {
        return value(Meaning.MEETINGS).map(Integer::parseInt).orElse(lengths());
    }

    /** How many lengths a course has: one for all its meetings, or one for each. */
    int lengths() {
        return 1
                + (int) value(Meaning.LENGTH)
                        .orElse("")
                        .chars()
                        .filter(c -> c == '+')
                        .count();
    }
}
