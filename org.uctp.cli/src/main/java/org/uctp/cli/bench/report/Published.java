package org.uctp.cli.bench.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.uctp.cli.bench.Study;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;
import org.uctp.exchange.in.sheet.CellText;
import org.uctp.exchange.in.sheet.Row;
import org.uctp.exchange.in.sheet.Sheet;
import org.uctp.exchange.in.sheet.Sheets;

/** Other people's results, from a spreadsheet with one row for each instance and source. */
public final class Published {
    public static final Published NONE = new Published();

    private static final List<String> COLUMNS = List.of("instance", "source", "best", "mean");
    private static final List<String> UNKNOWN = List.of("", "-", "–", "na", "n/a");

    /** By instance, then by source. */
    private final Map<String, Map<String, Figures>> results = new LinkedHashMap<>();

    /** The figures with the digits that were published; empty where one is not known. */
    record Figures(String best, String mean) {}

    private Published() {}

    /** Reads the first sheet that names the columns, and warns of what had to be assumed to read it. */
    public static Published read(Path file, Consumer<String> warnings) throws BadFileException {
        for (Sheet sheet : Sheets.open(file, Published::knownHeaders)) {
            Optional<Row> header =
                    sheet.head().stream().filter(Published::isHeader).findFirst();
            if (header.isPresent()) {
                sheet.doubt().ifPresent(doubt -> warnings.accept(file + ": warning: " + doubt));
                Published published = new Published();
                List<String> columns = columns(header.get());
                sheet.read(row -> {
                    if (row.number() > header.get().number()) {
                        published.add(file, columns, row);
                    }
                    return true;
                });
                return published;
            }
        }
        throw new Refusal(file, 1, "no line names the columns; start the file with " + String.join(",", COLUMNS));
    }

    private static List<String> columns(Row header) {
        return header.cells().stream().map(Published::key).toList();
    }

    private static int knownHeaders(Row row) {
        return (int) columns(row).stream().filter(COLUMNS::contains).count();
    }

    private static boolean isHeader(Row row) {
        List<String> columns = columns(row);
        return columns.containsAll(List.of("instance", "source"))
                && (columns.contains("best") || columns.contains("mean"));
    }

    private static String cell(List<String> header, Row row, String column) {
        return header.contains(column) ? CellText.name(row.cell(header.indexOf(column))) : "";
    }

    private void add(Path file, List<String> header, Row row) {
        String instance = cell(header, row, "instance");
        String source = cell(header, row, "source");
        if (instance.isEmpty() || source.isEmpty()) {
            throw new Refusal(file, row.number(), "this row lacks its instance or its source; fill in both");
        }
        if (row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
            throw new Refusal(
                    file, row.number(), "this row has more cells than there are columns; quote any that holds a comma");
        }
        Figures figures = new Figures(number(file, header, row, "best"), number(file, header, row, "mean"));
        if (results.computeIfAbsent(key(instance), name -> new LinkedHashMap<>())
                        .put(source, figures)
                != null) {
            throw new Refusal(file, row.number(), source + " has two rows for " + instance + "; keep one");
        }
    }

    private static String number(Path file, List<String> header, Row row, String column) {
        String cell = cell(header, row, column);
        if (UNKNOWN.contains(cell.toLowerCase(Locale.ROOT))) {
            return "";
        }
        // A comma before three digits might as well group thousands.
        if (!cell.matches("\\d+(\\.\\d+|,\\d{1,2})?([eE][+-]?0?\\d)?")) {
            throw new Refusal(
                    file, row.number(), column + " is \"" + cell + "\"; write a number like 1015 or 26.5, or nothing");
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
