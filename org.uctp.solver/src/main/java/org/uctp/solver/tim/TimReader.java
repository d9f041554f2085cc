package org.uctp.solver.tim;

import java.io.IOException;
import java.io.Reader;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Limits;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Week;

/**
 * Reads the sections of a {@code .tim} file in turn. It keeps a bit for each number that has really come, and builds
 * the problem only at the end, so a header's promise takes no memory.
 */
final class TimReader {
    static final int MOST_FEATURES = 50_000;

    private static final int SLOTS = Week.STANDARD.slots();

    private final Numbers numbers;
    private final int events;
    private final int rooms;
    private final int features;
    private final int students;
    private final Supplier<String> description = this::describeNext;

    /** How many numbers have been read after the header. */
    private long position;
    /** Whether a word has been stepped to that is not yet counted. */
    private boolean more;

    TimReader(Reader text) throws IOException, FormatException {
        numbers = new Numbers(text);
        events = numbers.next(0, Limits.MEETINGS, () -> "the number of events");
        rooms = numbers.next(0, Limits.ROOMS, () -> "the number of rooms");
        features = numbers.next(0, MOST_FEATURES, () -> "the number of features");
        students = numbers.next(0, Limits.STUDENTS, () -> "the number of students");
        more = numbers.advance();
    }

    Problem read() throws IOException, FormatException {
        int[] seats = new int[rooms];
        for (int room = 0; room < rooms; room++) {
            seats[room] = next(0, Limits.SEATS);
        }
        BitSet[] attends = readRows(students, events);
        BitSet[] has = readRows(rooms, features);
        BitSet[] needs = readRows(events, features);
        boolean itc2007 = more;
        BitSet[] allowed = readRows(itc2007 ? events : 0, SLOTS);
        BitSet[] earlier = readPrecedence(itc2007 ? events : 0);
        if (more) {
            throw numbers.error("expected the end of the file: " + promise() + ", but there are more");
        }

        List<String> eventNames = names("e", events);
        List<String> featureNames = names("f", features);
        List<String> studentNames = names("s", students);
        List<String> roomNames = names("r", rooms);
        Problem.Builder problem = Problem.builder();
        featureNames.forEach(problem::feature);
        for (int student = 0; student < students; student++) {
            List<String> courses = pick(eventNames, attends[student]);
            problem.attendee(
                    new Attendee(Attendee.Kind.STUDENT, studentNames.get(student), 1, courses, Set.of(), Set.of()));
        }
        for (int room = 0; room < rooms; room++) {
            problem.room(new Room(roomNames.get(room), seats[room], pick(featureNames, has[room]), Set.of()));
        }
        for (int event = 0; event < events; event++) {
            Course.Builder course = Course.named(eventNames.get(event)).needs(pick(featureNames, needs[event]));
            if (itc2007) {
                allowed[event].flip(0, SLOTS);
                course.unavailable(allowed[event].stream().boxed().toList()).after(pick(eventNames, earlier[event]));
            }
            problem.course(course.build());
        }
        return problem.build();
    }

    private BitSet[] readRows(int height, int width) throws IOException, FormatException {
        BitSet[] rows = new BitSet[height];
        for (int row = 0; row < height; row++) {
            rows[row] = new BitSet();
            for (int column = 0; column < width; column++) {
                if (next(0, 1) == 1) {
                    rows[row].set(column);
                }
            }
        }
        return rows;
    }

    /** For each event, those before it. The matrix says each precedence twice, as 1 and as -1. Either is enough. */
    private BitSet[] readPrecedence(int size) throws IOException, FormatException {
        BitSet[] earlier =
                IntStream.range(0, size).mapToObj(event -> new BitSet()).toArray(BitSet[]::new);
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                int order = next(-1, 1);
                if (order > 0) {
                    earlier[column].set(row);
                } else if (order < 0) {
                    earlier[row].set(column);
                }
            }
        }
        return earlier;
    }

    private int next(int least, int most) throws IOException, FormatException {
        if (!more) {
            throw numbers.error("the file ends where it should say " + describeNext() + ": " + promise()
                    + ", but there are " + position);
        }
        int value = numbers.value(least, most, description);
        position++;
        more = numbers.advance();
        return value;
    }

    /** How many numbers follow such a header, with the ITC-2007 sections or without. */
    static long size(long events, long rooms, long features, long students, boolean itc2007) {
        return rooms + students * events + (rooms + events) * features + (itc2007 ? events * (SLOTS + events) : 0);
    }

    private String promise() {
        return "the header (" + events + " events, " + rooms + " rooms, " + features + " features, " + students
                + " students) calls for " + size(events, rooms, features, students, false) + " numbers after it, or "
                + size(events, rooms, features, students, true) + " with the ITC-2007 sections";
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
