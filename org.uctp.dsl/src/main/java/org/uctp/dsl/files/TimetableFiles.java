package org.uctp.dsl.files;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.tim.LossException;
import org.uctp.solver.tim.SlnFormat;

/** Reads and writes timetables. */
public final class TimetableFiles {
    private TimetableFiles() {}

    /** Opens a {@code .timetable} or {@code .sln} file against the problem as it is now. */
    public static LoadedTimetable read(Path file, Problem problem) throws BadFileException {
        return switch (Extensions.of(file)) {
            case Extensions.TIMETABLE -> Fitting.of(saved(file), problem);
            case Extensions.SLN -> new LoadedTimetable(readSln(file, problem), List.of());
            default -> throw new BadFileException(file, "a timetable must be a .timetable, .sln, .csv or .xlsx file");
        };
    }

    /** The text that the target would get: a {@code .timetable} or {@code .sln} file. */
    public static String print(Timetable timetable, Path problemFile, Path target) throws BadFileException {
        try {
            return switch (Extensions.of(target)) {
                case Extensions.TIMETABLE -> TimetableText.print(timetable, pathTo(problemFile, target));
                case Extensions.SLN -> SlnFormat.write(timetable);
                default ->
                    throw new BadFileException(target, "a timetable can be written to a .timetable or .sln file");
            };
        } catch (LossException loss) {
            throw new BadFileException(target, loss.getMessage());
        }
    }

    public static void write(Timetable timetable, Path problemFile, Path target) throws BadFileException {
        TextFiles.write(target, print(timetable, problemFile, target));
    }

    /** As {@link #write}, after copying the file that it replaces. Returns that copy. */
    public static Optional<Path> writeKeepingBackup(Timetable timetable, Path problemFile, Path target)
            throws BadFileException {
        return TextFiles.writeKeepingBackup(target, print(timetable, problemFile, target));
    }

    /** The problem file that a {@code .timetable} names, or, if that is gone, the one of the same name beside it. */
    public static Path problemOf(Path file) throws BadFileException {
        String named = saved(file).problem().value();
        Stream<Path> namesakes =
                Stream.of(Extensions.PROBLEM, Extensions.TIM).map(type -> Extensions.replace(file, type));
        return Stream.concat(sibling(file, named).stream(), namesakes)
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new BadFileException(
                        file,
                        "its problem file " + NameSyntax.quote(named)
                                + " is missing; put it back, or correct the 'problem' line"));
    }

    /** Where a problem's timetable is saved unless another place is asked for. */
    public static Path besides(Path problemFile) {
        return Extensions.replace(problemFile, Extensions.TIMETABLE);
    }

    private static SavedTimetable saved(Path file) throws BadFileException {
        Census.ofTimetable(file);
        return TimetableParser.parse(TextFiles.read(file), file.toString());
    }

    private static Timetable readSln(Path file, Problem problem) throws BadFileException {
        return TextFiles.read(file, text -> SlnFormat.read(text, problem));
    }

    private static Optional<Path> sibling(Path file, String path) {
        try {
            return Optional.of(file.resolveSibling(path).normalize());
        } catch (InvalidPathException notOfThisSystem) {
            return Optional.empty();
        }
    }

    /** Relative and with slashes, so that the two files can move together, to any system. */
    private static String pathTo(Path problemFile, Path target) {
        Path problem = problemFile.toAbsolutePath().normalize();
        Path folder = target.toAbsolutePath().normalize().getParent();
        Path path = problem.getRoot().equals(folder.getRoot()) ? folder.relativize(problem) : problem;
        return path.toString().replace(File.separatorChar, '/');
    }
}
