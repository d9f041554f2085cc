package org.uctp.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
    @ParameterizedTest
    @CsvSource({
        "30s, 30000",
        "30, 30000",
        "0.25, 250",
        "500ms, 500",
        "2m, 120000",
        "2 MIN, 120000",
        "1.5h, 5400000",
        "1m30s, 90000"
    })
    void readsTimesAsPeopleTypeThem(String text, long millis) {
        assertEquals(Duration.ofMillis(millis), Durations.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "s", "-1s", "1m30", "1,5s", "1.2.3", "3 days", "99999999999999999999s"})
    void refusesWhatIsUnclear(String text) {
        assertThrows(IllegalArgumentException.class, () -> Durations.parse(text));
    }

    @ParameterizedTest
    @CsvSource({"12, 0.012 s", "2540, 2.5 s", "30000, 30 s", "60000, 1 min", "200000, 3 min 20 s", "3900000, 1 h 5 min"
    })
    void describesTimesBriefly(long millis, String text) {
        assertEquals(text, Durations.describe(Duration.ofMillis(millis)));
    }
}
