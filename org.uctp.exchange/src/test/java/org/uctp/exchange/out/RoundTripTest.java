package org.uctp.exchange.out;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uctp.dsl.files.BadFileException;
import org.uctp.dsl.files.LoadedTimetable;
import org.uctp.exchange.in.Timetables;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.model.Timetable;

/** An exported spreadsheet is read back as the timetable that it was. */
class RoundTripTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"t.csv, 150", "t.xlsx, 25"})
    void givesTheSameTimetableForAnyProblemAndNames(String name, int seeds) throws BadFileException {
        Path file = folder.resolve(name);
        for (int seed = 0; seed < seeds; seed++) {
            for (Timetable timetable : List.of(AwkwardTimetables.of(seed), RandomProblems.aroundTimetable(seed))) {
                Export.of(folder.resolve("p.uctp"), file).write(timetable);
                LoadedTimetable read = Timetables.read(file, timetable.problem());
                assertEquals(new LoadedTimetable(timetable, List.of()), read, "seed " + seed);
            }
        }
    }
}
