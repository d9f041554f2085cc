package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.dsl.ui.tests.TimetableScreen.button;
import static org.uctp.dsl.ui.tests.TimetableScreen.press;
import static org.uctp.dsl.ui.tests.TimetableScreen.send;
import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.awaitSaying;
import static org.uctp.dsl.ui.tests.Workbench.controls;
import static org.uctp.dsl.ui.tests.Workbench.document;
import static org.uctp.dsl.ui.tests.Workbench.page;
import static org.uctp.dsl.ui.tests.Workbench.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.ui.view.grid.Spotlight;
import org.uctp.dsl.ui.view.grid.Subject;
import org.uctp.exchange.out.ExportFormat;

class ExportTest extends ViewTestBase {
    private static final String EXPORT = "org.uctp.dsl.ui.export";
    private static final String OPEN = "org.uctp.dsl.ui.openAsTimetable";
    private static final String TERM = "term 2026-10-12 to 2026-12-18 in \"Europe/Berlin\"\n";
    private static final String PROBLEM = """
            days Mon, Tue
            periods 09:00, 10:00 of 50 minutes
            room A seats 9
            course X "Ökonomie"
            course Y
            student s1 takes X
            student s2 takes X, Y
            """;
    private static final String LAST_YEAR = "course,day,period,room\nX,Tue,1,A\nY,Mon,2,A\n";

    @Test
    void opensACsvTimetableAndRevisesItWithoutRewritingIt() throws Exception {
        ITextEditor editor = show(PROBLEM);
        assertEquals(List.of("X [2]", "Y [1]"), screen.cards());

        document(editor).set(PROBLEM.replace("course Y", "course Y unavailable Mon"));
        run(TimetableScreen.RESOLVE);

        screen.awaitHeadline("Complete", "Run 1");
        assertEquals(List.of("X [2]", "Y [3]"), screen.cards());
        assertEquals(LAST_YEAR, Files.readString(beside("last-year.csv")));
        assertTrue(Files.exists(beside("week.timetable")));
    }

    @Test
    void asksWhichProblemATimetableIsOfWhereThereAreTwo() throws Exception {
        workbench.file("week.uctp", PROBLEM);
        workbench.open("other.uctp", "course Z\n");
        Workbench.select(workbench.file("last-year.csv", LAST_YEAR));

        Answering.dialog("Open Timetable", () -> run(OPEN), dialog -> {
            controls(dialog, Text.class).get(0).setText("week");
            Table list = controls(dialog, Table.class).get(0);
            await(() -> list.getItemCount() == 1 && list.getSelectionCount() == 1);
            press(dialog, "OK");
        });

        screen.awaitHeadline("Complete", "week.uctp", "last-year.csv");
    }

    @Test
    void saysWhyASpreadsheetIsNoTimetable() throws Exception {
        workbench.open("week.uctp", PROBLEM);
        Workbench.select(workbench.file("rooms.csv", "Room,Seats\nA,9\n"));

        run(OPEN);

        awaitSaying(screen.root(), "rooms.csv is not shown");
    }

    @Test
    void writesAPageThroughFileExport() throws Exception {
        show(PROBLEM);

        Answering.dialog(
                "Export",
                () -> Workbench.openWizard(
                        PlatformUI.getWorkbench().getExportWizardRegistry(), "org.uctp.dsl.ui.exportTimetable"),
                ExportTest::finish);

        IFile page = workbench.project().getFile("week-timetable.html");
        await(page::exists);
        assertTrue(page.readString().contains("Ökonomie"));
    }

    @Test
    void writesAWorkbookThatOpensAsTheSameTimetable() throws Exception {
        show(PROBLEM);

        exportAs(ExportFormat.XLSX, ExportTest::finish);

        IFile workbook = workbench.project().getFile("week-timetable.xlsx");
        await(workbook::exists);
        screen.activate();
        Workbench.select(workbook);
        run(OPEN);
        screen.awaitHeadline("Complete", "week-timetable.xlsx");
        assertEquals(List.of("X [2]", "Y [1]"), screen.cards());
    }

    @Test
    void printsTheWeekThatTheViewShows() throws Exception {
        show(PROBLEM);
        screen.activate();
        screen.grid().show(Spotlight.on(new Subject(Subject.Kind.STUDENT, "s1")));

        Answering.dialog("Export", () -> run(IWorkbenchCommandConstants.FILE_PRINT), dialog -> {
            choose(dialog, ExportFormat.CSV);
            finish(dialog);
        });

        List<String> lines = Files.readAllLines(beside("week-student-s1.csv"));
        assertEquals(List.of("X,Ökonomie,1,Tue,1,09:00,1,A,,2"), lines.subList(1, lines.size()));
    }

