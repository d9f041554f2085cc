package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class FormatCommandTest extends CommandTestBase {
    private static final String UNTIDY = "room   R  seats 5 // the only one\n";

    @Test
    void checksWithoutWritingAndThenRewrites() throws IOException {
        write("p.uctp", UNTIDY);
        assertEquals(new Output(1, "~/p.uctp is not formatted.\n", ""), uctp("format --check ~/p.uctp"));
        assertEquals(UNTIDY, read("p.uctp"));
        assertEquals(new Output(0, "Formatted ~/p.uctp.\n", ""), uctp("format ~/p.uctp"));
        assertEquals("room R seats 5 // the only one\n", read("p.uctp"));
        assertEquals(new Output(0, "", ""), uctp("format --check ~/p.uctp"));
    }

    @Test
    void leavesEveryFileAloneWhenOneCannotBeRead() throws IOException {
        write("good.uctp", UNTIDY);
        write("bad.uctp", "room   R seats many");
        uctp("format ~/good.uctp ~/bad.uctp").assertRefused("~/bad.uctp:1:16: error: ");
        assertEquals(UNTIDY, read("good.uctp"));
    }

    @Test
    void formatsAFileWhoseOnlyMistakeIsAName() throws IOException {
        write("p.uctp", "student  s1 takes Unknown\n");
        uctp("format ~/p.uctp").assertExit(0);
        assertEquals("student s1 takes Unknown\n", read("p.uctp"));
    }
}
