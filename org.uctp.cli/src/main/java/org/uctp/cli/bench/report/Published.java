package org.uctp.cli.bench.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.uctp.cli.bench.Study;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;

/** Other people's results, from a CSV file with one row for each instance and source. */
public final class Published {
    public static final Published NONE = new Published();

    private static final List<String> COLUMNS = List.of("instance", "source", "best", "mean");
    private static final List<String> UNKNOWN = List.of("", "-", "–", "na", "n/a");
    private static final List<String> DELIMITERS = List.of(",", ";", "\t", "|");

    /** By instance, then by source. */
    private final Map<String, Map<String, Figures>> results = new LinkedHashMap<>();

    /** The figures with the digits that were published; empty where one is not known. */
    record Figures(String best, String mean) {}

    private record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < 0 || column >= cells.size() ? "" : cells.get(column);
        }
    }

    private Published() {}

    public static Published read(Path file) throws BadFileException {
        String text = TextFiles.read(file);
        for (String delimiter : DELIMITERS) {
            List<Row> rows = new ArrayList<>();
            long brokenLine = split(text, delimiter, rows);
            for (int index = 0; index < rows.size(); index++) {
                List<String> header =
                        rows.get(index).cells().stream().map(Published::key).toList();
                if (header.containsAll(List.of("instance", "source"))
                        && (header.contains("best") || header.contains("mean"))) {
                    if (brokenLine > 0) {
                        throw new Refusal(file, brokenLine, "a cell's double quotes do not pair up; mend them");
                    }
                    Published published = new Published();
                    rows.subList(index + 1, rows.size()).forEach(row -> published.add(file, header, row));
                    return published;
                }
            }
        }
        throw new Refusal(file, 1, "no line names the columns; start the file with " + String.join(",", COLUMNS));
    }

    /** Adds the rows that are not blank. Returns the line of the first that cannot be read, or 0. */
    private static long split(String text, String delimiter, List<Row> rows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .get();
        long line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord row : parser) {
                List<String> cells = row.stream()
                        .map(cell -> cell.replaceAll("[\\h\\v]+", " ").strip())
                        .toList();
                if (!String.join("", cells).isEmpty()) {
                    rows.add(new Row(line, cells));
                }
                line = parser.getCurrentLineNumber() + 1;
            }
            return 0;
        } catch (IOException | UncheckedIOException e) {
            return line;
        }
    }

    private void add(Path file, List<String> header, Row row) {
        String instance = row.cell(header.indexOf("instance"));
        String source = row.cell(header.indexOf("source"));
        if (instance.isEmpty() || source.isEmpty()) {
            throw new Refusal(file, row.line(), "this row lacks its instance or its source; fill in both");
        }
        if (row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new Refusal(
                    file, row.line(), "this row has more cells than there are columns; quote any that holds a comma");
        }
        Figures figures = new Figures(number(file, header, row, "best"), number(file, header, row, "mean"));
        if (results.computeIfAbsent(key(instance), name -> new LinkedHashMap<>())
                        .put(source, figures)
                != null) {
            throw new Refusal(file, row.line(), source + " has two rows for " + instance + "; keep one");
        }
    }

    private static String number(Path file, List<String> header, Row row, String column) {
        String cell = row.cell(header.indexOf(column));
        if (UNKNOWN.contains(cell.toLowerCase(Locale.ROOT))) {
            return "";
        }
        // A comma before three digits might as well group thousands.
        if (!cell.matches("\\d+(\\.\\d+|,\\d{1,2})?([eE][+-]?0?\\d)?")) {
            throw new Refusal(
                    file, row.line(), column + " is \"" + cell + "\"; write a number like 1015 or 26.5, or nothing");
        }
        return new BigDecimal(cell.replace(',', '.')).toPlainString();
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceFirst("\\.(tim|uctp)$", "");
    }

    /** Whether there is a result for any of the study's instances. */
    public boolean covers(Study study) {
        return study.instances().stream().anyMatch(instance -> results.containsKey(key(instance.name())));
    }

    /** The sources with a result for any of the instances. */
    List<String> sources(List<String> instances) {
        LinkedHashSet<String> sources = new LinkedHashSet<>();
        instances.forEach(
                name -> sources.addAll(results.getOrDefault(key(name), Map.of()).keySet()));
        return List.copyOf(sources);
    }

    Optional<Figures> figures(String instance, String source) {
        return Optional.ofNullable(results.getOrDefault(key(instance), Map.of()).get(source));
    }
}
