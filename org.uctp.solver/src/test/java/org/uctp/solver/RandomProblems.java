package org.uctp.solver;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Rule;
import org.uctp.solver.model.Rules;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** Seeded random problems over random weeks, with every construct of the language. */
public final class RandomProblems {
    private static final List<String> FEATURES = List.of("f0", "f1");

    private final SplittableRandom random;
    private final Week week;
    private final Problem.Builder problem = Problem.builder();

    private RandomProblems(long seed, boolean tiny) {
        random = new SplittableRandom(seed).split();
        int days = tiny ? random.nextInt(1, 4) : random.nextInt(1, 8);
        int periods = tiny ? random.nextInt(2, 6 / days + 2) : random.nextInt(2, chance(0.2) ? 33 : 11);
        List<LocalTime> starts = chance(0.5)
                ? IntStream.range(0, periods)
                        .mapToObj(period -> LocalTime.of(7, 0).plusMinutes(30L * period))
                        .toList()
                : List.of();
        week = new Week(
                names("d", days),
                periods,
                starts,
                starts.isEmpty() ? 0 : 25,
                Set.copyOf(some(numbers(periods - 1), 0.15)));
        problem.week(week).rules(rules());
        FEATURES.forEach(problem::feature);
    }

    /** A problem of up to some dozens of meetings, which may be impossible. Some have over 64 slots or rooms. */
    public static Problem any(long seed) {
        RandomProblems maker = new RandomProblems(seed, false);
        return maker.loose(maker.random.nextInt(4, 30), maker.chance(0.2) ? 70 : maker.random.nextInt(1, 6), 60);
    }

    /** A problem of up to 5 meetings, 9 slots and 2 rooms: small enough to try every timetable. */
    public static Problem tiny(long seed) {
        RandomProblems maker = new RandomProblems(seed, true);
        return maker.loose(maker.random.nextInt(2, 5), maker.random.nextInt(1, 3), 5);
    }

    /** A sound timetable, with a problem built tightly around it. */
    public static Timetable aroundTimetable(long seed) {
        return new RandomProblems(seed, seed % 3 == 0).planted();
    }

    /** A timetable that places most meetings anywhere at all, whatever rules that breaks. */
    public static Timetable scattered(Problem problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Timetable.of(problem, meeting -> {
            Optional<Room> room = Optional.of(
                    problem.rooms().get(random.nextInt(problem.rooms().size())));
            Placement placement =
                    new Placement(random.nextInt(problem.week().slots()), room.filter(any -> !meeting.course()
                            .online()));
            return random.nextInt(8) == 0 ? Optional.empty() : Optional.of(placement);
        });
    }

    private Problem loose(int courseCount, int roomCount, int mostMeetings) {
        List<String> courses = names("c", courseCount);
        List<String> rooms = names("r", roomCount);
        rooms.forEach(
                name -> problem.room(new Room(name, random.nextInt(6, 40), some(FEATURES, 0.8), times(Set.of()))));
        boolean allShort = chance(0.3);
        int spare = mostMeetings - courseCount;
        for (String name : courses) {
            int more = spare > 0 && chance(0.3) ? random.nextInt(1, Math.min(spare, 2) + 1) : 0;
            spare -= more;
            List<Integer> lengths = IntStream.rangeClosed(0, more)
                    .mapToObj(any -> allShort ? 1 : length())
                    .toList();
            problem.course(Course.named(name)
                    .lengths(lengths)
                    .onDifferentDays(more > 0 && chance(0.4))
                    .online(chance(0.1))
                    .expects(chance(0.2) ? random.nextInt(1, 20) : 0)
                    .needs(some(FEATURES, 0.15))
                    .rooms(chance(0.2) ? some(rooms, Math.min(0.6, 3.0 / roomCount)) : List.of())
                    .after(chance(0.15) ? List.of(pick(courses)) : List.of())
                    .unavailable(times(Set.of()))
                    .avoids(times(Set.of()))
                    .build());
            if (chance(0.1)) {
                pin(name, random.nextInt(lengths.size()) + 1, random.nextInt(week.slots()), Optional.of(pick(rooms)));
            }
        }
        for (String name : names("a", random.nextInt(1, 2 * courseCount))) {
            problem.attendee(attendee(name, some(courses, Math.min(0.5, 3.0 / courseCount)), Set.of()));
        }
        return problem.build();
    }

    /** A course whose meetings are placed already. */
    private record Planted(
            String name, List<Integer> starts, List<Integer> lengths, List<String> rooms, Set<Integer> slots) {}

    private Timetable planted() {
        Map<String, Set<Integer>> taken = new HashMap<>();
        List<String> rooms = names("r", random.nextInt(1, 5));
        rooms.forEach(room -> taken.put(room, new HashSet<>()));
        List<Planted> courses = new ArrayList<>();
        for (String name : names("c", random.nextInt(3, 40))) {
            Planted course = plant(name, chance(0.1) ? List.of() : rooms, taken);
            if (!course.starts().isEmpty()) {
                courses.add(course);
            }
        }
        Map<String, Integer> enrolment = new HashMap<>();
        for (String name : names("a", random.nextInt(1, 15))) {
            Set<Integer> busy = new HashSet<>();
            List<String> taking = new ArrayList<>();
            for (Planted course : some(courses, 0.6)) {
                if (course.slots().stream().noneMatch(busy::contains)) {
                    busy.addAll(course.slots());
                    taking.add(course.name());
                }
            }
            Attendee attendee = attendee(name, taking, busy);
            taking.forEach(course -> enrolment.merge(course, attendee.seats(), Integer::sum));
            problem.attendee(attendee);
        }
        Map<String, List<String>> features = new HashMap<>();
        for (String room : rooms) {
            int seats = courses.stream()
                    .filter(course -> course.rooms().contains(room))
                    .mapToInt(course -> enrolment.getOrDefault(course.name(), 0))
                    .max()
                    .orElse(0);
            features.put(room, some(FEATURES, 0.5));
            problem.room(new Room(room, seats, features.get(room), times(taken.get(room))));
        }
        courses.forEach(course -> declare(course, courses, features));
        Problem built = problem.build();
        return Timetable.of(built, meeting -> Optional.of(placement(built, meeting, courses)));
    }

