package org.uctp.cli;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.Optional;
import org.uctp.cli.terminal.Refusal;
import org.uctp.exchange.out.Export;
import org.uctp.exchange.out.ExportFormat;
import picocli.CommandLine.Option;

/** The options of the commands that can write a calendar. */
final class CalendarOptions {
    @Option(
            names = "--first-day",
            paramLabel = "WEEKDAY",
            order = 30,
            description = "For .ics, where the days have no English names: the weekday of the first, such as Monday.")
    DayOfWeek firstDay;

    /** The export to the target, with these options. */
    Export export(Path problemFile, Path target) {
        Export export = Export.of(problemFile, target);
        if (firstDay != null && !ExportFormat.of(target).equals(Optional.of(ExportFormat.ICS))) {
            throw new Refusal(target, "--first-day is only for a calendar; leave it out, or end --out in .ics");
        }
        return firstDay == null ? export : export.startingOn(firstDay);
    }
}
