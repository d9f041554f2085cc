package org.uctp.bench.race;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** A folder of runs: {@code results.csv} has a row for each, and {@code traces.csv} one for each point of its trace. */
final class Ledger {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    private static final List<String> ENTRY = List.of("instance", "contender", "budget", "threads", "seed");

    private final Path results;
    private final Path traces;

    Ledger(Path folder) {
        results = folder.resolve("results.csv");
        traces = folder.resolve("traces.csv");
    }

    /** Makes the files that are not there yet. */
    void open() throws IOException {
        Files.createDirectories(results.toAbsolutePath().getParent());
        if (!Files.exists(results)) {
            append(results, ENTRY, List.of(List.of("seconds", "verdict", "unplaced", "hard", "penalty")));
        }
        if (!Files.exists(traces)) {
            append(traces, ENTRY, List.of(List.of("seconds", "penalty")));
        }
    }

    synchronized void add(Entry entry, Trace trace) throws IOException {
        List<?> key = List.of(entry.instance(), entry.contender(), entry.budget(), entry.threads(), entry.seed());
        List<List<?>> points = new ArrayList<>();
        trace.points().forEach(point -> points.add(List.of(text(point.seconds()), point.penalty())));
        append(traces, key, points);
        List<?> result = List.of(
                text(trace.seconds()),
                trace.verdict(),
                trace.score().unplaced().size(),
                trace.score().hard(),
                trace.penalty().isPresent() ? trace.penalty().getAsLong() : "");
        append(results, key, List.of(result));
    }

    /** The points of every run: none if it found no sound timetable. */
    Map<Entry, List<Trace.Point>> read() throws IOException {
        Map<Entry, List<Trace.Point>> runs = new LinkedHashMap<>();
        rows(results).forEach(row -> runs.put(entry(row), new ArrayList<>()));
        for (CSVRecord row : rows(traces)) {
            runs.computeIfAbsent(entry(row), entry -> new ArrayList<>())
                    .add(new Trace.Point(Double.parseDouble(row.get("seconds")), Long.parseLong(row.get("penalty"))));
        }
        return runs;
    }

    private static Entry entry(CSVRecord row) {
        return new Entry(
                row.get("instance"),
                Contender.valueOf(row.get("contender").toUpperCase(Locale.ROOT)),
                Double.parseDouble(row.get("budget")),
                Integer.parseInt(row.get("threads")),
                Integer.parseInt(row.get("seed")));
    }

    private static List<CSVRecord> rows(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file);
                CSVParser parser = FORMAT.builder().setHeader().get().parse(reader)) {
            return parser.getRecords();
        }
    }

    private static void append(Path file, List<?> key, List<List<?>> rows) throws IOException {
        try (Writer writer = Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
                CSVPrinter printer = new CSVPrinter(writer, FORMAT)) {
            for (List<?> row : rows) {
                printer.printRecord(Stream.concat(key.stream(), row.stream()));
            }
        }
    }

    private static String text(double seconds) {
        return String.format(Locale.ROOT, "%.4f", seconds);
    }
}
