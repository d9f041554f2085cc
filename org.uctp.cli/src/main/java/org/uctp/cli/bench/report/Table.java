package org.uctp.cli.bench.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Text in rows and columns, for the page and for the terminal. The first columns are names, the others figures. */
record Table(int nameColumns, List<String> header, List<List<String>> rows) {
    /** A cell as the page's template sees it. */
    record Cell(String text, boolean figure) {}

    List<Cell> headerCells() {
        return cells(header);
    }

    List<List<Cell>> rowCells() {
        return rows.stream().map(this::cells).toList();
    }

    private List<Cell> cells(List<String> row) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> new Cell(row.get(column), column >= nameColumns))
                .toList();
    }

    void print(PrintWriter out) {
        List<List<String>> lines = new ArrayList<>(rows);
        lines.add(0, header);
        StringBuilder format = new StringBuilder();
        for (int column = 0; column < header.size(); column++) {
            int width = 1;
            for (List<String> line : lines) {
                width = Math.max(width, line.get(column).length());
            }
            format.append(column == 0 ? "%" : "  %")
                    .append(column < nameColumns ? -width : width)
                    .append('s');
        }
        lines.forEach(line ->
                out.println(String.format(format.toString(), line.toArray()).stripTrailing()));
    }
}
