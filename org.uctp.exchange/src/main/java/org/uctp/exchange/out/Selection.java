package org.uctp.exchange.out;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Term;
import org.uctp.solver.model.Timetable;

/** What an export shows of a timetable: all of it, or one owner's part. */
final class Selection {
    private final Problem problem;
    private final Optional<Owner> only;
    private final List<Entry> byMeeting;
    private final Map<String, List<Entry>> byRoom;

    Selection(Timetable timetable, Optional<Owner> only) {
        this.only = only;
        problem = timetable.problem();
        byMeeting = problem.meetings().stream()
                .map(meeting -> Entry.of(timetable, meeting))
                .toList();
        byRoom = byMeeting.stream()
                .filter(entry -> entry.room().isPresent())
                .collect(Collectors.groupingBy(entry -> entry.room().orElseThrow()));
    }

    Problem problem() {
        return problem;
    }

    Optional<Owner> only() {
        return only;
    }

    String title() {
        return problem.title().isBlank() ? "Timetable" : problem.title();
    }

    /** The title, after the owner if there is one. */
    String fullTitle() {
        return only.map(owner -> owner.kind().heading() + " " + owner.name() + " – ")
                        .orElse("")
                + title();
    }

    /** The term's dates and holidays; empty without a term. */
    String dates() {
        return problem.term().map(Selection::describe).orElse("");
    }

    /** The meetings shown, in the problem's order. */
    List<Entry> entries() {
        return only.map(this::entriesOf).orElse(byMeeting);
    }

    Grid gridOf(Owner owner) {
        return Grid.of(owner, entriesOf(owner));
    }

    private List<Entry> entriesOf(Owner owner) {
        return owner.attendeeIn(problem)
                .map(attendee -> problem.meetingsOf(attendee).stream()
                        .map(Meeting::index)
                        .sorted()
                        .map(byMeeting::get)
                        .toList())
                .orElseGet(() -> byRoom.getOrDefault(owner.name(), List.of()));
    }

    private static String describe(Term term) {
        List<String> holidays = term.holidays().stream()
                .map(holiday -> describe(holiday.first(), holiday.last()))
                .toList();
        return describe(term.first(), term.last()) + (holidays.isEmpty() ? "" : ", except " + Names.join(holidays));
    }

    private static String describe(LocalDate first, LocalDate last) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);
        return format.format(first) + (first.equals(last) ? "" : " to " + format.format(last));
    }
}
