package org.uctp.dsl.syntax;

import static org.uctp.dsl.syntax.Wording.shown;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uctp.dsl.syntax.Mistake.Repair;
import org.uctp.dsl.syntax.Token.Shape;

/** Says what the writer most likely did wrong where the text leaves the grammar, and how to mend it. */
final class Explanation {
    private static final String MOMENT = "([0-9]{1,2}(?::[0-9]{2})?)";
    private static final Pattern DASHED_RANGE = Pattern.compile(MOMENT + "-" + MOMENT);
    private static final Pattern DOTTED_CLOCK = Pattern.compile("([0-9]{1,2})[.h]([0-9]{2})");
    private static final Set<String> DASHES = Set.of("-", "–", "—");
    /** Words that English has before a name, and the language has not. */
    private static final Set<String> FILLERS = Set.of("a", "an", "the", "on", "every", "room", "course", "lecturer");

    private static final String NO_STUDENT_TIMES =
            "a single student cannot rule out times; declare a group of 1 instead";
    /** By a declaration's keyword and a word that it lacks, how the language says that instead. */
    private static final Map<String, String> OTHER_WAYS = Map.of(
            "student unavailable", NO_STUDENT_TIMES,
            "student avoids", NO_STUDENT_TIMES,
            "room avoids", "a room cannot avoid times, but it can be 'unavailable'",
            "lecturer teaches", "a course names its lecturers; add 'taught by' to each course instead",
            "lecturer available", "say when the lecturer is 'unavailable' instead",
            "course before", "say instead that the other course comes 'after' this one",
            "course at", "a course's time is fixed by a line of its own, like: pin CS101 at Mon 1");

    private final Words words;
    private final QuoteMistakes quotes;

    Explanation(Words words) {
        this.words = words;
        quotes = new QuoteMistakes(words);
    }

    static Mistake openComment(Token comment) {
        return new Mistake(
                comment.offset(), comment.offset() + 2, "this comment is never closed; end it with */", List.of());
    }

    static Mistake misspelt(Token word, Symbol meant) {
        String message = shown(word.text()) + " is not understood here; did you mean " + shown(meant.keyword()) + "?";
        return respell(word, message, meant.keyword());
    }

    /** The declaration stops after this word, though more must follow. */
    static Mistake unfinished(Token last) {
        String missing = Wording.oneOf(last.symbol().orElseThrow().followers());
        if (last.is(",")) {
            return Mistake.at(last, "the list ends with a comma; remove it, or add " + missing, removal(last));
        }
        return Mistake.at(last, shown(last.text()) + " must be followed by " + missing);
    }

    /** The word cannot stand at this place of the declaration that starts at {@code first}. */
    Mistake unexpected(int first, int index, Symbol place) {
        Token word = words.get(index);
        if (word.text().equals("#") && (index == 0 || !words.touchesLast(index))) {
            return respell(word, "a comment starts with //, not with #", "//");
        }
        if (index == first) {
            return Mistake.at(
                    word,
                    shown(word.text()) + " starts no declaration; start with " + Wording.oneOf(place.followers()));
        }
        String keyword = words.get(first).symbol().orElseThrow().keyword();
        return quotes.unclosed(index)
                .or(() -> Optional.ofNullable(OTHER_WAYS.get(keyword + " " + word.text()))
                        .map(way -> Mistake.at(word, way)))
                .or(() -> misspeltTime(index, place))
                .or(() -> quotes.signInName(index, place))
                .or(() -> needlessSign(index, place))
                .or(() -> filler(index, place))
                .or(() -> quotes.spaceInText(index, place))
                .or(() -> missingComma(index, place))
                .orElseGet(() -> misplaced(keyword, index, place));
    }

