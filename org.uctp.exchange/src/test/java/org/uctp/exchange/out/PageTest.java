package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

class PageTest extends ExportTestBase {
    private static final Set<String> TAGS = Set.of(
            "html", "head", "meta", "title", "style", "body", "nav", "main", "section", "header", "h1", "h2", "p", "ul",
            "li", "a", "span", "bdi", "br", "div", "table", "thead", "tbody", "tr", "th", "td", "b", "small", "strong");
    private static final String LONG = "Donaudampfschifffahrtsgesellschaftskapitänsmützenherstellungsverfahren";
    private static final String PROBLEM_TEXT = """
            periods 09:00, 10:00, 11:00, 13:00, 14:00, 15:00, 16:00, 17:00 of 50 minutes
            break at 12:00
            room "قاعة 101 (أ)" seats 9
            course A "مقدمة في C++ (1)!" lasts 3 periods
            course LONG "Advanced topics in the theory and practice of exceedingly long titles"
            course "<b>" "</td><script>document.body.remove()</script>" lasts 2 periods
            course O online
            course U
            student s1 takes A, LONG, "<b>", O, U
            """.replace("LONG", LONG);
    private static final String PLACEMENTS = """
            A meeting 1 at Mon 09:00 for 3 periods in "قاعة 101 (أ)"
            LONG meeting 1 at Tue 10:00 in "قاعة 101 (أ)"
            "<b>" meeting 1 at Fri 13:00 for 2 periods in "قاعة 101 (أ)"
            O meeting 1 at Fri 14:00
            """.replace("LONG", LONG);

    @Test
    void longNamesWrapRightToLeftNamesTurnAndALongMeetingIsOneCell() throws Exception {
        List<List<String>> facts =
                probe(export(timetable(PROBLEM_TEXT, PLACEMENTS), "t.html", Owner.Kind.STUDENT, "s1"));
        assertEquals(
                List.of(
                        List.of("Student s1", "A", "0", "0", "2"),
                        List.of("Student s1", LONG, "1", "1", "1"),
                        List.of("Student s1", "<b>", "4", "3", "4"),
                        List.of("Student s1", "O", "4", "3", "4")),
                about("cell", facts));
        assertEquals(List.of(), about("overflow", facts));
        assertEquals(Set.of(List.of("مقدمة في C++ (1)!"), List.of("قاعة 101 (أ)")), Set.copyOf(about("rtl", facts)));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void theBrowserShowsEveryNameAsTextAndEveryMeetingInItsPlace(long seed) throws Exception {
        Timetable timetable = AwkwardTimetables.of(seed);
        Week week = timetable.problem().week();
        List<List<String>> facts = probe(export(timetable, "t.html"));
        assertTrue(
                about("tag", facts).stream().allMatch(TAGS::containsAll),
                about("tag", facts).toString());
        assertEquals(List.of(), about("overflow", facts));
        assertEquals(
                Owner.allOf(timetable.problem()).stream()
                        .map(owner -> List.of(owner.name(), owner.kind().heading() + " " + owner.name()))
                        .toList(),
                about("link", facts));
        for (Meeting meeting : timetable.problem().meetings()) {
            for (int slot : timetable.slotsOf(meeting)) {
                String room = timetable
                        .placement(meeting)
                        .flatMap(Placement::room)
                        .orElseThrow()
                        .name();
                assertTrue(
                        about("cell", facts).stream()
                                .filter(cell -> cell.subList(0, 3)
                                        .equals(List.of(
                                                "Room " + room, meeting.course().name(), "" + week.day(slot))))
                                .anyMatch(cell -> Integer.parseInt(cell.get(3)) <= week.period(slot)
                                        && week.period(slot) <= Integer.parseInt(cell.get(4))),
                        meeting.label());
            }
        }
    }

    @Test
    void printsTheIndexEachGridAndTheCoursesOnOneSheetOfA4Each() throws Exception {
        String crowded =
                "course Full \"%s\" online meets 8 times group G of 2 takes Full ".formatted("Long title ".repeat(9));
        String everyPeriod = Stream.of(9, 10, 11, 13, 14, 15, 16, 17)
                .map(hour -> "Full meeting %d at Wed %02d:00\n".formatted(hour < 12 ? hour - 8 : hour - 9, hour))
                .collect(Collectors.joining());
        Path pdf = folder.resolve("t.pdf");
        Programs.chromium(
                export(timetable(crowded + PROBLEM_TEXT, everyPeriod + PLACEMENTS), "t.html"), "--print-to-pdf=" + pdf);
        List<String> sheets = Pattern.compile("/MediaBox \\[0 0 ([\\d.]+) ([\\d.]+)]")
                .matcher(Files.readString(pdf, ISO_8859_1))
                .results()
                .map(box -> millimetres(box.group(1)) + " by " + millimetres(box.group(2)))
                .toList();
        assertEquals(Collections.nCopies(5, "297 by 210"), sheets);
    }

    @Test
    void saysWhatIsUnplacedAndWhatClashes() throws Exception {
        String text = Files.readString(export(timetable(PROBLEM_TEXT, PLACEMENTS), "t.html"))
                .replaceAll("<[^>]*>", "");
        assertTrue(text.contains("Incomplete: 1 meeting without a time.") && text.contains("Without a time: U"), text);
        assertEquals(1, Pattern.compile("Clash").matcher(text).results().count());
    }

    @Test
    void noNameBecomesMarkupAndNothingIsFetched() throws Exception {
        Pattern tag = Pattern.compile(
                "</?([a-z0-9]+)(?: (?:(?:id|class|dir|scope|rowspan|lang|name|content|charset|http-equiv)=\"[^\"<>]*\""
                        + "|href=\"#[^\"<>]*\"|style=\"(?:background:#\\p{XDigit}{6}|--type:\\d+pt)\"))*>");
        for (int seed = 0; seed < 100; seed++) {
            String page = Files.readString(export(AwkwardTimetables.of(seed), "t.html"));
            String rest = tag.matcher(page.replace("<!DOCTYPE html>", ""))
                    .replaceAll(found -> TAGS.contains(found.group(1)) ? "" : "$0");
            assertFalse(rest.contains("<") || rest.contains("url(") || rest.contains("@import"), "seed " + seed);
        }
    }

    private static long millimetres(String points) {
        return Math.round(Double.parseDouble(points) * 25.4 / 72);
    }

    /** What Chromium makes of a copy of the page that is laid out as for printing, and allows scripts. */
    private List<List<String>> probe(Path page) throws Exception {
        String copy = Files.readString(page)
                .replaceFirst("<meta http-equiv=\"Content-Security-Policy\".*", "")
                .replace("@media screen", "@media speech")
                .replace("@media print", "@media all")
                .replace("</body>", "<script id=probe>" + Programs.resource("probe.js") + "</script></body>");
        return Programs.chromium(
                        Files.writeString(folder.resolve("probe.html"), copy), "--window-size=1047,718", "--dump-dom")
                .stream()
                .filter(line -> line.startsWith("fact "))
                .map(line -> Arrays.stream(line.split(" ", -1))
                        .skip(1)
                        .map(field -> URLDecoder.decode(field, UTF_8))
                        .toList())
                .toList();
    }

    private static List<List<String>> about(String topic, List<List<String>> facts) {
        return facts.stream()
                .filter(fact -> fact.get(0).equals(topic))
                .map(fact -> fact.subList(1, fact.size()))
                .toList();
    }
}
