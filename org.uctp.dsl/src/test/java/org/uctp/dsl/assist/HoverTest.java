package org.uctp.dsl.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.document.Document;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

class HoverTest {
    private static final String PROBLEM = """
            days Mon, Tue periods 4
            feature projector
            room Hall seats 90 has projector unavailable Tue 4
            room "Lab 2" seats 30 has projector
            room Cell seats 2
            lecturer L1
            course CS101 "Programming" needs projector taught by L1 lasts 2 + 1 periods
            course MA101 expects 60
            student s1 takes CS101
            group year1 of 20 takes CS101, MA101
            rule long-run limit 3
            """;

    @Test
    void saysWhoTakesACourseWhichRoomsFitAndWhereItIs() {
        assertEquals(
                List.of(
                        "Programming",
                        "Taught by L1.",
                        "Taken by 21 students: group year1 (20) and s1.",
                        "Needs 21 seats and projector. Fits in \"Lab 2\" (30) and Hall (90).",
                        "In the timetable: Mon 2 in Hall and unplaced."),
                facts(PROBLEM.replace("s1 takes CS101", "s1 takes CS|101"), timetable()));
    }

    @Test
    void saysHowFullARoomIs() {
        assertEquals(
                List.of(
                        "90 seats, with projector.",
                        "Fits 2 of 2 courses.",
                        "The only room for MA101: 1 of its 7 open periods.",
                        "In the timetable: used in 2 of 7 open periods (29%); 2 on Mon, 0 on Tue."),
                facts(PROBLEM.replace("room Hall", "room |Hall"), timetable()));
    }

    @Test
    void saysWhatSomeoneAttendsAndWhen() {
        assertEquals(
                List.of("Teaches CS101: 3 periods a week.", "In the timetable: Mon 2 to 3."),
                facts(PROBLEM.replace("by L1", "by L|1"), timetable()));
    }

    @Test
    void saysThatANewCourseIsNotInAnOlderTimetable() {
        List<String> facts = facts(PROBLEM + "course |new online", timetable());
        assertEquals(
                List.of("Nobody takes it.", "Online, so it needs no room.", "Not in the current timetable."), facts);
    }

    @Test
    void explainsFeaturesRulesAndKeywords() {
        assertEquals(
                List.of("Found in Hall and \"Lab 2\".", "Needed by CS101."),
                facts(PROBLEM.replace("feature p", "feature |p"), Optional.empty()));
        assertEquals(
                List.of("Counts each period beyond the limit in a student's unbroken run.", "Weight 1, limit 3."),
                facts(PROBLEM.replace("long-", "long|-"), Optional.empty()));
        assertEquals(List.of("How many students."), facts("group G o|f 3", Optional.empty()));
    }

    @Test
    void pointsToTheMistakeThatKeepsItFromSayingMore() {
        assertEquals(
                List.of("Declared in line 1.", "Mend the mistake in line 2 to see more."),
                facts("course C\nstudent s takes |C, D", Optional.empty()));
    }

    private static Optional<Timetable> timetable() {
        Problem problem = Document.parse(PROBLEM).problem().orElseThrow();
        return Optional.of(
                Timetable.empty(problem).with(problem.meetings().get(0), new Placement(1, problem.room("Hall"))));
    }

    private static List<String> facts(String marked, Optional<Timetable> timetable) {
        Marked text = Marked.of(marked);
        return Hover.at(text.document(), text.caret(), timetable).orElseThrow().facts();
    }
}
