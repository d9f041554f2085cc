package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Opens the files of an earlier release. {@link WorkbenchTestBase} opens its settings. */
class FrozenFilesTest extends CommandTestBase {
    static final Path FROZEN = Path.of(System.getProperty("uctp.root"), "org.uctp.cli/src/test/resources/frozen/0.1");

    @Test
    void aProblemAndItsTimetableKeepTheirMeaning() throws IOException {
        write("week.uctp", Files.readString(FROZEN.resolve("week.uctp")));
        write("week.timetable", Files.readString(FROZEN.resolve("week.timetable")));
        Output output = uctp("check ~/week.uctp ~/week.timetable --json").assertExit(1);

        assertEquals(1, output.json().get("unplaced").getAsInt());
        assertEquals(0, output.json().get("hard").getAsInt());
        assertEquals(JsonParser.parseString("""
                {"lone-class": 81, "long-run": 161, "last-period": 3, "gap": 2, "avoided": 20, "student-clash": 100}
                """), output.json().get("rules"));

        uctp("export ~/week.uctp --out ~/again.timetable").assertExit(1);
        assertEquals(read("week.timetable"), read("again.timetable"));
    }
}