    private Planted plant(String name, List<String> rooms, Map<String, Set<Integer>> taken) {
        Planted course = new Planted(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashSet<>());
        for (int tries = random.nextInt(1, 4); tries > 0; tries--) {
            int start = random.nextInt(week.slots());
            int length = length();
            List<Integer> span = week.span(start, length);
            Optional<String> room = rooms.isEmpty() ? Optional.empty() : Optional.of(pick(rooms));
            Set<Integer> inRoom = room.map(taken::get).orElse(new HashSet<>());
            if (week.holds(start, length)
                    && span.stream()
                            .noneMatch(slot ->
                                    inRoom.contains(slot) || course.slots().contains(slot))) {
                inRoom.addAll(span);
                course.slots().addAll(span);
                course.starts().add(start);
                course.lengths().add(length);
                room.ifPresent(course.rooms()::add);
                if (chance(0.15)) {
                    pin(name, course.starts().size(), start, room);
                }
            }
        }
        return course;
    }

    private void declare(Planted course, List<Planted> all, Map<String, List<String>> features) {
        int first = course.starts().stream().mapToInt(start -> start).min().orElseThrow();
        List<String> earlier = all.stream()
                .filter(other -> other.slots().stream().allMatch(slot -> slot < first))
                .map(Planted::name)
                .toList();
        List<String> common = FEATURES.stream()
                .filter(feature -> course.rooms().stream()
                        .allMatch(room -> features.get(room).contains(feature)))
                .toList();
        problem.course(Course.named(course.name())
                .lengths(course.lengths())
                .onDifferentDays(chance(0.7)
                        && course.starts().stream().map(week::day).distinct().count()
                                == course.starts().size())
                .online(course.rooms().isEmpty())
                .needs(some(common, 0.5))
                .rooms(chance(0.3) ? course.rooms() : List.of())
                .after(chance(0.4) ? some(earlier, 0.3) : List.of())
                .unavailable(times(course.slots()))
                .avoids(times(Set.of()))
                .build());
    }

    private static Placement placement(Problem built, Meeting meeting, List<Planted> courses) {
        Planted course = courses.get(built.courses().indexOf(meeting.course()));
        int index = meeting.number() - 1;
        return new Placement(
                course.starts().get(index),
                course.rooms().isEmpty()
                        ? Optional.empty()
                        : built.room(course.rooms().get(index)));
    }

    private void pin(String course, int meeting, int slot, Optional<String> room) {
        Optional<String> pinnedRoom = room.filter(any -> chance(0.5));
        boolean time = pinnedRoom.isEmpty() || chance(0.5);
        problem.pin(new Pin(course, meeting, time ? OptionalInt.of(slot) : OptionalInt.empty(), pinnedRoom));
    }

    private Attendee attendee(String name, List<String> courses, Set<Integer> busy) {
        Attendee.Kind kind = chance(0.5) ? Attendee.Kind.STUDENT : pick(List.of(Attendee.Kind.values()));
        return kind == Attendee.Kind.STUDENT
                ? new Attendee(kind, name, 1, courses, Set.of(), Set.of())
                : new Attendee(
                        kind,
                        name,
                        kind == Attendee.Kind.GROUP ? random.nextInt(1, 6) : 1,
                        courses,
                        times(busy),
                        times(Set.of()));
    }

    private Rules rules() {
        Rules rules = Rules.DEFAULT;
        for (Rule rule : some(List.of(Rule.values()), 0.35)) {
            rules = rules.withWeight(rule, random.nextInt(6));
            if (rule.hasLimit()) {
                rules = rules.withLimit(rule, random.nextInt(1, 4));
            }
        }
        return rules;
    }

    /** Mostly no slots; else a few, or next to the ones to spare nearly all. */
    private Set<Integer> times(Set<Integer> spared) {
        double share = spared.isEmpty() ? 0.25 : random.nextDouble(0.3, 1.3);
        return some(numbers(week.slots()), chance(0.3) ? share : 0).stream()
                .filter(slot -> !spared.contains(slot))
                .collect(Collectors.toSet());
    }

    private int length() {
        return chance(0.3) ? random.nextInt(2, Math.min(3, week.periods()) + 1) : 1;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private <T> T pick(List<T> things) {
        return things.get(random.nextInt(things.size()));
    }

    private <T> List<T> some(List<T> things, double share) {
        return things.stream().filter(any -> chance(share)).toList();
    }

    private static List<Integer> numbers(int count) {
        return IntStream.range(0, count).boxed().toList();
    }

    private static List<String> names(String prefix, int count) {
        return IntStream.range(0, count).mapToObj(number -> prefix + number).toList();
    }
}
