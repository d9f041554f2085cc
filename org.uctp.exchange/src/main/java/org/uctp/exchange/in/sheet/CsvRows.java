package org.uctp.exchange.in.sheet;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Predicate;

/** Splits a text into rows. It holds one at a time, and stops at one so long that it could fill the memory. */
final class CsvRows {
    private static final int LONGEST_ROW = 1_000_000;

    /** Why the text stops being CSV in a row. */
    record Fault(int row, String cause) {}

    private int number;
    private int rowLength;

    private CsvRows(int rowsBefore) {
        number = rowsBefore;
    }

    static Optional<Fault> read(Reader text, char separator, Skim skim, Predicate<Row> visitor) throws IOException {
        if (skim.equals(Skim.NONE)) {
            return new CsvRows(0).split(text, separator, visitor);
        }
        CsvSkimmer skimmer = new CsvSkimmer(separator, skim);
        Reader rest = skimmer.skim(text);
        return new CsvRows(skimmer.rows()).split(rest, separator, visitor);
    }

    private Optional<Fault> split(Reader text, char separator, Predicate<Row> visitor) throws IOException {
        Iterator<Row> records = CsvReader.builder()
                .fieldSeparator(separator)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .build(new CsvCells(number), new Measured(text))
                .iterator();
        try {
            while (records.hasNext()) {
                Row row = records.next();
                number = row.number();
                rowLength = 0;
                if (row.cells().size() > Sheet.MOST_COLUMNS) {
                    return Optional.of(
                            new Fault(number, "a row can have 16,384 cells at most; list one enrolment a row"));
                }
                if (!row.isEmpty() && !isFence(row) && !visitor.test(row)) {
                    break;
                }
            }
            return Optional.empty();
        } catch (UncheckedIOException e) {
            if (rowLength <= LONGEST_ROW) {
                throw e.getCause();
            }
            return Optional.of(new Fault(
                    number + 1, "a row can have 1,000,000 characters at most; look for a quote that is never closed"));
        } catch (CsvParseException e) {
            return Optional.of(fault(e));
        }
    }

    /** The lines around a table that was copied from Markdown. */
    private static boolean isFence(Row row) {
        return row.cells().size() == 1
                && row.cell(0).startsWith("`")
                && row.cell(0).matches("```[a-z]*");
    }

    private Fault fault(CsvParseException refusal) {
        if (refusal.getCause() instanceof Error failure) { // The parser wraps even a lack of memory.
            throw failure;
        }
        return new Fault(
                number + 1,
                "a cell of this row starts with a double quote but does not end with one; close it, and double"
                        + " each quote inside it");
    }

    /** Counts what the parser has taken since the last row. */
    private final class Measured extends FilterReader {
        Measured(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            rowLength += Math.max(0, count);
            if (rowLength > LONGEST_ROW) {
                throw new IOException("the row is too long");
            }
            return count;
        }
    }
}
