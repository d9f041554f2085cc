package org.uctp.exchange.in.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.uctp.dsl.files.BadFileException;
import org.uctp.exchange.in.sheet.CellText;
import org.uctp.exchange.in.sheet.Row;
import org.uctp.exchange.in.sheet.Sheet;
import org.uctp.exchange.in.sheet.Sheets;

/** A CSV file or a workbook's sheet, as it is understood: its kind, its header, and each column's meaning. Immutable. */
public final class Table {
    private final Sheet sheet;
    private final String name;
    private final Row header;
    private final List<String> headers;
    private final TableKind kind;
    private final List<Meaning> meanings;
    private final Map<Meaning, List<Integer>> columns = new EnumMap<>(Meaning.class);

    private Table(Sheet sheet, Row header, TableKind kind, List<Meaning> meanings) {
        this.sheet = sheet;
        name = sheet.name();
        this.header = header;
        this.kind = kind;
        this.meanings = List.copyOf(meanings);
        headers = IntStream.range(0, meanings.size())
                .mapToObj(column -> CellText.name(header.cell(column)))
                .toList();
        for (int column = 0; column < meanings.size(); column++) {
            columns.computeIfAbsent(meanings.get(column), any -> new ArrayList<>())
                    .add(column);
        }
    }

    /** The file's tables, as their first rows suggest. A hidden sheet is left out. */
    public static List<Table> allOf(Path file) throws BadFileException {
        return Sheets.open(file, Headers::known).stream()
                .map(sheet -> guess(sheet, Headers.find(sheet.head())))
                .map(table -> table.sheet.isHidden() ? table.withKind(TableKind.IGNORED) : table)
                .toList();
    }

    private static Table guess(Sheet sheet, Row header) {
        List<Column> columns = columns(sheet, header);
        TableKind kind = new KindGuess(columns, sheet.title()).kind();
        return new Table(sheet, header, kind, ColumnGuess.of(kind, columns));
    }

    private static List<Column> columns(Sheet sheet, Row header) {
        List<Row> rows = rowsBelow(sheet, header);
        int width = Math.max(
                Headers.reach(header),
                rows.stream().mapToInt(Headers::reach).max().orElse(1));
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            int column = i;
            List<String> values = rows.stream()
                    .map(row -> row.cell(column))
                    .filter(text -> !text.isEmpty())
                    .toList();
            columns.add(new Column(header.cell(i), Headers.key(header.cell(i)), values));
        }
        return columns;
    }

    private static List<Row> rowsBelow(Sheet sheet, Row header) {
        return sheet.head().stream()
                .filter(row -> row.number() > header.number())
                .toList();
    }

    /** As messages name it: {@code rooms.csv} or {@code faculty.xlsx[Rooms]}. */
    public String name() {
        return name;
    }

    public TableKind kind() {
        return kind;
    }

    /** The header's row, from 1; 0 if there is none. */
    public int headerRow() {
        return header.number();
    }

    /** Each column's header, which may be empty. */
    public List<String> headers() {
        return headers;
    }

    /** Each column's meaning. */
    public List<Meaning> meanings() {
        return meanings;
    }

    /** Its first rows below the header, each with a cell for each column. */
    public List<List<String>> sample(int rows) {
        return rowsBelow(sheet, header).stream()
                .limit(rows)
                .map(row ->
                        IntStream.range(0, meanings.size()).mapToObj(row::cell).toList())
                .toList();
    }

    /** The same rows as another kind of table, with the columns guessed anew. */
    public Table withKind(TableKind other) {
        return new Table(sheet, header, other, ColumnGuess.of(other, columns(sheet, header)));
    }

    /** The table below another of the first rows, with all guessed anew. */
    public Table withHeaderRow(int number) {
        return guess(
                sheet,
                sheet.head().stream()
                        .filter(row -> row.number() == number)
                        .findFirst()
                        .orElse(Row.of(number)));
    }

    /** The table with a column, counted from 0, read otherwise. A meaning that only one column can have moves there. */
    public Table withMeaning(int column, Meaning meaning) {
        if (!kind.meanings().contains(meaning)) {
            throw new IllegalArgumentException("a table of the kind " + kind + " has no column " + meaning);
        }
        List<Meaning> changed = new ArrayList<>(meanings);
        changed.replaceAll(old -> old == meaning && !meaning.isRepeatable() ? Meaning.IGNORED : old);
        changed.set(column, meaning);
        return new Table(sheet, header, kind, changed);
    }

    public boolean has(Meaning meaning) {
        return columns.containsKey(meaning);
    }

    /** The header of the first column with this meaning, as a cell. */
    public Cell headerOf(Meaning meaning) {
        return cell(header, has(meaning) ? columnsOf(meaning).get(0) : 0);
    }

    /** The headers of the columns with this meaning, as cells. */
    public List<Cell> headersOf(Meaning meaning) {
        return columnsOf(meaning).stream().map(column -> cell(header, column)).toList();
    }

    List<Integer> columnsOf(Meaning meaning) {
        return columns.getOrDefault(meaning, List.of());
    }

    Cell cell(Row row, int column) {
        String above = column < headers.size() ? headers.get(column) : "";
        return new Cell(name, row.number(), column + 1, above, row.cell(column));
    }

    Sheet sheet() {
        return sheet;
    }

    Row header() {
        return header;
    }
}
