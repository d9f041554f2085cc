package org.uctp.cli.terminal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private static String use(int columns) {
        StringWriter err = new StringWriter();
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err), columns)) {
            bar.show(0.5, () -> "penalty 12");
            bar.println("a run ended");
        }
        return err.toString().replace("\r\033[K", "<clear>");
    }

    @Test
    void staysBelowOtherLinesFitsTheTerminalAndLeavesNoTrace() {
        String bar = "[############------------] 50%  penalty";
        assertEquals("<clear>" + bar + "<clear>a run ended\n" + bar + "<clear>", use(40));
    }

    @Test
    void isAbsentWithoutATerminal() {
        assertEquals("a run ended\n", use(0));
    }
}
