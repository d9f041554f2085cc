package org.uctp.dsl.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.uctp.dsl.ui.view.grid.Hues;

class HuesTest {
    @Test
    void givesADepartmentOneColour() {
        assertEquals(Map.of("CS1", 0, "MA1", 1, "CS2", 0), Hues.of(List.of("CS1", "MA1", "CS2")));
    }

    @Test
    void keepsADepartmentsCoursesApartWhenAStrangerJoinsThem() {
        assertEquals(
                Map.of("GEO1", 0, "GEO2", 1, "GEO3", 2, "MA1", 3), Hues.of(List.of("GEO1", "GEO2", "GEO3", "MA1")));
    }
}
