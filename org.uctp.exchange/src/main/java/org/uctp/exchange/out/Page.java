package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.uctp.solver.model.Course;
import org.uctp.solver.model.Names;
import org.uctp.solver.model.Week;

/** A timetable as one HTML page that needs no other file. It fills page.mustache, which escapes every value. */
final class Page {
    static final int MOST_STUDENTS = 5_000;

    record Link(String id, String name) {}

    record Chapter(String heading, List<Link> links) {}

    record CourseRow(Course course, List<String> lecturers, List<Entry> entries) {
        List<Time> times() {
            return entries.stream()
                    .sorted(Comparator.comparingInt(entry -> entry.isPlaced() ? entry.slot() : Integer.MAX_VALUE))
                    .map(entry -> entry.isPlaced()
                            ? new Time(true, entry.week().days().get(entry.day()), entry.hours(), entry.where())
                            : new Time(false, "", "", ""))
                    .toList();
        }
    }

    record Time(boolean placed, String day, String hours, String where) {}

    private final Selection selection;

    Page(Selection selection) {
        this.selection = selection;
    }

    void writeTo(OutputStream out) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        try {
            Mustache.compiler()
                    .withFormatter(value -> Legible.text(value.toString()))
                    .emptyStringIsFalse(true)
                    .compile(resource("page.mustache"))
                    .execute(values(), writer);
        } catch (MustacheException e) {
            if (e.getCause() instanceof IOException cause) {
                throw cause;
            }
            throw e;
        }
        writer.flush();
    }

    private Map<String, Object> values() throws IOException {
        Roster roster = Roster.of(selection.problem(), selection.only(), MOST_STUDENTS);
        Week week = selection.problem().week();
        Iterable<PageGrid> grids = () -> roster.owners().stream()
                .map(owner -> PageGrid.of(selection.gridOf(owner), week))
                .iterator();
        Map<String, Object> values = new HashMap<>();
        values.put("style", resource("page.css"));
        values.put("fullTitle", selection.fullTitle());
        values.put("timetable", selection.title());
        values.put("dates", selection.dates());
        values.put("paper", Paper.orientation(week));
        values.put("dense", week.days().size() > 7);
        values.put("whole", selection.only().isEmpty());
        values.put("note", roster.note().orElse(""));
        values.put("warning", warning());
        values.put("chapters", chapters(roster));
        values.put("days", week.days());
        values.put("grids", grids);
        values.put("courses", courses());
        return values;
    }

    private String warning() {
        long unplaced =
                selection.entries().stream().filter(entry -> !entry.isPlaced()).count();
        return unplaced == 0 ? "" : "Incomplete: " + Names.count(unplaced, "meeting") + " without a time.";
    }

    private static List<Chapter> chapters(Roster roster) {
        return Arrays.stream(Owner.Kind.values())
                .map(kind -> new Chapter(
                        kind.heading() + "s",
                        roster.owners().stream()
                                .filter(owner -> owner.kind() == kind)
                                .map(owner -> new Link(PageGrid.idOf(owner), owner.name()))
                                .toList()))
                .filter(chapter -> !chapter.links().isEmpty())
                .toList();
    }

    private List<CourseRow> courses() {
        return selection.entries().stream()
                .collect(Collectors.groupingBy(entry -> entry.course().name(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(entries ->
                        new CourseRow(entries.get(0).course(), entries.get(0).lecturers(), entries))
                .toList();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Page.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
