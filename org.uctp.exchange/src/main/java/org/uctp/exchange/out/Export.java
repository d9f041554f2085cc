package org.uctp.exchange.out;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.TextFiles;
import org.uctp.dsl.files.TimetableFiles;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** A request to save a timetable in the format that the target's extension stands for. It is immutable. */
public final class Export {
    private final Path problemFile;
    private final Path target;
    private final Optional<Owner> owner;
    private final Optional<DayOfWeek> firstWeekday;

    private Export(Path problemFile, Path target, Optional<Owner> owner, Optional<DayOfWeek> firstWeekday) {
        this.problemFile = problemFile;
        this.target = target;
        this.owner = owner;
        this.firstWeekday = firstWeekday;
    }

    /** Of the whole timetable. */
    public static Export of(Path problemFile, Path target) {
        return new Export(problemFile, target, Optional.empty(), Optional.empty());
    }

    /** Whether a calendar of this week needs {@link #startingOn}, because its days' names do not tell. */
    public static boolean needsFirstWeekday(Week week) {
        return Weekdays.named(week).isEmpty();
    }

    /** The same, of one owner's meetings. */
    public Export only(Owner one) {
        return new Export(problemFile, target, Optional.of(one), firstWeekday);
    }

    /** The same, for a week whose days follow one another from this weekday on. Only a calendar heeds it. */
    public Export startingOn(DayOfWeek first) {
        return new Export(problemFile, target, owner, Optional.of(first));
    }

    /** Refuses what no timetable of this problem could be exported as. It writes nothing. */
    public void check(Problem problem) throws BadFileException {
        content(Timetable.empty(problem));
    }

    /** What the file leaves out, in sentences for the user. */
    public List<String> notes(Problem problem) {
        return ExportFormat.of(target)
                .flatMap(format -> switch (format) {
                    case HTML -> Roster.of(problem, owner, Page.MOST_STUDENTS).note();
                    case XLSX -> Roster.of(problem, owner, Book.MOST_STUDENTS).note();
                    default -> Optional.empty();
                })
                .stream()
                .toList();
    }

    /** Writes the file. A failure leaves the old one whole. */
    public void write(Timetable timetable) throws BadFileException {
        TextFiles.write(target, content(timetable));
    }

    /** As {@link #write}, after copying the file that it replaces. Returns that copy. */
    public Optional<Path> writeKeepingBackup(Timetable timetable) throws BadFileException {
        return TextFiles.writeKeepingBackup(target, content(timetable));
    }

    private TextFiles.Content content(Timetable timetable) throws BadFileException {
        ExportFormat format = format(timetable.problem());
        Selection selection = new Selection(timetable, owner);
        return switch (format) {
            case HTML -> new Page(selection)::writeTo;
            case XLSX -> out -> Book.write(selection, out);
            case CSV -> out -> out.write(Csv.print(MeetingList.of(selection)).getBytes(UTF_8));
            case ICS -> {
                Dates dates = Dates.of(timetable.problem(), firstWeekday, problemFile);
                yield out -> new Calendar(selection, dates).write(target, out);
            }
            case TIMETABLE, SLN -> {
                String text = TimetableFiles.print(timetable, problemFile, target);
                yield out -> out.write(text.getBytes(UTF_8));
            }
        };
    }

    private ExportFormat format(Problem problem) throws BadFileException {
        ExportFormat format = ExportFormat.of(target)
                .orElseThrow(() -> new BadFileException(
                        target, "a timetable can be written to a " + ExportFormat.extensions() + " file"));
        if (owner.isPresent() && !format.takesOwner()) {
            throw new BadFileException(
                    target,
                    "a ." + format.extension() + " file holds the whole timetable; for "
                            + owner.get().label() + " alone, export to .html, .xlsx, .csv or .ics");
        }
        if (owner.isPresent() && !owner.get().isIn(problem)) {
            throw new BadFileException(problemFile, "there is no " + owner.get().label());
        }
        return format;
    }
}
