package org.uctp.exchange.out;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.uctp.dsl.files.Extensions;

/** The formats that a timetable can be saved in. */
public enum ExportFormat {
    HTML("Web page, for reading and printing"),
    XLSX("Excel workbook"),
    CSV("List of meetings, for any spreadsheet"),
    ICS("Calendar"),
    TIMETABLE("UCTP timetable"),
    SLN("Benchmark solution");

    private final String description;

    ExportFormat(String description) {
        this.description = description;
    }

    /** The format that a file's extension stands for, in either letter case. */
    public static Optional<ExportFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.extension().equals(Extensions.of(file)))
                .findFirst();
    }

    /** All extensions, for a message. */
    public static String extensions() {
        List<String> all =
                Arrays.stream(values()).map(format -> "." + format.extension()).toList();
        return String.join(", ", all.subList(0, all.size() - 1)) + " or " + all.get(all.size() - 1);
    }

    /** The extension, without its dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What it is, for a list to choose from. */
    public String description() {
        return description;
    }

    /** Whether it can hold just the meetings of one {@link Owner}. */
    public boolean takesOwner() {
        return this != TIMETABLE && this != SLN;
    }
}
