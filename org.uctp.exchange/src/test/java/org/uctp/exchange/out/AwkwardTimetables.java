package org.uctp.exchange.out;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Term;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** Seeded timetables whose names look like formulas, markup and calendar syntax. They have clashes and gaps. */
final class AwkwardTimetables {
    private static final List<String> PIECES = List.of(
            "=1+1",
            "+",
            "-",
            "@SUM(A1)",
            "'",
            "\"",
            ",",
            ";",
            ":",
            " ",
            "\t",
            "\n",
            "\\",
            "\\n",
            "007",
            "1E3",
            "TRUE",
            "<script>",
            "</td>",
            "</title>",
            "<img src=x>",
            "<!--",
            "]]>",
            "&amp;",
            "{{name}}",
            "#",
            "%41",
            "_x000A_",
            "\nEND:VEVENT\nBEGIN:VEVENT",
            "\nUID:0",
            "[a]/?*",
            "a",
            "A",
            "Ökonomie",
            "经济学经济学经济学",
            "قاعة",
            "חדר",
            "😀😀😀😀😀😀😀😀😀",
            "Donaudampfschifffahrtsgesellschaftskapitän");
    private static final List<String> ZONES = List.of(
            "Europe/Berlin",
            "Europe/Dublin",
            "America/New_York",
            "America/Santiago",
            "Australia/Lord_Howe",
            "Pacific/Auckland",
            "Pacific/Honolulu",
            "Africa/Casablanca",
            "Asia/Kathmandu",
            "UTC",
            "+05:30");

    private final Random random;

    private AwkwardTimetables(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Timetable of(long seed) {
        return new AwkwardTimetables(seed).timetable();
    }

    private Timetable timetable() {
        Problem problem = problem();
        return Timetable.of(problem, meeting -> {
            int slot = random.nextInt(problem.week().slots());
            return random.nextInt(8) > 0 && problem.week().holds(slot, meeting.length())
                    ? Optional.of(new Placement(slot, Optional.of(pick(problem.rooms()))))
                    : Optional.empty();
        });
    }

    private Problem problem() {
        Problem.Builder problem = Problem.builder().title(name()).week(week()).term(term());
        names(3).forEach(name -> problem.room(Room.of(name, 9)));
        List<String> courses = names(6);
        for (String name : courses) {
            problem.course(Course.named(name)
                    .title(name())
                    .lengths(List.of(1 + random.nextInt(3), 1))
                    .build());
        }
        for (Attendee.Kind kind : Attendee.Kind.values()) {
            for (String name : names(2)) {
                List<String> taken = List.of(pick(courses), pick(courses), pick(courses));
                problem.attendee(new Attendee(kind, name, 1, taken, Set.of(), Set.of()));
            }
        }
        return problem.build();
    }

    private Week week() {
        DayOfWeek first = pick(List.of(DayOfWeek.values()));
        List<String> days = IntStream.range(0, 1 + random.nextInt(7))
                .mapToObj(day -> first.plus(day).name())
                .toList();
        int periods = 3 + random.nextInt(6);
        int firstHour = random.nextBoolean() ? 8 : 23 - periods;
        List<LocalTime> starts = IntStream.range(0, periods)
                .mapToObj(period -> LocalTime.of(firstHour + period, 0))
                .toList();
        return new Week(days, periods, starts, 50, Set.of(1));
    }

    private Term term() {
        LocalDate first = LocalDate.of(2027, 1, 1).plusDays(random.nextInt(365));
        List<Term.Holiday> holidays = Stream.of(random.nextInt(4), random.nextInt(100))
                .map(first::plusDays)
                .map(start -> new Term.Holiday(start, start.plusDays(random.nextInt(10))))
                .toList();
        return new Term(first, first.plusDays(random.nextInt(250)), ZoneId.of(pick(ZONES)), holidays);
    }

    private List<String> names(int count) {
        return Stream.generate(this::name).distinct().limit(count).toList();
    }

    private String name() {
        return Stream.generate(() -> pick(PIECES)).limit(1 + random.nextInt(4)).collect(Collectors.joining());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
