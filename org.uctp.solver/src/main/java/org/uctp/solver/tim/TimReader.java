package org.uctp.solver.tim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/** Reads the sections of a {@code .tim} file in turn. */
final class TimReader {
    private static final int SLOTS = Week.STANDARD.slots();
    private static final int MOST_FEATURES = 50_000;

    private final Numbers numbers;
    private final int events;
    private final int rooms;
    private final int features;
    private final int students;
    /** How many numbers have been read after the header. */
    private long position;

    TimReader(CharSequence text) throws FormatException {
        numbers = new Numbers(text);
        events = numbers.next(0, Limits.MEETINGS, () -> "the number of events");
        rooms = numbers.next(0, Limits.ROOMS, () -> "the number of rooms");
        features = numbers.next(0, MOST_FEATURES, () -> "the number of features");
        students = numbers.next(0, Limits.STUDENTS, () -> "the number of students");
    }

    Problem read() throws FormatException {
        boolean itc2007 = checkSize();
        List<String> eventNames = names("e", events);
        List<String> featureNames = names("f", features);
        Problem.Builder problem = Problem.builder();
        featureNames.forEach(problem::feature);
        int[] seats = readSeats();
        for (String name : names("s", students)) {
            List<String> courses = pick(eventNames, readRow(events));
            problem.attendee(new Attendee(Attendee.Kind.STUDENT, name, 1, courses, Set.of(), Set.of()));
        }
        int room = 0;
        for (String name : names("r", rooms)) {
            List<String> has = pick(featureNames, readRow(features));
            problem.room(new Room(name, seats[room++], has, Set.of()));
        }
        List<Course.Builder> courses = new ArrayList<>();
        for (String name : eventNames) {
            courses.add(Course.named(name).needs(pick(featureNames, readRow(features))));
        }
        if (itc2007) {
            readAllowedSlots(courses);
            readPrecedence(courses, eventNames);
        }
        courses.forEach(course -> problem.course(course.build()));
        return problem.build();
    }

    /** Only the count of numbers tells whether the ITC-2007 sections are there. A wrong count is an error. */
    private boolean checkSize() throws FormatException {
        long plain = rooms + (long) students * events + (long) (rooms + events) * features;
        long extended = plain + (long) events * (SLOTS + events);
        long found = numbers.remaining();
        if (found == plain || found == extended) {
            return found != plain;
        }
        while (position < Math.min(found, extended)) {
            next(-1, Limits.SEATS);
        }
        String promise = "the header (" + events + " events, " + rooms + " rooms, " + features + " features, "
                + students + " students) calls for " + plain + " numbers after it, or " + extended
                + " with the ITC-2007 sections, but there are " + found;
        numbers.advance();
        throw numbers.error(
                found > extended
                        ? "expected the end of the file: " + promise
                        : "the file ends where it should say " + describeNext() + ": " + promise);
    }

    private int next(int least, int most) throws FormatException {
        int value = numbers.next(least, most, this::describeNext);
        position++;
        return value;
    }

    /** What the next number says. */
    private String describeNext() {
        long rest = position - rooms;
        if (rest < 0) {
            return "how many seats room " + position + " has";
        }
        String[] sentences = {
            "student %d attends event %d",
            "room %d has feature %d",
            "event %d needs feature %d",
            "event %d may use slot %d",
            "event %d precedes event %d"
        };
        long[] heights = {students, rooms, events, events, events};
        long[] widths = {events, features, features, SLOTS, events};
        int section = 0;
        while (rest >= heights[section] * widths[section]) {
            rest -= heights[section] * widths[section];
            section++;
        }
        return "whether "
                + String.format(Locale.ROOT, sentences[section], rest / widths[section], rest % widths[section]);
    }

    private int[] readSeats() throws FormatException {
        int[] seats = new int[rooms];
        for (int room = 0; room < rooms; room++) {
            seats[room] = next(0, Limits.SEATS);
        }
        return seats;
    }

    private void readAllowedSlots(List<Course.Builder> courses) throws FormatException {
        for (Course.Builder course : courses) {
            BitSet slots = readRow(SLOTS);
            slots.flip(0, SLOTS);
            course.unavailable(slots.stream().boxed().toList());
        }
    }

    /** The matrix says each precedence twice, as 1 and as -1. Either is enough. */
    private void readPrecedence(List<Course.Builder> courses, List<String> eventNames) throws FormatException {
        BitSet[] earlier =
                IntStream.range(0, events).mapToObj(event -> new BitSet()).toArray(BitSet[]::new);
        for (int row = 0; row < events; row++) {
            for (int column = 0; column < events; column++) {
                int order = next(-1, 1);
                if (order > 0) {
                    earlier[column].set(row);
                } else if (order < 0) {
                    earlier[row].set(column);
                }
            }
        }
        for (int event = 0; event < events; event++) {
            courses.get(event).after(pick(eventNames, earlier[event]));
        }
    }

    private BitSet readRow(int width) throws FormatException {
        BitSet row = new BitSet();
        for (int column = 0; column < width; column++) {
            row.set(column, next(0, 1) == 1);
        }
        return row;
    }

    private static List<String> pick(List<String> names, BitSet chosen) {
        return chosen.stream().mapToObj(names::get).toList();
    }

    private static List<String> names(String prefix, int count) {
        int width = Integer.toString(count - 1).length();
        return IntStream.range(0, count)
                .mapToObj(Integer::toString)
                .map(number -> prefix + "0".repeat(width - number.length()) + number)
                .toList();
    }
}
