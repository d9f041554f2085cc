package org.uctp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the command makes of untidy, damaged and oversized files, in each of the text formats. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BadInputTest extends CommandTestBase {
    /** A sound file, and a command that reads it. */
    enum Format {
        UCTP("check %s ~/p.timetable --json", """
                room "Hörsaal 1" seats 5
                course Ökonomie "Économie" meets 2 times
                course B
                student s1 takes Ökonomie, B
                """),
        TIMETABLE("check ~/p.uctp %s --json", """
                uctp-timetable 1
                problem "p.uctp"
                Ökonomie meeting 1 at Mon 1 in "Hörsaal 1"
                Ökonomie meeting 2 at Mon 2 in "Hörsaal 1"
                B meeting 1 at Fri 9 in "Hörsaal 1"
                """),
        TIM("check %s ~/p.sln --json", CommandTestBase.TIM),
        SLN("check ~/p.tim %s --json", "0 0\n1 0\n44 0\n");

        final String command;
        final String text;

        Format(String command, String text) {
            this.command = command;
            this.text = text;
        }

        String file(String name) {
            return name + "." + name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Pattern LOCATED = Pattern.compile("~/\\w+\\.\\w+:\\d+:\\d+: (error|warning): .+");
    private static final Pattern JARGON = Pattern.compile("Exception|\\bnull\\b|\\bEOF\\b|RULE_|\\btoken\\b");

    @BeforeEach
    void writeSoundFiles() throws IOException {
        for (Format format : Format.values()) {
            write(format.file("p"), format.text);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileAsPeopleSaveItReadsLikeACleanOne(Format format) throws IOException {
        String text = format.text;
        Output clean = check(format, text.getBytes(UTF_8)).assertExit(0);
        assertTrue(clean.json().get("penalty").getAsInt() > 0);
        Map.of(
                        "byte-order mark", ("\uFEFF" + text).getBytes(UTF_8),
                        "UTF-16", text.getBytes(UTF_16),
                        "Notepad's Unicode", ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
                        "UTF-16 without a mark", text.getBytes(UTF_16LE),
                        "CRLF", text.replace("\n", "\r\n").getBytes(UTF_8),
                        "CR", text.replace('\n', '\r').getBytes(UTF_8),
                        "no final newline", text.strip().getBytes(UTF_8),
                        "no-break spaces", text.replace(' ', '\u00A0').getBytes(UTF_8),
                        "decomposed",
                                Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8))
                .forEach((how, bytes) -> assertEquals(clean, check(format, bytes), how));
        write("UPPER." + format, text);
        assertEquals(clean, uctp(format.command.formatted("~/UPPER." + format)));
    }

    @ParameterizedTest
    @EnumSource
    void aByteThatIsNotUtf8IsNeverReplaced(Format format) {
        check(format, "\n \u00D6 ".getBytes(ISO_8859_1))
                .assertRefused(format.file("~/x") + ":2:2: error: byte 0xD6 is not valid UTF-8 here; save the file");
    }

    @ParameterizedTest
    @EnumSource
    void aTruncatedFileGivesAResultOrALocatedMessage(Format format) {
        byte[] sound = format.text.getBytes(UTF_8);
        Set<Integer> exits = new TreeSet<>();
        for (int length = 0; length <= sound.length; length++) {
            exits.add(assertExplained(check(format, Arrays.copyOf(sound, length)), length + " bytes"));
        }
        assertTrue(exits.containsAll(Set.of(0, 2)), exits::toString);
    }

    @ParameterizedTest
    @EnumSource
    void aMutatedFileGivesAResultOrALocatedMessage(Format format) {
        Random random = new Random(format.name().hashCode());
        Set<Integer> exits = new TreeSet<>();
        for (int round = 0; round < Integer.getInteger("uctp.seeds", 100); round++) {
            byte[] bytes = format.text.getBytes(round % 5 == 0 ? UTF_16 : UTF_8);
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                bytes[random.nextInt(bytes.length)] =
                        random.nextInt(3) == 0 ? (byte) random.nextInt(256) : bytes[random.nextInt(bytes.length)];
            }
            exits.add(assertExplained(check(format, bytes), "round " + round));
        }
        assertTrue(exits.size() > 1, exits::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            days d0       | ', d%d'         | 14   | a week can have 14 days at most, not 15
            room r0 seats 1 | ' room r%d seats 1' | 5000 | a problem can have 5,000 rooms at most, and this makes 5,001
            """)
    void refusesTheFirstNameBeyondALimit(String first, String further, int most, String message) throws IOException {
        String atLimit =
                first + IntStream.range(1, most).mapToObj(further::formatted).collect(Collectors.joining());
        assertLimit(atLimit, atLimit + further.formatted(most), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            periods %d | 32 | periods a day must be from 1 to 32, not 33
            student s1 group G of %d | 499999 | a problem can have 500,000 students at most, and this makes 500,001
            """)
    void refusesTheFirstNumberBeyondALimit(String text, int most, String message) throws IOException {
        assertLimit(text.formatted(most), text.formatted(most + 1), message);
    }

    @Test
    void refusesTheFirstMeetingBeyondTheLimit() throws IOException {
        String atLimit = IntStream.range(0, 1250)
                .mapToObj("course C%d online meets 40 times\n"::formatted)
                .collect(Collectors.joining());
        assertLimit(atLimit, atLimit + "course D online", "can have 50,000 meetings at most, and this makes 50,001");
    }

    @ParameterizedTest
    @CsvSource({"50001 1 0 1, 1:1, events", "1 5001 0 1, 1:3, rooms", "1 1 0 500001, 1:7, students"})
    void refusesAHeaderBeyondALimit(String header, String place, String what) {
        check(Format.TIM, header.getBytes(UTF_8))
                .assertRefused("~/x.tim:" + place + ": error: expected the number of " + what);
    }

    @Test
    void namesAllThatATimetableLacksButExplainsOnlySoMany() throws IOException {
        write(
                "x.uctp",
                IntStream.range(0, 501)
                        .mapToObj("course C%d online\n"::formatted)
                        .collect(Collectors.joining()));
        uctp("check ~/x.uctp ~/p.timetable")
                .assertExit(1)
                .assertPrints("C499 could start at ")
                .assertPrints("C500 is unplaced; only the first 500 are explained");
    }

    @Test
    void noCommandReplacesAProblemUnasked() throws IOException {
        write("other.uctp", PAIR);
        List<String> before = files();
        for (String command : List.of("solve ~/p.uctp", "export ~/p.uctp", "import ~/p.tim")) {
            uctp(command + " --out ~/other.uctp").assertRefused("~/other.uctp: error: ");
            uctp(command + " --out ~/p.uctp").assertRefused("~/p.uctp: error: ");
        }
        uctp("export ~/p.tim --out ~/p.tim").assertRefused("this would replace the input");
        assertEquals(before, files());
        assertEquals(List.of(PAIR, Format.UCTP.text, TIM), List.of(read("other.uctp"), read("p.uctp"), read("p.tim")));
    }

    @Test
    void aNameCannotSteerTheTerminal() throws IOException {
        write("x.uctp", """
                days "\\u001B[1m" periods 1
                room "\\u001B[2J" seats 1
                course "\\u001B[H" "\\u001B[K" expects 2
                course "\\u009B2J" course "\\u0007"
                """);
        Output output = uctp("solve ~/x.uctp --iterations 1").assertExit(1).assertComplains("\"\\u001B[H\"");
        assertNoControlCharacters(output);
    }

    private void assertLimit(String atLimit, String beyond, String message) throws IOException {
        write("x.uctp", atLimit);
        uctp("check ~/x.uctp").assertExit(0);
        write("x.uctp", beyond);
        Output output = uctp("solve ~/x.uctp");
        output.assertRefused(message);
        assertExplained(output, message);
        assertFalse(files().contains("x.timetable"));
    }

    private Output check(Format format, byte[] bytes) {
        try {
            Files.write(folder.resolve(format.file("x")), bytes);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return uctp(format.command.formatted(format.file("~/x")));
    }

    /** Returns the exit code. */
    private static int assertExplained(Output output, String input) {
        List<String> messages = output.err()
                .lines()
                .filter(line -> !line.endsWith("; see above"))
                .toList();
        boolean explained = messages.stream().allMatch(LOCATED.asMatchPredicate())
                && !JARGON.matcher(output.err()).find()
                && (output.exit() == 2 ? !messages.isEmpty() : output.json().has("penalty"));
        assertTrue(explained, () -> input + ": " + output);
        assertNoControlCharacters(output);
        return output.exit();
    }

    private static void assertNoControlCharacters(Output output) {
        assertFalse(
                Pattern.compile("[\\p{Cc}&&[^\r\n]]")
                        .matcher(output.out() + output.err())
                        .find(),
                output::toString);
    }
}
