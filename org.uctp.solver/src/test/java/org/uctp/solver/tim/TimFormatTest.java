package org.uctp.solver.tim;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.uctp.solver.Benchmarks;
import org.uctp.solver.Sketch;
import org.uctp.solver.model.Attendee;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

class TimFormatTest {
    private static final String TIM = """
            2 1 1 2
            30
            1 1
            0 1
            1
            0
            1
            """;

    @Test
    void readsEachSection() throws Exception {
        Problem expected = Sketch.week(5, 9)
                .room("r0", 30, "f0")
                .courses("e0")
                .course(Course.named("e1").needs(List.of("f0")))
                .student("s0", "e0", "e1")
                .student("s1", "e1")
                .problem();
        assertEquals(expected, TimFormat.read(TIM));
        assertEquals(
                expected,
                TimFormat.read(TIM.replace("\n", "\r\n").replace(" ", "\u00a0").strip()));
    }

    @Test
    void readsAndWritesAllowedSlotsAndPrecedence() throws Exception {
        String tim = TIM + "0 " + "1 ".repeat(89) + "0 1 -1 0";
        Problem problem = TimFormat.read(tim);
        assertEquals(Set.of(0), problem.courses().get(0).unavailable());
        assertEquals(List.of("e0"), problem.courses().get(1).after());
        assertArrayEquals(tim.split("\\s+"), TimFormat.write(problem).split("\\s+"));
    }

    @Test
    void writesTheSameNumbersThatItRead() throws Exception {
        for (String name : List.of("socha/large.tim", "itc2002/competition09.tim", "itc2007/comp-2007-2-5.tim")) {
            String original = Files.readString(Benchmarks.path(name));
            assertArrayEquals(
                    original.strip().split("\\s+"),
                    TimFormat.write(TimFormat.read(original)).split("\\s+"),
                    name);
        }
    }

    @Test
    void saysWhatWasExpectedWhere() {
        assertFails(
                "4:3: expected whether student 1 attends event 1 (0 or 1), but found \"7\"",
                () -> TimFormat.read(TIM.replace("0 1\n", "0 7\n")));
        assertFails(
                "2:1: expected how many seats room 0 has (a whole number from 0 to 1000000), but found \"3O\"",
                () -> TimFormat.read(TIM.replace("30", "3O")));
        assertFails(
                "1:1: the file ends where it should give the number of events; it may have been cut short",
                () -> TimFormat.read(""));
    }

    @Test
    void refusesAHeaderThatPromisesMoreThanTheFileHolds() {
        assertFails(
                "1:22: the file ends where it should say how many seats room 1 has: the header (50000 events, 2 rooms, 0 features, 500000 students) calls for 25000000002 numbers after it, or 27502250002 with the ITC-2007 sections, but there are 1",
                () -> TimFormat.read("50000 2 0 500000 1234"));
    }

    @Test
    void aDamagedFileGivesAProblemOrALocatedMessage() {
        SplittableRandom random = new SplittableRandom(1);
        int refused = 0;
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder(TIM);
            text.setCharAt(random.nextInt(text.length()), "019-x \n\r".charAt(random.nextInt(8)));
            text.setLength(random.nextBoolean() ? text.length() : random.nextInt(text.length()));
            try {
                assertTrue(TimFormat.read(text).courses().size() < 100, text::toString);
            } catch (FormatException refusal) {
                assertTrue(refusal.line() >= 1 && refusal.column() >= 1, text::toString);
                refused++;
            }
        }
        assertTrue(refused > 1000);
    }

    @Test
    void namesAllThatAnExportWouldLose() {
        Problem problem = Sketch.week(2, 9)
                .course(Course.named("A").lengths(List.of(2)))
                .attendee(Attendee.lecturer("L", "A"))
                .problem();
        assertEquals(
                "a .tim file cannot hold this problem; it would lose its week of 2 days with 9 periods (the format has 5 days with 9), long meetings (A) and lecturers (L)",
                assertThrows(LossException.class, () -> TimFormat.write(problem))
                        .getMessage());
    }

    @Test
    void writesAGroupAsItsMembers() throws Exception {
        assertEquals(
                "1 0 0 2\n1\n1\n",
                TimFormat.write(Sketch.week(5, 9)
                        .courses("A")
                        .attendee(Attendee.group("g", 2, "A"))
                        .problem()));
    }

    @Test
    void readsAndWritesASolution() throws Exception {
        Timetable timetable = SlnFormat.read("44 0\n-1 -1\n", TimFormat.read(TIM));
        assertEquals("Timetable[e0: Fri 9 in r0; e1: unplaced]", timetable.toString());
        assertEquals("44 0\n-1 -1\n", SlnFormat.write(timetable));
    }

    @Test
    void refusesASolutionThatIsHalfPlacedOrOfAnotherSize() throws Exception {
        Problem problem = TimFormat.read(TIM);
        assertFails(
                "2:3: e1 has slot 3 and room -1; give both, or -1 -1 for an unplaced meeting",
                () -> SlnFormat.read("0 0\n3 -1", problem));
        assertFails(
                "1:4: the file ends where it should give the slot of e1; it may have been cut short",
                () -> SlnFormat.read("0 0\n", problem));
        assertFails(
                "3:1: expected the end of the file, since the problem has only 2 meetings; it may belong to another problem",
                () -> SlnFormat.read("0 0\n1 0\n2 0", problem));
    }

    private static void assertFails(String expected, Executable reading) {
        FormatException failure = assertThrows(FormatException.class, reading);
        assertEquals(expected, failure.line() + ":" + failure.column() + ": " + failure.getMessage());
    }
}
