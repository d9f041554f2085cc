package org.uctp.exchange.in.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.Extensions;
import org.uctp.dsl.files.TextFiles;

/** Opens a file by its extension. */
public final class Sheets {
    private static final Set<String> TEXT = Set.of("csv", "tsv", "txt");
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm");

    private Sheets() {}

    public static boolean canOpen(Path file) {
        return TEXT.contains(Extensions.of(file)) || WORKBOOKS.contains(Extensions.of(file));
    }

    /**
     * The file's sheets that hold anything; one at least.
     *
     * @param knownHeaders how many of a row's cells are known as headers, which shows a CSV file's separator
     */
    public static List<Sheet> open(Path file, ToIntFunction<Row> knownHeaders) throws BadFileException {
        if (!canOpen(file)) {
            throw new BadFileException(file, "a spreadsheet must be a .csv or .xlsx file; save it as one of those");
        }
        checkFile(file);
        List<Sheet> sheets = TEXT.contains(Extensions.of(file))
                ? List.of(CsvSheet.open(file, knownHeaders))
                : WorkbookSheet.allOf(file);
        List<Sheet> filled =
                sheets.stream().filter(sheet -> !sheet.head().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw new BadFileException(file, "it is empty; save or export it again");
        }
        return filled;
    }

    private static void checkFile(Path file) throws BadFileException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (IOException e) {
            throw new BadFileException(file, "read", e);
        }
        if (!attributes.isRegularFile()) {
            throw new BadFileException(file, "cannot read it: it is a folder or a device; name a file");
        }
        TextFiles.checkSize(file, attributes.size());
    }
}
