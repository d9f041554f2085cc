package org.uctp.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names tokens and places in the grammar as a timetabler would. */
final class Wording {
    private static final int LONGEST_SHOWN = 40;
    private static final Set<String> SINGULARS = Set.of("time", "period", "minute");

    private Wording() {}

    /** Text from the file, shortened, and set off from the sentence around it. */
    static String shown(String text) {
        int first = text.codePointAt(0);
        if (text.length() == Character.charCount(first) && isInvisible(first)) {
            return String.format(Locale.ROOT, "the invisible character U+%04X", first);
        }
        if (text.equals(",") || text.equals("'")) {
            return text.equals(",") ? "a comma" : "an apostrophe";
        }
        String brief = text.codePointCount(0, text.length()) > LONGEST_SHOWN
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "..."
                : text;
        return first == '"' ? brief : "'" + brief + "'";
    }

    /** What may stand at any of these places, as in {@code a day or 'daily'}. */
    static String oneOf(List<Symbol> symbols) {
        List<String> choices = symbols.stream()
                .filter(symbol -> !SINGULARS.contains(symbol.keyword()))
                .map(Wording::of)
                .distinct()
                .toList();
        int last = choices.size() - 1;
        return last < 1 ? choices.get(0) : String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    static String of(Symbol symbol) {
        return switch (symbol.type()) {
            case NAME -> {
                String kind = symbol.nameKind().orElseThrow().word();
                yield symbol.declares() ? "the " + kind + "'s name" : "a " + kind;
            }
            case TEXT -> "a title in double quotes";
            case NUMBER -> "a whole number";
            case CLOCK -> "a clock time like 09:00";
            case DATE -> "a date like 2027-09-21";
            default -> shown(symbol.phrase());
        };
    }

    private static boolean isInvisible(int c) {
        return Character.isISOControl(c) || Character.getType(c) == Character.FORMAT;
    }
}
