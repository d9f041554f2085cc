package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.uctp.solver.Parameter;

class UsageTest extends CommandTestBase {
    @Test
    void listsTheCommandsWhenGivenNone() {
        uctp("").assertRefused("solve");
        uctp("--help").assertExit(0).assertPrints("bench").assertPrints("ide [FILE]");
    }

    @ParameterizedTest
    @EnumSource
    void offersEveryParameterToSolveAndBench(Parameter parameter) {
        uctp("solve --help").assertExit(0).assertPrints("--" + parameter.id() + "=N");
        uctp("help bench").assertExit(0).assertPrints("--" + parameter.id() + "=N");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove ~/p.uctp                             | there is no command 'slove'; did you mean 'solve'?
            solve                                      | missing required parameter: 'FILE'
            solve ~/p.uctp extra                       | 'extra' is one argument too many
            solve ~/p.uctp --tim 5                     | there is no option '--tim'; did you mean '--time'?
            solve ~/p.uctp --time soon                 | 'soon' is not a time; write it like 30s
            solve ~/p.uctp --time 0s                   | the time must be more than 0
            solve ~/p.uctp --seed x                    | 'x' is not a whole number
            solve ~/p.uctp --birds 99999999999         | '99999999999' is out of range
            solve ~/p.uctp --birds 0                   | birds must be from 1 to 1000, not 0
            solve ~/p.uctp --threads 0                 | the threads must be from 1
            solve ~/p.uctp --iterations -1             | the iterations must be at least 1
            solve ~/p.uctp --algorithm best            | there is no algorithm 'best'; there are tuned, mmbo and mbo
            solve ~/p.uctp --tours 3                   | --tours is a parameter of mbo, not of tuned
            solve ~/p.uctp --algorithm mbo --shared 9  | neighbours must be at least 19
            solve ~/p.uctp --algorithm mbo --from ~/t  | --from revises with tuned, not with mbo
            solve ~/absent.uctp                        | ~/absent.uctp
            bench ~/p.uctp                             | missing required option: '--out=DIR'
            bench ~/p.uctp --out ~/d --runs 0          | --runs must be from 1 to 10000, but is 0
            bench ~/p.uctp --out ~/d --algorithm ,     | --algorithm names no algorithm
            bench ~/p.uctp --out ~/p.uctp/d            | cannot write to it: not a directory
            bench ~/p.uctp --out ~/d --threads 0       | --threads must be at least 1
            bench ~/p.uctp ~/p.uctp --out ~/d          | would both be the instance p
            bench ~/p.uctp --out ~/p.uctp              | this is a file; give --out a folder
            """)
    void refusesBadUsageInPlainWordsAndWritesNothing(String command, String message) throws IOException {
        write("p.uctp", PAIR);
        Output output = uctp(command);
        output.assertRefused(message);
        assertFalse(output.err().contains("Exception"), output.err());
        assertEquals(List.of("p.uctp"), files());
    }
}
