package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** What a command returned and printed. */
record Output(int exit, String out, String err) {
    Output assertExit(int expected) {
        assertEquals(expected, exit, this::toString);
        return this;
    }

    Output assertPrints(String part) {
        assertTrue(out.contains(part), () -> "expected on standard output: " + part + "\n" + this);
        return this;
    }

    Output assertComplains(String part) {
        assertTrue(err.contains(part), () -> "expected on standard error: " + part + "\n" + this);
        return this;
    }

    void assertRefused(String part) {
        assertExit(2).assertComplains(part);
        assertEquals("", out);
    }

    JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
