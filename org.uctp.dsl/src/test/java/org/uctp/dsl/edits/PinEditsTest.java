package org.uctp.dsl.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.RandomTexts;
import org.uctp.dsl.Texts;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.text.ProblemPrinter;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Pin;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;

class PinEditsTest {
    private static final String START = "room R seats 1\nroom \"Lab 2\" seats 1\ncourse A\ncourse B meets 2 times\n";

    @Test
    void theFirstPinStartsAParagraph() {
        assertEquals("\npin A at Tue 1 in \"Lab 2\"\n", pin("", 0, true, true));
    }

    @Test
    void aNewPinFollowsTheLastAndNamesItsMeeting() {
        assertEquals(
                "pin A in R // asked for\npin B meeting 1 in \"Lab 2\"\nrule gap\n",
                pin("pin A in R // asked for\nrule gap\n", 1, false, true));
    }

    @Test
    void pinningTheTimeKeepsThePinnedRoom() {
        assertEquals("pin A at Tue 1 in R // why\n", pin("pin A at Mon 1 in R // why\n", 0, true, false));
    }

    @Test
    void unpinningAllRemovesTheLines() {
        assertEquals("pin B in R\n", unpin("pin A at Mon 1\npin B in R\npin A in R\n", 0, true, true));
    }

    @Test
    void unpinningOneMeetingKeepsTheRoomOfTheOthers() {
        assertEquals("pin B meeting 2 in R\n", unpin("pin B in R\n", 1, false, true));
    }

    @Test
    void unpinningWhatIsFreeChangesNothing() {
        assertEquals("pin  B  in R\n", unpin("pin  B  in R\n", 1, true, false));
    }

    @Test
    void onlyTheMeetingsOwnPinsChange() {
        for (int seed = 0; seed < 150; seed++) {
            Problem before = RandomTexts.awkwardProblem(seed);
            Meeting meeting = before.pins().isEmpty()
                    ? before.meetings().get(0)
                    : before.meetingOf(before.pins().get(0));
            Placement place = new Placement(1, Optional.of(before.rooms().get(0)));
            Document document = Document.parse(ProblemPrinter.print(before));
            Document pinned =
                    Document.parse(Edit.apply(document.text(), PinEdits.pin(document, meeting, place, true, true)));
            Problem freed = Texts.problem(Edit.apply(pinned.text(), PinEdits.unpin(pinned, meeting, true, true)));

            Pin pin = new Pin(
                    meeting.course().name(),
                    meeting.number(),
                    OptionalInt.of(1),
                    Optional.of(before.rooms().get(0).name()));
            assertEquals(List.of(pin), pinned.problem().orElseThrow().pinsOf(meeting), "seed " + seed);
            assertEquals(
                    before.pins().stream()
                            .filter(other -> !before.meetingOf(other).equals(meeting))
                            .toList(),
                    freed.pins(),
                    "seed " + seed);
        }
    }

    private static String pin(String pins, int meeting, boolean time, boolean room) {
        Document document = Document.parse(START + pins);
        Problem problem = document.problem().orElseThrow();
        Placement place = new Placement(9, problem.room("Lab 2"));
        return after(document, PinEdits.pin(document, problem.meetings().get(meeting), place, time, room));
    }

    private static String unpin(String pins, int meeting, boolean time, boolean room) {
        Document document = Document.parse(START + pins);
        Meeting freed = document.problem().orElseThrow().meetings().get(meeting);
        return after(document, PinEdits.unpin(document, freed, time, room));
    }

    private static String after(Document document, List<Edit> edits) {
        return Edit.apply(document.text(), edits).replace(START, "");
    }
}
