package org.uctp.bench.race;

import java.math.BigDecimal;

/**
 * What tells one run from another.
 *
 * @param instance the file's name without its extension
 * @param budget the seconds that it is given
 */
record Entry(String instance, Contender contender, double budget, int threads, int seed) {
    /** What all seeds and instances have in common, as in {@code UCTP, 60 s}. */
    String label() {
        String time = BigDecimal.valueOf(budget).stripTrailingZeros().toPlainString();
        return contender.title + ", " + time + " s" + (threads > 1 ? ", " + threads + " threads" : "");
    }
}
