package org.uctp.exchange.out;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.uctp.exchange.FormulaGuard;

/** Writes CSV that a spreadsheet opens as it is meant. */
public final class Csv {
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    /** Readers drop space around a cell unless it is inside quotes. */
    private static final QuoteStrategy KEEPING_SPACE = new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String cell) {
            return !cell.equals(cell.strip());
        }
    };

    private Csv() {}

    /**
     * The rows as text. Numbers stay numbers, and no string can become a formula. Excel reads accents only after a
     * byte-order mark, and some programs stumble over one, so there is one only where it is needed.
     */
    public static String print(List<? extends List<?>> rows) {
        StringWriter written = new StringWriter();
        CsvWriter csv =
                CsvWriter.builder().quoteStrategy(KEEPING_SPACE).bufferSize(0).build(written);
        for (List<?> row : rows) {
            csv.writeRecord(row.stream()
                    .map(cell -> cell instanceof String name ? FormulaGuard.guard(name) : Objects.toString(cell, ""))
                    .toList());
        }
        String text = written.toString();
        return (text.chars().allMatch(c -> c < 0x80) ? "" : BYTE_ORDER_MARK) + text;
    }
}
