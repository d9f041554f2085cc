package org.uctp.exchange.in.table;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What is known of a column before it has a meaning.
 *
 * @param key its header, as {@link Headers#key} leaves it
 * @param values its first cells that are not empty
 */
record Column(String header, String key, List<String> values) {
    private static final Pattern COUNT = Pattern.compile("(0|[1-9]\\d{0,3})([.,]0+)?");
    private static final Pattern NUMBERED = Pattern.compile("\\d+$");

    /** Its key without a number at the end, as that of {@code Course 2} has. */
    String stem() {
        return NUMBERED.matcher(key).replaceFirst("");
    }

    /** Whether its header has a digit, as the ids of courses and students have, and few other headers. */
    boolean isHeadedByCode() {
        return key.chars().anyMatch(Character::isDigit);
    }

    /** One odd cell among ticks is a mistake to report, and does not make it another kind of column. */
    boolean holdsTicks() {
        return 2 * values.stream().filter(Ticks::isAnswer).count() >= values.size();
    }

    boolean hasTick() {
        return holdsTicks() && values.stream().anyMatch(Ticks::isYes);
    }

    boolean holdsCounts() {
        return 2 * values.stream().filter(COUNT.asMatchPredicate()).count() >= values.size();
    }
}
