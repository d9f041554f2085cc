package org.uctp.dsl.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.dsl.files.TimetableText;
import org.uctp.dsl.syntax.Token;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

class RenameTest {
    @Test
    void leadsFromAUseToTheDeclarationOfItsKind() {
        Marked text = Marked.of("room 101 seats 101 course 101 pin |101 in 101");

        assertEquals(Optional.of(26), text.name().declaration(text.document()).map(Token::offset));
        assertEquals(
                List.of(26, 34),
                text.name().occurrences(text.document()).stream()
                        .map(Token::offset)
                        .toList());
    }

    @Test
    void changesEverySpellingOfTheNameAndNothingElse() {
        assertEquals(
                "room A seats 1 course \"B 2\" \"A\" in A // A\nstudent s takes \"B 2\"",
                renamed("room A seats 1 course |A \"A\" in A // A\nstudent s takes \"A\"", "B 2"));
    }

    @Test
    void quotesAKeywordAndAcceptsANameInQuotes() {
        assertEquals("course \"room\"", renamed("course |A", "room"));
        assertEquals("course B", renamed("course |A", "\"B\""));
    }

    @Test
    void renamesADay() {
        assertEquals(
                "days Lu, Di lecturer L avoids Lu to Di", renamed("days Mo, Di lecturer L avoids |Mo to Di", "Lu"));
    }

    @Test
    void refusesANameThatIsTakenOrEmpty() {
        Marked text = Marked.of("course |A\ncourse B\nroom C seats 1");

        assertEquals(
                Optional.of("There is already a course B, in line 2."),
                new Rename(text.name(), "B").objection(text.document()));
        assertEquals(Optional.of("Type the new name."), new Rename(text.name(), " ").objection(text.document()));
        assertEquals(Optional.empty(), new Rename(text.name(), "C").objection(text.document()));
    }

    @Test
    void refusesWhatIsBuiltInOrMightBeMissed() {
        assertEquals(Optional.of("The name of a rule is fixed."), obstacle("rule |gap"));
        assertEquals(Optional.of("There is no declaration of day Mon to rename."), obstacle("lecturer L avoids |Mon"));
        assertEquals(
                Optional.of("Line 2 may use course A, but has a mistake. Mend that first."),
                obstacle("course |A\nstudent s ? takes A"));
    }

    @Test
    void changesTheProblemsOwnTimetablesOnly(@TempDir Path folder) throws Exception {
        Marked text = Marked.of("room R seats 1 course |A");
        Problem problem = text.document().problem().orElseThrow();
        Timetable timetable = Timetable.of(problem, meeting -> Optional.of(new Placement(3, problem.room("R"))));
        Path mine = Files.writeString(folder.resolve("mine.uctp"), "");
        Path other = Files.writeString(folder.resolve("other.uctp"), "");
        TimetableFiles.write(timetable, mine, folder.resolve("draft.timetable"));
        TimetableFiles.write(timetable, other, folder.resolve("other.timetable"));
        Files.writeString(folder.resolve("damaged.timetable"), "?");

        List<Rename.FileEdits> changes = new Rename(text.name(), "B 2").inTimetablesOf(mine);

        assertEquals(
                List.of(folder.resolve("draft.timetable")),
                changes.stream().map(Rename.FileEdits::file).toList());
        Problem renamed =
                Document.parse("room R seats 1 course \"B 2\"").problem().orElseThrow();
        var loaded = TimetableText.parse(
                Edit.apply(changes.get(0).text(), changes.get(0).edits()), renamed);
        assertTrue(loaded.misfits().isEmpty());
        assertEquals(List.of(3), loaded.timetable().slotsOf(renamed.meetings().get(0)));
    }

    private static Optional<String> obstacle(String marked) {
        Marked text = Marked.of(marked);
        return Rename.obstacle(text.document(), text.name());
    }

    private static String renamed(String marked, String to) {
        Marked text = Marked.of(marked);
        return Edit.apply(text.document().text(), new Rename(text.name(), to).edits(text.document()));
    }
}
