package org.uctp.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uctp.cli.terminal.Refusal;
import org.uctp.solver.Algorithm;
import org.uctp.solver.Parameter;
import org.uctp.solver.RandomProblems;
import org.uctp.solver.Settings;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.tim.TimFormat;

class PackingTest {
    @Test
    void anyTimetableArrivesAsItLeft() {
        for (long seed = 0; seed < 200; seed++) {
            Timetable timetable = RandomProblems.scattered(RandomProblems.any(seed), seed);
            PackedTimetable arrived = SerializationUtils.roundtrip(new PackedTimetable(timetable));
            assertEquals(timetable, arrived.unpack(timetable.problem()), "seed " + seed);
        }
    }

    @Test
    void settingsArriveAsTheyLeftAndAParameterThatWasNotGivenStaysSo() {
        Settings plain = Settings.defaults().withThreads(3);
        Settings full = plain.withAlgorithm(Algorithm.MBO).withIterations(7).withTime(Duration.ofMillis(1500));
        for (Parameter parameter : Parameter.values()) {
            full = full.with(parameter, parameter.maximum());
        }
        for (Settings settings : List.of(plain, plain.withIterations(1), full)) {
            assertEquals(
                    settings,
                    SerializationUtils.roundtrip(PackedSettings.of(settings)).unpack(3));
        }
    }

    @Test
    void aProblemArrivesAsItWasReadAndIsRefusedIfItsFileHasChangedSince(@TempDir Path folder) throws Exception {
        String text = "1 1 0 1  5  1";
        Problem problem = TimFormat.read(text);
        Path file = Files.writeString(folder.resolve("one.tim"), text);
        assertEquals(
                problem, SerializationUtils.roundtrip(new Source(file, problem)).problem());

        for (String changed : List.of("1 1 0 1  6  1", "1 1 0")) {
            Files.writeString(file, changed);
            assertEquals(
                    file + ": error: it has changed since this command read it; run the command again",
                    assertThrows(Refusal.class, () -> new Source(file, problem)).getMessage());
        }
    }
}