    private Optional<Mistake> misspeltTime(int index, Symbol place) {
        Token word = words.get(index);
        Matcher range = DASHED_RANGE.matcher(word.text());
        Matcher clock = DOTTED_CLOCK.matcher(word.text());
        if (place.takes(Token.Type.CLOCK) && place.type() == Token.Type.NAME && range.matches()) {
            String spelling = range.group(1) + " to " + range.group(2);
            return Optional.of(respell(word, "write a range as " + spelling, spelling));
        }
        if (place.takes(Token.Type.CLOCK) && clock.matches()) {
            String spelling = clock.group(1) + ":" + clock.group(2);
            return Optional.of(respell(word, "write a clock time with a colon: " + spelling, spelling));
        }
        if (DASHES.contains(word.text()) && place.next("to").isPresent()) {
            Repair repair =
                    new Repair("Write 'to'", word.offset(), word.end(), words.touchesLast(index) ? " to " : "to");
            return Optional.of(Mistake.at(word, "write a range with 'to'", repair));
        }
        if (word.shape() == Shape.CLOCK && place.next("daily").isPresent()) {
            return Optional.of(Mistake.at(word, "each time starts with its own day, or with 'daily'"));
        }
        return Optional.empty();
    }

    private Optional<Mistake> needlessSign(int index, Symbol place) {
        Token word = words.get(index);
        if (word.shape() != Shape.SIGN) {
            return Optional.empty();
        }
        if (words.fits(index + 1, place)) {
            return Optional.of(needless(word));
        }
        return words.lacksComma(index + 1, place)
                ? Optional.of(respell(word, "separate the items with a comma", ","))
                : Optional.empty();
    }

    /** As in {@code needs a projector} or {@code in room A101}. */
    private Optional<Mistake> filler(int index, Symbol place) {
        Token before = words.get(index - 1);
        boolean isFiller = place.type() == Token.Type.NAME && !place.declares() && FILLERS.contains(before.text());
        return isFiller && words.continuesLine(index) && words.get(index).isName()
                ? Optional.of(needless(before))
                : Optional.empty();
    }

    private Optional<Mistake> missingComma(int index, Symbol place) {
        Token word = words.get(index);
        Token before = words.get(index - 1);
        if (word.text().equals("and") && words.continuesLine(index + 1) && words.lacksComma(index + 1, place)) {
            Repair repair = new Repair("Change to a comma", before.end(), word.end(), ",");
            return Optional.of(Mistake.at(word, "separate the items with a comma, not with 'and'", repair));
        }
        boolean isItem =
                place.next(",").filter(comma -> words.fits(index, comma)).isPresent();
        if (!words.lacksComma(index, place) && (!isItem || word.looksLikeKeyword())) {
            return Optional.empty();
        }
        String message = "a comma is missing between " + shown(before.text()) + " and " + shown(word.text());
        Repair comma = new Repair("Add a comma", before.end(), before.end(), ",");
        if (!place.declares() || before.shape() != Shape.WORD || word.shape() != Shape.WORD) {
            return Optional.of(Mistake.at(word, message, comma));
        }
        Repair asOne = quotes.quoting(index - 1, index, "a name").repairs().get(0);
        return Optional.of(
                Mistake.at(word, message + "; if they are one name, write " + shown(asOne.text()), comma, asOne));
    }

    private Mistake misplaced(String keyword, int index, Symbol place) {
        Token word = words.get(index);
        String found = shown(word.text());
        List<Symbol> choices = place.followers().stream()
                .filter(symbol -> !symbol.startsDeclaration())
                .toList();
        if (!place.mayEnd()) {
            String before = shown(words.get(index - 1).text());
            return Mistake.at(word, before + " must be followed by " + Wording.oneOf(choices) + ", not by " + found);
        }
        String way = choices.isEmpty() ? "remove it" : "go on with " + Wording.oneOf(choices);
        return Mistake.at(word, found + " does not belong in this " + keyword + " declaration; " + way);
    }

    private static Mistake needless(Token word) {
        return Mistake.at(word, shown(word.text()) + " does not belong here; remove it", removal(word));
    }

    private static Mistake respell(Token word, String message, String spelling) {
        return Mistake.respelling(word.offset(), word.end(), message, spelling);
    }

    private static Repair removal(Token word) {
        String what = word.text().equals(",") ? "the comma" : shown(word.text());
        return new Repair("Remove " + what, word.offset(), word.end(), "");
    }
}
