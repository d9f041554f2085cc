package org.uctp.exchange.in.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.uctp.exchange.in.sheet.Row;

/** Compares headers, whatever their letter case, spaces and punctuation, and finds the row that holds them. */
final class Headers {
    /** Headers that name a row's subject, whatever that is. */
    static final List<String> IDS = List.of("id", "code", "number");

    static final String NAME = "name";
    /** Headers that give a head count, of whatever the row is about. */
    static final List<String> SIZES = List.of("size", "students", "headcount");

    private static final int LONGEST = 60;
    /** A remark in brackets, unless it says that a length is not in periods. */
    private static final Pattern REMARK = Pattern.compile("[(\\[](?!(in )?(min|h))[^)\\]]*[)\\]]");

    private static final Pattern NUMBER_OF = Pattern.compile("^(number|no|num|#)[. _]*(of)?[ _](?=\\p{L})");
    private static final Pattern NUMBER = Pattern.compile("(?<=[ _-])(no|nr|num)\\.?$|#$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final Set<String> KNOWN = Stream.of(
                    Arrays.stream(Meaning.values()).flatMap(meaning -> keysOf(meaning).stream()),
                    IDS.stream(),
                    SIZES.stream(),
                    Stream.of(NAME))
            .flatMap(keys -> keys)
            .collect(Collectors.toUnmodifiableSet());

    private Headers() {}

    /** What is left of a header to compare: {@code Student No.} and {@code student_number} are the same. */
    static String key(String header) {
        if (header.length() > LONGEST) {
            return "";
        }
        String key = Normalizer.normalize(header, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        key = REMARK.matcher(key).replaceAll("").strip();
        key = NUMBER_OF.matcher(key).replaceFirst("");
        key = NUMBER.matcher(key).replaceFirst("number");
        return PUNCTUATION.matcher(key).replaceAll("");
    }

    static List<String> keysOf(Meaning meaning) {
        return meaning.headers().stream().map(Headers::key).toList();
    }

    /** How many different known headers the row has. */
    static int known(Row row) {
        return (int) row.cells().stream()
                .map(Headers::key)
                .filter(KNOWN::contains)
                .distinct()
                .count();
    }

    /** The row with most known headers, and of those the first widest. A title has one cell, so it comes last. */
    static Row find(List<Row> head) {
        List<Row> wide = head.stream().filter(row -> row.filled() > 1).toList();
        List<Row> candidates = new ArrayList<>(wide.isEmpty() ? head : wide);
        // A matrix may leave its corner empty, so a row reaches as far as its last cell.
        candidates.sort(Comparator.comparingInt(Headers::known)
                .thenComparingInt(Headers::reach)
                .reversed());
        return candidates.get(0);
    }

    /** How many columns there are up to the row's last text. */
    static int reach(Row row) {
        int reach = row.cells().size();
        while (reach > 0 && row.cell(reach - 1).isEmpty()) {
            reach--;
        }
        return reach;
    }
}