    @Test
    void writesOneStudentsCalendarOnceTheTextHasATerm() throws Exception {
        ITextEditor editor = show(PROBLEM);
        exportAs(ExportFormat.ICS, dialog -> {
            awaitSaying(dialog, "term");
            assertFalse(button(dialog, "Finish").isEnabled());
            press(dialog, "Cancel");
        });

        document(editor).set(TERM + PROBLEM);
        exportAs(ExportFormat.ICS, dialog -> {
            controls(dialog, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText("S1");
            finish(dialog);
        });

        assertEquals(
                List.of("DTSTART;TZID=Europe/Berlin:20261013T090000"),
                Files.readAllLines(beside("week-student-s1.ics")).stream()
                        .filter(line -> line.startsWith("DTSTART;"))
                        .toList());
    }

    @Test
    void findsAStudentBeyondTheRowsThatAreListed() throws Exception {
        show(PROBLEM
                + IntStream.range(0, 200).mapToObj(i -> "student a" + i + "\n").collect(Collectors.joining())
                + "student t takes Y\n");

        exportAs(ExportFormat.CSV, dialog -> {
            awaitSaying(dialog, "Search to find 55 more.");
            controls(dialog, Text.class).stream()
                    .filter(Text::getEditable)
                    .findFirst()
                    .orElseThrow()
                    .setText("t");
            finish(dialog);
        });

        assertTrue(Files.readString(beside("week-student-t.csv")).contains("Y,,1,Mon,2"));
    }

    @Test
    void asksWhichWeekdayADayOfAnotherNameIs() throws Exception {
        workbench.open("week.uctp", TERM + "days Erster\nperiods 09:00 of 50 minutes\nroom A seats 9\ncourse X\n");
        run(TimetableScreen.SOLVE);
        screen.awaitHeadline("Complete");

        exportAs(ExportFormat.ICS, dialog -> {
            Combo weekday = controls(dialog, Combo.class).get(0);
            await(weekday::isVisible);
            weekday.select(weekday.indexOf("Erster is Wednesday"));
            finish(dialog);
        });

        assertTrue(Files.readString(beside("week-timetable.ics")).contains("Berlin:20261014T090000"));
    }

    @Test
    void replacesAFileOnlyWhenToldTo() throws Exception {
        show(PROBLEM);
        Path mine = Files.writeString(beside("week-timetable.html"), "mine");

        exportAs(ExportFormat.HTML, dialog -> {
            await(() -> answerReplace(dialog, "Cancel", mine).equals("mine"));
            await(() -> answerReplace(dialog, "Replace", mine).contains("Ökonomie"));
        });
    }

    @Test
    void warnsOfATimetableThatTheTextHasOvertaken() throws Exception {
        document(show(PROBLEM)).set(PROBLEM + "course Z\n");

        exportAs(ExportFormat.HTML, dialog -> {
            awaitSaying(dialog, "it has 1 unplaced meeting");
            press(dialog, "Cancel");
        });
    }

    @Test
    void saysToSolveFirst() throws Exception {
        Workbench.select(workbench.file("week.uctp", PROBLEM));

        Answering.dialog("Export", () -> run(EXPORT), dialog -> {
            awaitSaying(dialog, "Solve the problem first");
            assertFalse(button(dialog, "Finish").isEnabled());
            press(dialog, "Cancel");
        });
    }

    private ITextEditor show(String problem) throws Exception {
        ITextEditor editor = workbench.open("week.uctp", problem);
        Workbench.select(workbench.file("last-year.csv", LAST_YEAR));
        run(OPEN);
        screen.awaitHeadline("Complete", "last-year.csv");
        return editor;
    }

    private Path beside(String name) {
        return workbench.project().getLocation().toPath().resolve(name);
    }

    private static void exportAs(ExportFormat format, Consumer<Shell> user) throws Exception {
        Answering.dialog("Export", () -> run(EXPORT), dialog -> {
            choose(dialog, format);
            user.accept(dialog);
        });
    }

    private static void choose(Shell dialog, ExportFormat format) {
        await(button(dialog, "Finish")::isEnabled);
        Button radio = button(dialog, format.description() + " (." + format.extension() + ")");
        radio.setSelection(true);
        send(radio, SWT.Selection, event -> {});
    }

    private static void finish(Shell dialog) {
        button(dialog, "Open it afterwards").setSelection(false);
        press(dialog, "Finish");
    }

    private static String answerReplace(Shell dialog, String answer, Path file) throws Exception {
        Answering.dialog("Replace File", () -> finish(dialog), question -> press(question, answer));
        return Files.readString(file);
    }
}
