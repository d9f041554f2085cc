package org.uctp.cli.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uctp.cli.terminal.Refusal;
import org.uctp.dsl.files.BadFileException;

class PublishedTest {
    @TempDir
    Path folder;

    private Published read(String text) throws IOException, BadFileException {
        return Published.read(Files.writeString(folder.resolve("p.csv"), text), Assertions::fail);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "instance,source,best,mean\nlarge,Goh 2020,164,200.2\n",
                "\uFEFFInstance;Source;Best;Mean\r\n;;;\r\nLarge.tim;Goh\u00A02020;164;200,2",
                "instance,source,best,mean\nlarge,Goh 2020,164,2.002E+02\nsmall,Goh 2020,n/a,-",
                "Results\n\nmean\tbest\tnote\tsource\tinstance\n200.2\t164\t\t\"Goh 2020\"\t large \n"
            })
    void readsTheFileAsSpreadsheetsSaveIt(String text) throws Exception {
        assertEquals(
                Optional.of(new Published.Figures("164", "200.2")), read(text).figures("large", "Goh 2020"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            large,Goh,low,        | :3:1: error: best is "low"
            large,Goh,"1,015",    | :3:1: error: best is "1,015"
            large,Goh,164,200,2   | :3:1: error: this row has more cells
            large,,164,200        | :3:1: error: this row lacks its instance or its source
            small,Goh,1,1         | :3:1: error: Goh has two rows for small
            """)
    void refusesABadRowAtItsLine(String row, String message) {
        Refusal refusal = assertThrows(Refusal.class, () -> read("instance,source,best,mean\nsmall,Goh,0,0\n" + row));
        assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
    }

    @Test
    void refusesAQuoteThatIsNeverClosedAtItsLine() {
        String message = assertThrows(BadFileException.class, () -> read("instance,source,best\nlarge,\"Goh,164"))
                .getMessage();
        assertTrue(message.contains(":2:1: error: a cell of this row starts with a double quote"), message);
    }

    @Test
    void readsWindowsAccentsAndSaysSo() throws Exception {
        Path file = Files.writeString(
                folder.resolve("p.csv"), "instance;source;best\nlarge;Müller;164\n", StandardCharsets.ISO_8859_1);
        List<String> warnings = new ArrayList<>();
        assertEquals(List.of("Müller"), Published.read(file, warnings::add).sources(List.of("large")));
        assertTrue(warnings.get(0).contains("read as Windows-1252"), warnings.get(0));
    }
}
