package org.uctp.exchange.in.timetable;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.uctp.exchange.FormulaGuard;
import org.uctp.exchange.in.sheet.CellText;
import org.uctp.exchange.in.table.BadCell;
import org.uctp.exchange.in.table.Entry;
import org.uctp.exchange.in.table.Meaning;

/** Finds what a cell names: exactly, or else the only thing with that name but for spaces and letter case. */
final class NameLookup<T> {
    private final Map<String, T> exact = new HashMap<>();
    private final Map<String, Optional<T>> cleaned = new HashMap<>();
    private final Map<String, Optional<T>> folded = new HashMap<>();

    NameLookup(List<T> things, Function<T, String> name) {
        for (T thing : things) {
            String clean = CellText.name(name.apply(thing));
            exact.put(name.apply(thing), thing);
            cleaned.merge(clean, Optional.of(thing), (one, other) -> Optional.empty());
            folded.merge(clean.toLowerCase(Locale.ROOT), Optional.of(thing), (one, other) -> Optional.empty());
        }
    }

    Optional<T> find(Entry entry, Meaning meaning) throws BadCell {
        T named = exact.get(entry.typed(meaning));
        if (named != null || entry.subject(meaning).isEmpty()) {
            return Optional.ofNullable(named);
        }
        String name = CellText.name(FormulaGuard.unguard(entry.at(meaning).name()));
        return cleaned.getOrDefault(name, Optional.empty())
                .or(() -> folded.getOrDefault(name.toLowerCase(Locale.ROOT), Optional.empty()));
    }
}
