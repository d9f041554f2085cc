package org.uctp.dsl.files;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uctp.dsl.document.Codes;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.files.SavedTimetable.Entry;
import org.uctp.dsl.files.SavedTimetable.Place;
import org.uctp.dsl.syntax.Spelling;
import org.uctp.dsl.syntax.Token;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** Fits a saved timetable to its problem as that is now. It keeps what it can, guesses nothing, and reports the rest. */
final class Fitting {
    /** With more new courses than this, the file is of another problem, and none of them was merely renamed. */
    private static final int MOST_RENAMED = 200;

    private final SavedTimetable saved;
    private final Problem problem;
    private final Week week;
    private final List<String> newCourses;
    private final Map<Integer, Optional<Placement>> placements = new HashMap<>();
    private final List<Finding> misfits = new ArrayList<>();

    private Fitting(SavedTimetable saved, Problem problem) {
        this.saved = saved;
        this.problem = problem;
        week = problem.week();
        Set<String> listed =
                saved.entries().stream().map(entry -> entry.course().value()).collect(Collectors.toSet());
        newCourses = problem.courses().stream()
                .map(Course::name)
                .filter(name -> !listed.contains(name))
                .toList();
    }

    static LoadedTimetable of(SavedTimetable saved, Problem problem) {
        return new Fitting(saved, problem).fit();
    }

    private LoadedTimetable fit() {
        for (Entry entry : saved.entries()) {
            meeting(entry)
                    .ifPresent(meeting ->
                            placements.put(meeting.index(), entry.place().flatMap(place -> placement(meeting, place))));
        }
        for (Meeting meeting : problem.meetings()) {
            if (placements.putIfAbsent(meeting.index(), Optional.empty()) == null) {
                misfit(saved.problem(), meeting.label() + " is not in the saved timetable, so it is unplaced");
            }
        }
        misfits.sort(Comparator.comparingInt(misfit -> misfit.span().offset()));
        return new LoadedTimetable(
                Timetable.of(problem, meeting -> placements.get(meeting.index())), List.copyOf(misfits));
    }

    private Optional<Meeting> meeting(Entry entry) {
        String name = entry.course().value();
        String leftOut = "its meeting " + entry.meeting()
                + entry.place().map(place -> " at " + when(place)).orElse("") + " is left out";
        if (problem.course(name).isEmpty()) {
            String hint = Spelling.nearest(name, newCourses.size() > MOST_RENAMED ? List.of() : newCourses)
                    .map(nearest ->
                            "; if it is now called " + Names.quote(nearest) + ", rename it in the timetable too")
                    .orElse("");
            return misfit(entry.course(), "the problem has no course " + Names.quote(name) + ", so " + leftOut + hint);
        }
        List<Meeting> meetings = problem.meetingsOf(name);
        if (entry.meeting() > meetings.size()) {
            return misfit(
                    entry.course(),
                    "course " + Names.quote(name) + " now meets " + Names.count(meetings.size(), "time") + ", so "
                            + leftOut);
        }
        return Optional.of(meetings.get(entry.meeting() - 1));
    }

    private Optional<Placement> placement(Meeting meeting, Place place) {
        String unplaced = ", so " + meeting.label() + ", which was at " + when(place) + ", is unplaced";
        int day = week.days().indexOf(place.day().value());
        if (day < 0) {
            return misfit(
                    place.day(),
                    "the week has no day " + Names.quote(place.day().value()) + unplaced);
        }
        String named = place.period().text();
        Optional<Integer> period = period(named);
        if (period.isEmpty()) {
            return misfit(
                    place.period(),
                    (named.contains(":") ? "no period starts at " : "there is no period ") + named + unplaced);
        }
        if (place.length() != meeting.length()) {
            misfit(
                    place.period(),
                    meeting.label() + " now lasts " + Names.count(meeting.length(), "period") + ", not "
                            + place.length() + "; it still starts at " + when(place));
        }
        return Optional.of(new Placement(week.slot(day, period.get()), room(meeting, place)));
    }

    private Optional<Integer> period(String name) {
        String clock = name.length() == "9:00".length() ? "0" + name : name;
        return IntStream.range(0, week.periods())
                .filter(period -> name.contains(":")
                        ? week.periodName(period).equals(clock)
                        : Integer.parseInt(name) == period + 1)
                .boxed()
                .findFirst();
    }

    private Optional<Room> room(Meeting meeting, Place place) {
        if (place.room().isEmpty()) {
            return Optional.empty();
        }
        Token token = place.room().get();
        String room = Names.quote(token.value());
        if (meeting.course().online()) {
            return misfit(token, meeting.label() + " is now online, so it keeps its time and gives up room " + room);
        }
        return problem.room(token.value())
                .or(() -> misfit(
                        token,
                        "the problem has no room " + room + ", so " + meeting.label()
                                + " keeps its time but has no room"));
    }

    private static String when(Place place) {
        return Names.quote(place.day().value()) + " " + place.period().text();
    }

    private <T> Optional<T> misfit(Token token, String message) {
        misfits.add(new Finding(
                Finding.Severity.WARNING,
                Codes.MISFIT,
                false,
                Span.of(token),
                saved.lines().line(token.offset()),
                saved.lines().column(token.offset()),
                message));
        return Optional.empty();
    }
}
