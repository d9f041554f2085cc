package org.uctp.exchange.in.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.dsl.files.BadFileException;
import org.uctp.exchange.in.Workbooks;

/** A column reads the same whether its rows are skimmed or read whole. */
class SkimTest {
    private static final int ROWS = 12_000;
    private static final int COLUMNS = 3;
    private static final List<String> CSV_CELLS = List.of(
            "",
            "s1",
            "s1",
            "s22",
            " s 3 ",
            "e\u0301",
            "\"s1\"",
            "\"\"",
            "\"a,b\"",
            "\"a\"\"b\"\"\"",
            "\"a\r\nb\"",
            "!");
    private static final List<String> ODD_CSV_CELLS = List.of("a\"b", " \"a,b\" ", "\"a\" ", "\t\"a\nb\"");
    private static final List<String> XML_CELLS = List.of(
            "",
            "<c r=\"@\"/>",
            "<c r=\"@\" s=\"1\" />",
            "<c r=\"@\" t=\"s\"></c>",
            "<c r=\"@\" t=\"s\"><v>0</v></c>",
            "<c r=\"@\" s=\"0\" t=\"s\"><v>1</v></c>",
            "<c r=\"@\" t=\"n\" s=\"1\"><v>7</v></c>",
            "<c r=\"@\"><v>30.0</v></c>",
            "<c r=\"@\"><v></v></c>",
            "<c r=\"@\" t=\"inlineStr\"><is><t>é &amp; _x0041_</t></is></c>",
            "<c r=\"@\" t=\"inlineStr\"><is><t xml:space=\"preserve\"> a  b </t></is></c>");
    private static final List<String> ODD_XML_CELLS = List.of(
            "<c r=\"@\"><f>1+1</f><v>2</v></c>",
            "<c r=\"@\"><f>1+1</f></c>",
            "<c><v>5</v></c>",
            "<c t='s' r='@'><v>0</v></c>",
            "<c r=\"@\" cm=\"1\" t=\"s\"><v>1</v></c>",
            "<c r=\"@\"><!-- </row><row r=\"999999\"> --><v>4</v></c>",
            "<c r=\"@\" t=\"str\"><v><![CDATA[<c r=\"B1\"></row>]]></v></c>",
            "<c r=\"@\" t=\"inlineStr\"><is><r><t>a</t></r><r><t>b</t></r></is></c>",
            "<c r=\"@\" t=\"inlineStr\"><is><t>a</t><rPh><t>b</t></rPh></is></c>");

    @TempDir
    Path folder;

    @Test
    void skimsCsvAsItReadsIt() throws Exception {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            int odd = seed % 2 == 0 ? ROWS : ROWS / 2 + random.nextInt(ROWS / 2);
            StringBuilder text = new StringBuilder("a,b,c\n".repeat(Sheet.HEAD_ROWS));
            for (int row = 0; row < ROWS; row++) {
                for (int column = random.nextInt(COLUMNS + 1); column > 0; column--) {
                    text.append(pick(random, row >= odd ? ODD_CSV_CELLS : CSV_CELLS))
                            .append(column > 1 ? "," : "");
                }
                text.append(pick(
                        random, List.of("\n", "\r\n", "\r", ",,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,,\n")));
            }
            assertSkimsAsItReads(Files.writeString(folder.resolve(seed + ".csv"), text), seed);
        }
    }

    @Test
    void skimsASheetAsItReadsIt() throws Exception {
        for (int seed = 0; seed < 2 * COLUMNS * ODD_XML_CELLS.size(); seed++) {
            Random random = new Random(seed);
            String odd = ODD_XML_CELLS.get(seed / COLUMNS % ODD_XML_CELLS.size());
            int rows = ROWS / 4;
            StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
            for (int row = 1, number = 1; row <= rows; row++, number += 1 + random.nextInt(2)) {
                xml.append("<row r=\"" + number + pick(random, List.of("\">", "\" spans=\"1:3\">", "\">\n ")));
                for (char column = 'A'; column < 'A' + COLUMNS; column++) {
                    boolean isOdd = row > rows / 2 && random.nextInt(100) == 0;
                    xml.append((isOdd ? odd : pick(random, XML_CELLS)).replace("@", "" + column + number));
                }
                xml.append(random.nextInt(20) == 0 ? "</row> <row r=\"" + ++number + "\"/>" : "</row>");
            }
            assertSkimsAsItReads(workbook(seed + ".xlsx", xml + "</sheetData></worksheet>"), seed);
        }
    }

    @Test
    void readsWholeTheRowThatIsNotSettledAndAllBelowIt() throws Exception {
        Sheet sheet = open(Files.writeString(folder.resolve("a.csv"), "a,b\n".repeat(50_000)));
        List<Integer> whole = new ArrayList<>();

        sheet.read(new Skim(0, 2, (row, cell) -> row != 20_000), row -> whole.add(row.number()));

        assertEquals(List.of(20_000, 30_001), List.of(whole.get(0), whole.size()));
    }

    private static void assertSkimsAsItReads(Path file, int seed) throws BadFileException {
        Sheet sheet = open(file);
        int column = seed % COLUMNS;
        List<String> read = new ArrayList<>();
        sheet.read(row -> note(read, row.number(), row.cell(column)));
        List<String> skimmed = new ArrayList<>();
        List<String> rest = new ArrayList<>();

        sheet.read(
                new Skim(column, Integer.MAX_VALUE, (row, cell) -> note(skimmed, row, cell)),
                row -> note(rest, row.number(), row.cell(column)));

        assertTrue(skimmed.size() > rest.size() / 4 && !rest.isEmpty(), skimmed.size() + " skimmed, seed " + seed);
        skimmed.addAll(rest);
        assertEquals(read, skimmed, "seed " + seed);
    }

    private static boolean note(List<String> notes, int row, String cell) {
        return cell.isEmpty() || notes.add(row + ": " + cell);
    }

    private static Sheet open(Path file) throws BadFileException {
        return Sheets.open(file, row -> 0).get(0);
    }

    private static String pick(Random random, List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** It has two shared texts, and a style that shows 7 as 007. */
    private Path workbook(String name, String sheetXml) throws IOException {
        byte[] usual = Workbooks.of(workbook -> Workbooks.sheet(workbook, "Sheet", "s001| s002 ")
                .style(0, 2)
                .format("000")
                .set());
        return Files.write(
                folder.resolve(name),
                Workbooks.edit(usual, (part, xml) -> part.endsWith("sheet1.xml") ? sheetXml : xml));
    }
}
