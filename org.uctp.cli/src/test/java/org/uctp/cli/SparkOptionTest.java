package org.uctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is refused before Spark starts. The module org.uctp.spark tests the rest. */
class SparkOptionTest extends CommandTestBase {
    @BeforeEach
    void writeProblem() throws IOException {
        write("p.uctp", PAIR);
    }

    @AfterEach
    void nothingIsWritten() throws IOException {
        assertEquals(List.of("p.uctp"), files());
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    }

    private static int closedPort() throws IOException {
        try (ServerSocket socket = listen()) {
            return socket.getLocalPort();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.1:PORT",
                "http://127.0.0.1:PORT",
                "spark://",
                "spark://127.0.0.1",
                "spark://127.0.0.1:seven",
                "spark://127.0.0.1:99999",
                "spark://127.0.0.1:PORT/",
                "spark://127.0.0.1:PORT,",
                "spark://me@127.0.0.1:PORT",
                "local[0]",
                "local[2"
            })
    void refusesAMalformedMaster(String pattern) throws IOException {
        String master = pattern.replace("PORT", Integer.toString(closedPort()));
        uctp("solve ~/p.uctp --spark " + master)
                .assertRefused("'" + master + "' is not a Spark master; write it like spark://HOST:7077");
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve ~/p.uctp", "bench ~/p.uctp --out ~/study"})
    void refusesAMasterThatIsNotRunning(String command) throws IOException {
        String master = "spark://127.0.0.1:" + closedPort();
        uctp(command + " --spark " + master).assertRefused("no Spark master answers at " + master + "; check");
    }

    @Test
    void isContentWithAStandbyAndThenFindsThatTheOrdinaryCommandLineHasNoSpark() throws IOException {
        try (ServerSocket standby = listen()) {
            uctp("solve ~/p.uctp --spark spark://127.0.0.1:" + closedPort() + ",127.0.0.1:" + standby.getLocalPort())
                    .assertRefused("this jar has no Spark in it");
        }
    }

    @Test
    void refusesOptionsThatAClusterWouldIgnore() {
        uctp("solve ~/p.uctp --spark local --from ~/t.sln").assertRefused("--from revises on this machine");
        uctp("bench ~/p.uctp --out ~/s --spark local[2] --threads 1").assertRefused("spark:// master only");
    }
}
