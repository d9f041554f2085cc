package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.uctp.dsl.files.BadFileException;

/** A sheet of an XLSX workbook. No formula is run: a cell holds the value that was saved with it. */
record WorkbookSheet(
        Path file,
        List<Long> checksums,
        WorkbookCells texts,
        List<Merge> merges,
        String part,
        String title,
        boolean isHidden,
        List<Row> head)
        implements Sheet {
    /** Carries a visitor's own failure past the handler for the library's. */
    private static final class VisitorFailure extends RuntimeException {
        private static final long serialVersionUID = 1L;

        VisitorFailure(RuntimeException cause) {
            super(cause);
        }
    }

    static List<Sheet> allOf(Path file) throws BadFileException {
        try (Parts parts = new Parts(file)) {
            Unpacking unpacked = Unpacking.of(file, parts);
            try (ReadableWorkbook workbook = open(file)) {
                WorkbookCells texts = new WorkbookCells(workbook, parts.utf8(parts.main()), unpacked.texts());
                List<Long> checksums = parts.checksums();
                List<Sheet> sheets = new ArrayList<>();
                for (var listed : workbook.getSheets().toList()) {
                    String part = parts.sheet(listed.getId());
                    List<Row> head = new ArrayList<>();
                    WorkbookSheet sheet = new WorkbookSheet(
                            file,
                            checksums,
                            texts,
                            unpacked.merges().getOrDefault(part, List.of()),
                            part,
                            CellText.name(listed.getName()),
                            listed.getVisibility() != SheetVisibility.VISIBLE,
                            Collections.unmodifiableList(head));
                    sheet.visit(parts, Skim.NONE, row -> head.add(row) && head.size() < HEAD_ROWS);
                    sheets.add(sheet);
                }
                return sheets;
            }
        } catch (IOException | RuntimeException e) { // Damage shows as unchecked exceptions too.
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
    public void read(Skim skim, Predicate<Row> visitor) throws BadFileException {
        try (Parts parts = new Parts(file)) {
            if (!parts.checksums().equals(checksums)) {
                throw new BadFileException(file, "it has changed since it was opened; open it again");
            }
            visit(parts, skim, row -> show(row, visitor));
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

    private void visit(Parts parts, Skim skim, Predicate<Row> visitor) throws IOException {
        // A merged cell does not hold the text that it shows.
        SheetSkimmer skimmer = new SheetSkimmer(texts, merges.isEmpty() ? skim : Skim.NONE);
        Elements rest = new Elements(skimmer.skim(parts.utf8(part)));
        SheetRows rows = new SheetRows(rest, texts, skimmer.lastRow());
        FillingDown merged = new FillingDown(merges);
        while (rows.hasNext()) {
            Row row = rows.next();
            if (!row.isEmpty() && !visitor.test(merged.fill(row))) {
                return;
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
