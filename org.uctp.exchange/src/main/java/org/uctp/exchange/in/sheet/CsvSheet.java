package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;

/**
 * A CSV file.
 *
 * @param accent what its first accent reads as, if it is in Windows-1252
 */
record CsvSheet(Path file, Optional<String> accent, char separator, List<Row> head) implements Sheet {
    private static final String SEPARATORS = ",;\t|";

    /** Tries each separator. The right one splits more than a title, shows most headers, and splits most rows alike. */
    static CsvSheet open(Path file, ToIntFunction<Row> knownHeaders) throws BadFileException {
        Optional<String> accent;
        try {
            accent = Windows1252.firstAccentOf(file);
        } catch (IOException e) {
            throw new BadFileException(file, "read", e);
        }
        Comparator<CsvSheet> likelihood = Comparator.comparing(CsvSheet::splitsMostRows)
                .thenComparingInt(sheet -> sheet.head.stream()
                        .filter(row -> row.cells().size() > 1)
                        .mapToInt(knownHeaders)
                        .max()
                        .orElse(0))
                .thenComparingInt(CsvSheet::rowsSplitAlike);
        CsvSheet best = null;
        Optional<CsvRows.Fault> fault = Optional.empty();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            List<Row> head = new ArrayList<>();
            CsvSheet sheet = new CsvSheet(file, accent, SEPARATORS.charAt(i), Collections.unmodifiableList(head));
            Optional<CsvRows.Fault> found = sheet.split(Skim.NONE, row -> head.add(row) && head.size() < HEAD_ROWS);
            if (best == null || likelihood.compare(sheet, best) > 0) {
                best = sheet;
                fault = found;
            }
        }
        best.refuse(fault);
        return best;
    }

    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public String title() {
        String name = file.getFileName().toString();
        return name.substring(0, name.lastIndexOf('.'));
    }

    @Override
    public boolean isInWorkbook() {
        return false;
    }

    @Override
    public boolean isHidden() {
        return false;
    }

    @Override
    public int lastRowMergedWith(int row) {
        return row;
    }

    @Override
    public Optional<String> doubt() {
        return accent.map(first -> "it is not UTF-8, so it is read as Windows-1252, where its first special character"
                + " is '" + first + "'; if that is wrong, save it as CSV UTF-8");
    }

    @Override
    public void read(Skim skim, Predicate<Row> visitor) throws BadFileException {
        refuse(split(skim, visitor));
    }

    private Optional<CsvRows.Fault> split(Skim skim, Predicate<Row> visitor) throws BadFileException {
        if (accent.isEmpty()) {
            return TextFiles.read(file, text -> CsvRows.read(text, separator, skim, visitor));
        }
        try (Reader text = Files.newBufferedReader(file, Windows1252.CHARSET)) {
            return CsvRows.read(text, separator, skim, visitor);
        } catch (IOException e) {
            throw new BadFileException(file, "read", e);
        }
    }

    private void refuse(Optional<CsvRows.Fault> fault) throws BadFileException {
        if (fault.isPresent()) {
            throw new BadFileException(name(), fault.get().row(), 1, fault.get().cause());
        }
    }

    private boolean splitsMostRows() {
        return 2 * head.stream().filter(row -> row.cells().size() > 1).count() > head.size();
    }

    private int rowsSplitAlike() {
        List<Integer> widths = head.stream()
                .map(row -> row.cells().size())
                .filter(width -> width > 1)
                .toList();
        return widths.stream()
                .mapToInt(width -> Collections.frequency(widths, width))
                .max()
                .orElse(0);
    }
}
