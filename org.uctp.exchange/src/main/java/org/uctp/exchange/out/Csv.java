package org.uctp.exchange.out;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.uctp.exchange.FormulaGuard;

/** Writes CSV that a spreadsheet opens as it is meant. */
public final class Csv {
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    private Csv() {}

    /**
     * The rows as text. Numbers stay numbers, and no string can become a formula. Excel reads accents only after a
     * byte-order mark, and some programs stumble over one, so there is one only where it is needed.
     */
    public static String print(List<? extends List<?>> rows) {
        StringBuilder text = new StringBuilder();
        for (List<?> row : rows) {
            Object[] cells = row.stream()
                    .map(cell -> cell instanceof String name ? FormulaGuard.guard(name) : cell)
                    .toArray();
            text.append(CSVFormat.RFC4180.format(cells)).append(CSVFormat.RFC4180.getRecordSeparator());
        }
        return (text.chars().allMatch(c -> c < 0x80) ? "" : BYTE_ORDER_MARK) + text;
    }
}
