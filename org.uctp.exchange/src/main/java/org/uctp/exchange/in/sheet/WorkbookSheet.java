package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.uctp.dsl.files.BadFileException;

/** A sheet of an XLSX workbook. No formula is run: a cell holds the value that was saved with it. */
record WorkbookSheet(
        Path file, WorkbookCells texts, List<Merge> merges, int index, String title, boolean isHidden, List<Row> head)
        implements Sheet {
    /** Carries a visitor's own failure past the handler for the library's. */
    private static final class VisitorFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        VisitorFailure(RuntimeException cause) {
            super(cause);
        }
    }

    static List<Sheet> allOf(Path file) throws BadFileException {
        try {
            Map<String, List<Merge>> mergesByPart = Unpacking.check(file);
            Map<String, String> parts = mergesByPart.isEmpty() ? Map.of() : SheetParts.of(file);
            WorkbookCells texts = new WorkbookCells(file);
            try (ReadableWorkbook workbook = open(file)) {
                List<Sheet> sheets = new ArrayList<>();
                for (var sheet : workbook.getSheets().toList()) {
                    List<Row> head = new ArrayList<>();
                    List<Merge> merges = mergesByPart.getOrDefault(parts.getOrDefault(sheet.getId(), ""), List.of());
                    visit(sheet, texts, merges, row -> head.add(row) && head.size() < HEAD_ROWS);
                    boolean hidden = sheet.getVisibility() != SheetVisibility.VISIBLE;
                    sheets.add(new WorkbookSheet(
                            file,
                            texts,
                            merges,
                            sheet.getIndex(),
                            CellText.name(sheet.getName()),
                            hidden,
                            List.copyOf(head)));
                }
                return sheets;
            }
        } catch (IOException | RuntimeException e) { // The library meets damage with unchecked exceptions of any kind.
            throw unreadable(file, e);
        }
    }

    @Override
    public String name() {
        return file + "[" + title + "]";
    }

    @Override
    public boolean isInWorkbook() {
        return true;
    }

    @Override
    public int lastRowMergedWith(int row) {
        return merges.stream()
                .takeWhile(merge -> merge.firstRow() <= row)
                .mapToInt(Merge::lastRow)
                .reduce(row, Math::max);
    }

    @Override
    public Optional<String> doubt() {
        return Optional.empty();
    }

    @Override
    public void read(Predicate<Row> visitor) throws BadFileException {
        try (ReadableWorkbook workbook = open(file)) {
            visit(workbook.getSheet(index).orElseThrow(), texts, merges, row -> show(row, visitor));
        } catch (VisitorFailure failure) {
            throw failure;
        } catch (IOException | RuntimeException e) {
            throw unreadable(file, e);
        }
    }

    private static boolean show(Row row, Predicate<Row> visitor) {
        try {
            return visitor.test(row);
        } catch (RuntimeException e) {
            throw new VisitorFailure(e);
        }
    }

    private static ReadableWorkbook open(Path file) throws IOException {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (ExcelReaderException e) {
            // A workbook need not have styles. But if it names some and they are lost, 007 would read as 7.
            if (!"null not found".equals(e.getMessage())) {
                throw e;
            }
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
        }
    }

    private static void visit(
            org.dhatim.fastexcel.reader.Sheet sheet, WorkbookCells texts, List<Merge> merges, Predicate<Row> visitor)
            throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            FillingDown merged = new FillingDown(merges);
            int number = 0;
            for (var iterator = rows.iterator(); iterator.hasNext(); ) {
                var stored = iterator.next();
                number = Math.max(number + 1, stored.getRowNum()); // A row need not say its number.
                if (stored.getCellCount() > MOST_COLUMNS) {
                    throw new IOException("row " + number + " is wider than a sheet");
                }
                String[] cells = new String[stored.getCellCount()];
                Arrays.setAll(cells, column -> texts.text(stored.getCell(column)));
                Row row = Row.of(number, cells);
                if (row.filled() > 0 && !visitor.test(merged.fill(row))) {
                    return;
                }
            }
        }
    }

    private static BadFileException unreadable(Path file, Exception cause) {
        if (cause instanceof AccessDeniedException denied) {
            return new BadFileException(file, "read", denied);
        }
        BadFileException refusal = new BadFileException(
                file,
                "it is damaged, has a password, or is no .xlsx workbook; open it in a spreadsheet program, and save it"
                        + " again as .xlsx without a password");
        refusal.initCause(cause);
        return refusal;
    }
}
