package org.uctp.dsl.syntax;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 100;
    private static final int SHORTEST_ABBREVIATION = 3;

    private Spelling() {}

    /** The known word that is fewest slips away, or else one that abbreviates it or that it abbreviates. Letter case costs nothing. */
    public static Optional<String> nearest(String word, Collection<String> known) {
        return nearest(word, known, Math.max(1, (word.length() + 1) / 3)).or(() -> known.stream()
                .filter(candidate -> abbreviates(candidate, word) || abbreviates(word, candidate))
                .findFirst());
    }

    /** The range that a word like {@code Mon-Fri} was meant to be. */
    public static Optional<String> range(String word, Collection<String> known) {
        List<String> ends = List.of(word.split("-"));
        return ends.size() == 2 && known.containsAll(ends)
                ? Optional.of(NameSyntax.spell(ends.get(0)) + " to " + NameSyntax.spell(ends.get(1)))
                : Optional.empty();
    }

    private static boolean abbreviates(String brief, String full) {
        return brief.length() >= SHORTEST_ABBREVIATION && full.regionMatches(true, 0, brief, 0, brief.length());
    }

    /** The first of the known words that are fewest slips away, and no more than so many. */
    static Optional<String> nearest(String word, Collection<String> known, int mostSlips) {
        if (word.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String folded = word.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = mostSlips + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - word.length()) < fewest) {
                int slips = slips(folded, candidate.toLowerCase(Locale.ROOT));
                if (slips < fewest) {
                    fewest = slips;
                    best = candidate;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** How many letters must be added, dropped, changed or swapped with their neighbour. */
    private static int slips(String from, String to) {
        int[][] slips = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    slips[i][j] = i + j;
                    continue;
                }
                int changed = slips[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                slips[i][j] = Math.min(changed, 1 + Math.min(slips[i - 1][j], slips[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
                }
            }
        }
        return slips[from.length()][to.length()];
    }
}
