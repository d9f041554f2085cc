package org.uctp.dsl.document;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.uctp.Date;
import org.uctp.dsl.uctp.Dates;
import org.uctp.dsl.uctp.TermDeclaration;
import org.uctp.solver.model.Term;

/** Compiles {@code term}. */
final class TermCompiler {
    private record Range(LocalDate first, LocalDate last) {}

    private final Declarations declarations;
    private final Findings findings;
    private final Values values;

    TermCompiler(Declarations declarations, Findings findings) {
        this.declarations = declarations;
        this.findings = findings;
        values = new Values(findings);
    }

    Optional<Term> compile() {
        return declarations.only(TermDeclaration.class, findings).flatMap(this::term);
    }

    private Optional<Term> term(TermDeclaration declaration) {
        Optional<Range> term = range(declaration.getFirst(), declaration.getLast());
        List<Term.Holiday> holidays = new ArrayList<>();
        for (Dates dates : declaration.getHolidays()) {
            range(dates.getFirst(), dates.getLast()).ifPresent(holiday -> {
                term.ifPresent(whole -> checkWithin(whole, holiday, dates));
                holidays.add(new Term.Holiday(holiday.first(), holiday.last()));
            });
        }
        return zone(declaration)
                .flatMap(zone -> term.map(whole -> new Term(whole.first(), whole.last(), zone, holidays)));
    }

    private Optional<ZoneId> zone(TermDeclaration declaration) {
        if (declaration.getZones().isEmpty()) {
            findings.error(
                    Codes.MISSING_CLAUSE,
                    declarations.headOf(declaration),
                    "the term needs its time zone; add one like: in \"Europe/Berlin\"");
        }
        return values.once(declaration.getZones(), "in").flatMap(zone -> NameIndex.zone(zone.getName()));
    }

    private Optional<Range> range(Date from, Date until) {
        Optional<LocalDate> first = values.date(from);
        Optional<LocalDate> last = until == null ? first : values.date(until);
        if (first.isEmpty() || last.isEmpty()) {
            return Optional.empty();
        }
        if (last.get().isBefore(first.get())) {
            findings.error(Codes.BAD_DATE, until, first.get() + " to " + last.get() + " ends before it starts");
            return Optional.empty();
        }
        return Optional.of(new Range(first.get(), last.get()));
    }

    private void checkWithin(Range term, Range holiday, Dates dates) {
        if (holiday.last().isBefore(term.first()) || holiday.first().isAfter(term.last())) {
            findings.warning(
                    Codes.BAD_DATE,
                    Span.of(dates),
                    "this is outside the term, " + term.first() + " to " + term.last() + ", so it has no effect");
        }
    }
}
