package org.uctp.exchange.in;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Named.named;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A file as people save it reads like a clean one. */
class CsvFormsTest extends ImportTestBase {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final String CLEAN = """
            room,seats,features
            Hörsaal 1,30,"sink, stage"
            007,1200,
            """;
    private static final String PROBLEM = """
            feature sink, stage

            room "Hörsaal 1" seats 30 has sink, stage
            room 007 seats 1200
            """;

    static Stream<Named<byte[]>> forms() {
        String semicolons = "room;seats;features\nHörsaal 1;30,0;sink, stage\n007;1\u00A0200;\n";
        return Stream.of(
                form("clean", CLEAN),
                form("BOM", "\uFEFF" + CLEAN),
                named("UTF-16 with tabs", ("\uFEFF" + semicolons.replace(';', '\t')).getBytes(UTF_16LE)),
                named("UTF-16 without a BOM", CLEAN.getBytes(UTF_16BE)),
                named("Windows-1252", semicolons.getBytes(WINDOWS)),
                form("semicolons", semicolons),
                form("a line that names the separator", "sep=;\n" + semicolons),
                form("CRLF", CLEAN.replace("\n", "\r\n")),
                form("CR", CLEAN.replace("\n", "\r")),
                form("no final line break", CLEAN.strip()),
                form("a title", "Rooms\n\n" + CLEAN),
                form("a title with other separators", "Rooms, autumn, 2027, draft\n" + semicolons),
                form("empty rows", "\n,,\n" + CLEAN.replace("\n", "\n \n,,\n")),
                form(
                        "stray spaces",
                        " room , seats,features \nHörsaal\u00A0 1 , 30, \"sink ,stage\" \n007\u200B,1200, "),
                form("an empty first column", CLEAN.replaceAll("(?m)^", ",")),
                form("repeated rows and headers", CLEAN + CLEAN),
                form("decimal points", CLEAN.replace("30", "30.0").replace("1200", "1.2E+03")),
                form("decomposed accents", Normalizer.normalize(CLEAN, Normalizer.Form.NFD)),
                form("a code fence", "```csv\n" + CLEAN + "```\n"));
    }

    private static Named<byte[]> form(String name, String text) {
        return named(name, text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void givesTheSameProblem(byte[] saved) throws Exception {
        assertEquals(PROBLEM, text(imported(file("ROOMS.CSV", saved))));
    }

    @Test
    void saysThatItReadsWindows1252EvenIfOnlyALateRowShowsIt() throws Exception {
        Outcome outcome =
                imported(file("a.csv", ("room,seats\n" + "A,1\n".repeat(30_000) + "Café,2").getBytes(WINDOWS)));
        assertEquals("room A seats 1\nroom Café seats 2\n", text(outcome));
        assertEquals(
                List.of("a.csv: warning: it is not UTF-8, so it is read as Windows-1252, where its first special"
                        + " character is 'é'; if that is wrong, save it as CSV UTF-8"),
                messages(outcome));
    }

    @Test
    void takesNoSeparatorFromATitleEvenIfTheHeadersAreUnknown() throws Exception {
        assertEquals(
                List.of("Aluno", "Cadeira"),
                csv("Enrolments, week 3\nAluno;Cadeira\ns1;A\n").tables().get(0).headers());
    }

    @Test
    void refusesOtherAndMixedEncodings() throws Exception {
        String advice = " is not valid UTF-8 here; save the file again with the encoding UTF-8";
        assertEquals(
                "a.csv:2:1: error: byte 0xC0" + advice,
                refusal(file("a.csv", "room,seats\nАудитория,1".getBytes(Charset.forName("windows-1251")))));
        assertEquals(
                "a.csv:3:4: error: byte 0xE9" + advice,
                refusal(file("a.csv", "room,seats\nCafÃ©,1\nCafé,2".getBytes(WINDOWS))));
    }
}
