package org.uctp.exchange.in;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.uctp.exchange.in.Workbooks.sheet;

import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest extends ImportTestBase {
    private static final String DAMAGED = "a.xlsx: error: it is damaged, has a password, or is no .xlsx workbook";

    private static byte[] oneRoom() throws Exception {
        return Workbooks.of(book -> sheet(book, "Rooms", "room|seats", "A|#30"));
    }

    @Test
    void readsEachSheetAndSaysWhichItLeavesOut() throws Exception {
        Outcome outcome = imported(file("a.XLSX", Workbooks.of(book -> {
            sheet(book, "Read me", "Ask the office");
            sheet(book, "Who", "student|CS101", "007|#1");
            sheet(book, "Where", "Rooms in autumn", "", "|room|seats", "|#101|#30");
            sheet(book, "Empty");
            sheet(book, "Old", "room|seats", "Z|#9").setVisibilityState(VisibilityState.HIDDEN);
        })));
        assertEquals("room 101 seats 30\n\ncourse CS101\n\nstudent 007 takes CS101\n", text(outcome));
        assertEquals(
                List.of(
                        "a.XLSX[Read me]: warning: it is left out: no row has headers that say what it lists, like room and"
                                + " seats, course and title, or student and course (row 1 has \"Ask the office\")",
                        "a.XLSX[Old]: warning: it is hidden, and left out"),
                messages(outcome));
    }

    @Test
    void readsNumbersAsTheirAuthorSawThem() throws Exception {
        Outcome outcome = imported(file("a.xlsx", Workbooks.of(book -> {
            Worksheet rooms = sheet(
                    book, "Rooms", "room|seats", "#7|#30", "#1.1|#29.999999999999996", "#202701234567|#1", "#7|#2");
            rooms.style(1, 0).format("000").set();
            rooms.style(1, 1).format("0.000").set();
            rooms.style(2, 0).format("0.00").set();
        })));
        assertEquals(
                "room 007 seats 30\nroom 1.10 seats 30\nroom 202701234567 seats 1\nroom 7 seats 2\n", text(outcome));
    }

    @Test
    void fillsMergedCellsDownInTheirOwnSheet() throws Exception {
        Outcome outcome = imported(file("a.xlsx", Workbooks.of(book -> {
            sheet(book, "Rooms", "room|seats", "R|#30", "S|#40", "T|#50");
            Worksheet groups =
                    sheet(book, "Groups", "Autumn", "", "course|group|size", "A|g|#20", "B", "", "C", "A|h|#5");
            groups.range(0, 0, 1, 2).merge();
            groups.range(3, 1, 6, 1).merge();
            groups.range(3, 2, 6, 2).merge();
        })));
        assertEquals("""
                room R seats 30
                room S seats 40
                room T seats 50

                course A
                course B
                course C

                group g of 20 takes A, B, C
                group h of 5 takes A
                """, text(outcome));
    }

    @Test
    void fillsThousandsOfMergedCellsAndNoRowBeyond() throws Exception {
        Path file = file("a.xlsx", Workbooks.of(book -> {
            Worksheet sheet = sheet(book, "S", "student|course");
            for (int row = 1; row <= 10_001; row++) {
                sheet.value(row, 1, "C" + row % 2);
            }
            for (int row = 1; row < 10_001; row += 2) {
                sheet.value(row, 0, "s" + row);
                sheet.range(row, 0, row + 1, 0).merge();
            }
        }));
        assertEquals(
                List.of(
                        "a.xlsx[S]:10002:1: error: this row has no student; fill that in, even if it is the same as above"),
                messages(imported(file)));
    }

    @Test
    void takesNoHeaderThatIsMergedDownForAName() throws Exception {
        byte[] twoRows = Workbooks.of(book -> {
            Worksheet sheet = sheet(book, "S", "student|courses", "|CS101|MA101", "s1|x|x");
            sheet.range(0, 0, 1, 0).merge();
            sheet.range(0, 1, 0, 2).merge();
        });
        assertEquals(
                "a.xlsx[S]:2:1: error: the headers go on in this row; put them all in one row",
                refusal(file("a.xlsx", twoRows)));
    }

    @Test
    void usesAFormulasSavedValueAndRefusesOneWithout() throws Exception {
        byte[] saved = Workbooks.edit(oneRoom(), (part, xml) -> xml.replace("<v>30.0</v>", "<f>5*8</f><v>40</v>"));
        assertEquals("room A seats 40\n", text(imported(file("a.xlsx", saved))));

        for (String value : List.of("", "<v></v>", "<v>0</v>")) {
            byte[] unsaved = Workbooks.edit(oneRoom(), (part, xml) -> xml.replace("<v>30.0</v>", "<f>5*8</f>" + value)
                    .replace("</workbook>", "<calcPr fullCalcOnLoad=\"1\"/></workbook>"));
            assertEquals(
                    "a.xlsx[Rooms]:2:2: error: the formula here has no saved value; open the workbook in a spreadsheet"
                            + " program, and save it",
                    refusal(file("a.xlsx", unsaved)));
        }
    }

    @Test
    void takesNoDateForANumber() throws Exception {
        byte[] dated = Workbooks.of(book -> sheet(book, "Rooms", "room|seats", "A|#46447")
                .style(1, 1)
                .format("d-mmm")
                .set());
        assertTrue(refusal(file("a.xlsx", dated))
                .endsWith("must be a whole number from 0 to 1,000,000, not \"2027-03-01\""));
    }

    @Test
    void readsRowsAsOtherProgramsWriteThem() throws Exception {
        String rows = """
                <row><c t="inlineStr"><is><t>room</t></is></c><c t="str"><v>seats</v></c></row>
                <row>
                  <c t="inlineStr">
                    <is> <r><rPr><b/></rPr><t>R&amp;</t></r> <r><t>D</t></r> <rPh><t>sound</t></rPh> </is>
                  </c>
                  <c><v>3E1</v></c>
                </row>
                <row r="7"><c r="B7"><v>040</v></c><c r="A7" t="b"><v>1</v></c><c r="C7" s="0"/></row>
                <row><c t="d"><v>2027-03-01T00:00:00</v></c><c><v> 5</v></c><c t="str"/></row>
                <row><c t="d"><v>09:30:00</v></c><c><v>6</v></c></row>
                """;
        byte[] other = Workbooks.edit(
                oneRoom(),
                (part, xml) -> xml.replaceAll("<sheetData>.*</sheetData>", "<sheetData>" + rows + "</sheetData>"));
        assertEquals(
                "room \"R&D\" seats 30\nroom TRUE seats 40\nroom 2027-03-01 seats 5\nroom \"09:30\" seats 6\n",
                text(imported(file("a.xlsx", other))));
    }

    @Test
    void noticesThatAWorkbookChangedAfterThePreview() throws Exception {
        Spreadsheets previewed = Spreadsheets.read(List.of(file("a.xlsx", oneRoom())));
        file("a.xlsx", Workbooks.of(book -> sheet(book, "Rooms", "room|seats", "B|#40")));
        assertEquals(
                List.of("a.xlsx[Rooms]: error: it has changed since it was opened; open it again"),
                messages(previewed.toProblem()));
    }

    @Test
    void readsAWorkbookInUtf16() throws Exception {
        byte[] wide = Workbooks.edit(
                Workbooks.of(book -> sheet(book, "Rooms", "room|seats", "Hörsaal|#30")),
                (part, xml) -> xml.replaceFirst("(?i)UTF-8", "UTF-16"),
                UTF_16);
        assertEquals("room Hörsaal seats 30\n", text(imported(file("a.xlsx", wide))));
    }

    @Test
    void refusesACellThatRefersToNoText() throws Exception {
        byte[] lost = Workbooks.edit(oneRoom(), (part, xml) -> xml.replaceAll("<si><t[^>]*>A</t></si>", ""));
        assertTrue(refusal(file("a.xlsx", lost)).startsWith(DAMAGED));
    }

    @Test
    void countsDatesFrom1904WhereTheWorkbookDoes() throws Exception {
        byte[] dated = Workbooks.edit(
                Workbooks.of(book -> sheet(book, "Rooms", "room|seats", "A|#44985")
                        .style(1, 1)
                        .format("d-mmm")
                        .set()),
                (part, xml) -> xml.replace("date1904=\"false\"", "date1904=\"true\""));
        assertTrue(refusal(file("a.xlsx", dated)).endsWith("not \"2027-03-01\""));
    }

    @Test
    void readsAWorkbookWithoutStyles() throws Exception {
        byte[] plain = Workbooks.edit(oneRoom(), (part, xml) -> xml.replaceAll("<Override [^>]*styles[^>]*>", ""));
        assertEquals("room A seats 30\n", text(imported(file("a.xlsx", plain))));
    }

    @Test
    void refusesWhatIsNoWorkbook() throws Exception {
        assertTrue(refusal(file("a.xlsx", "room,seats\nA,1")).startsWith(DAMAGED));
        byte[] farCell = Workbooks.edit(oneRoom(), (part, xml) -> xml.replace("r=\"B2\"", "r=\"FXSHRXW2\""));
        assertTrue(refusal(file("a.xlsx", farCell)).startsWith(DAMAGED));
    }

    @Test
    void readsNoOtherFileThatAWorkbookPointsTo() throws Exception {
        Path other = file("other.txt", "private");
        String entity = "?><!DOCTYPE sst [<!ENTITY e SYSTEM \"" + other.toUri() + "\">]>";
        byte[] pointing = Workbooks.edit(
                oneRoom(),
                (part, xml) -> part.endsWith("sharedStrings.xml")
                        ? xml.replace("?>", entity).replace(">A<", ">&e;<")
                        : xml);
        assertTrue(refusal(file("a.xlsx", pointing)).startsWith(DAMAGED));
    }
}
