package org.uctp.bench.scale;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/**
 * Generates a university around a planted timetable, which proves it feasible and which the solver never sees.
 *
 * <p>At factor 1 it has 100 programmes of 20 courses, 20,000 students and 100 rooms. Of its 3,100 meetings 700 last two
 * or three periods, and together they fill 80% of the rooms' week of 5 days with 10 periods. A student takes the three
 * core courses of a programme and three electives, and one student in four takes one of these from a programme nearby.
 * A lecturer teaches up to three courses, and one in four is away for a day.
 */
final class University {
    private static final int PROGRAMMES_A_CAMPUS = 100;
    private static final int PROGRAMMES_A_DEPARTMENT = 5;
    private static final int MEAN_INTAKE = 200;
    private static final int INTAKE_SPREAD = 40;
    private static final int ELECTIVES = 3;
    private static final int COURSES_A_LECTURER = 3;
    private static final int ONE_IN = 4;

    private final Random random;
    private final Problem.Builder builder = Problem.builder().week(Campus.WEEK).feature(Campus.BENCHES);
    private final List<Programme> programmes = new ArrayList<>();
    private final Map<String, Offering> courses = new HashMap<>();
    private int students;
    private int lecturers;

    private record Programme(List<Offering> core, List<Offering> electives) {}

    private University(long seed) {
        random = new Random(seed);
    }

    /** The planted timetable, whose problem is the university. */
    static Timetable generate(int factor, long seed) {
        University university = new University(seed);
        for (int campus = 0; campus < factor; campus++) {
            university.build(new Campus(campus, university.random));
        }
        for (int first = 0; first < university.programmes.size(); first += PROGRAMMES_A_DEPARTMENT) {
            university.staff(university.programmes.subList(first, first + PROGRAMMES_A_DEPARTMENT));
        }
        university.admit();
        return Timetable.of(
                university.builder.build(),
                meeting -> Optional.of(university
                        .courses
                        .get(meeting.course().name())
                        .placements
                        .get(meeting.number() - 1)));
    }

    private void build(Campus campus) {
        campus.rooms.forEach(builder::room);
        int first = programmes.size();
        for (int i = 0; i < PROGRAMMES_A_CAMPUS; i++) {
            programmes.add(new Programme(new ArrayList<>(), new ArrayList<>()));
        }
        List<Offering> planted = new ArrayList<>();
        for (Offering.Kind kind : Offering.Kind.values()) {
            for (Programme programme : programmes.subList(first, programmes.size())) {
                for (int i = 0; i < kind.perProgramme; i++) {
                    Offering course = new Offering("C" + courses.size(), kind);
                    campus.plant(course, slotsOf(programme.core()));
                    (kind == Offering.Kind.CORE ? programme.core() : programme.electives()).add(course);
                    courses.put(course.name, course);
                    planted.add(course);
                }
            }
        }
        // The order of declaration must not give away an order in which the courses are easy to place.
        Collections.shuffle(planted, random);
        planted.forEach(course -> builder.course(course.course()));
    }

    private void staff(List<Programme> department) {
        List<Offering> untaught = new ArrayList<>();
        department.forEach(programme -> untaught.addAll(programme.core()));
        department.forEach(programme -> untaught.addAll(programme.electives()));
        Collections.shuffle(untaught, random);
        while (!untaught.isEmpty()) {
            List<Offering> taught = new ArrayList<>();
            for (Offering course : untaught) {
                if (taught.size() < COURSES_A_LECTURER && (course.slots & slotsOf(taught)) == 0) {
                    taught.add(course);
                }
            }
            untaught.removeAll(taught);
            Attendee lecturer = Attendee.lecturer("L" + lecturers++, namesOf(taught));
            builder.attendee(random.nextInt(ONE_IN) == 0 ? withDayAway(lecturer, slotsOf(taught)) : lecturer);
        }
    }

    private Attendee withDayAway(Attendee lecturer, long busy) {
        Week week = Campus.WEEK;
        int first = random.nextInt(week.days().size());
        for (int i = 0; i < week.days().size(); i++) {
            int day = (first + i) % week.days().size();
            if ((busy & Campus.day(day)) == 0) {
                return lecturer.withUnavailable(Set.copyOf(week.span(week.slot(day, 0), week.periods())));
            }
        }
        return lecturer;
    }

    /** Intakes differ from the mean in pairs, so that the total is exact. */
    private void admit() {
        int excess = 0;
        for (int programme = 0; programme < programmes.size(); programme++) {
            excess = programme % 2 == 0 ? random.nextInt(INTAKE_SPREAD + 1) : -excess;
            for (int i = 0; i < MEAN_INTAKE + excess; i++) {
                enrol(programme);
            }
        }
    }

    private void enrol(int programme) {
        List<Offering> taken = new ArrayList<>(programmes.get(programme).core());
        for (int choice = 0; choice < ELECTIVES; choice++) {
            boolean outside = choice == 0 && random.nextInt(ONE_IN) == 0;
            int from = programme + (outside ? random.nextInt(1, PROGRAMMES_A_DEPARTMENT) : 0);
            choose(programmes.get(from % programmes.size()).electives(), slotsOf(taken))
                    .ifPresent(taken::add);
        }
        builder.attendee(Attendee.student("s" + students++, namesOf(taken)));
    }

    /** Takes a seat at random among all that are free, so that courses in larger rooms draw more students. */
    private Optional<Offering> choose(List<Offering> electives, long busy) {
        Offering chosen = null;
        int seats = 0;
        for (Offering course : electives) {
            if ((course.slots & busy) == 0 && course.freeSeats > 0) {
                seats += course.freeSeats;
                chosen = random.nextInt(seats) < course.freeSeats ? course : chosen;
            }
        }
        if (chosen != null) {
            chosen.freeSeats--;
        }
        return Optional.ofNullable(chosen);
    }

    private static long slotsOf(List<Offering> courses) {
        return courses.stream().mapToLong(course -> course.slots).reduce(0, (some, more) -> some | more);
    }

    private static String[] namesOf(List<Offering> courses) {
        return courses.stream().map(course -> course.name).toArray(String[]::new);
    }
}
