package org.uctp.dsl.syntax;

import static org.uctp.dsl.syntax.Wording.shown;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.uctp.dsl.syntax.Mistake.Repair;
import org.uctp.dsl.syntax.Token.Shape;

/** Says what the writer most likely did wrong where the text leaves the grammar, and how to mend it. */
final class Explanation {
    private static final Pattern DASHED_RANGE =
            Pattern.compile("([0-9]{1,2}(?::[0-9]{2})?)-([0-9]{1,2}(?::[0-9]{2})?)");
    private static final Pattern DOTTED_CLOCK = Pattern.compile("([0-9]{1,2})[.h]([0-9]{2})");
    private static final Set<String> DASHES = Set.of("-", "–", "—");

    private final String text;
    private final List<Token> words;
    private Set<String> quotedInText;

    Explanation(String text, List<Token> words) {
        this.text = text;
        this.words = words;
    }

    static Mistake openComment(Token comment) {
        return new Mistake(
                comment.offset(), comment.offset() + 2, "this comment is never closed; end it with */", List.of());
    }

    static Mistake wrongQuotes(Token token) {
        String spelling = NameSyntax.quote(token.value());
        String message = "only straight double quotes work here; write " + shown(spelling);
        return Mistake.respelling(token.offset(), token.end(), message, spelling);
    }

    static Mistake misspelt(Token word, Symbol meant) {
        String message = shown(word.text()) + " is not understood here; did you mean " + shown(meant.keyword()) + "?";
        return Mistake.respelling(word.offset(), word.end(), message, meant.keyword());
    }

    /** The declaration stops after this word, though more must follow. */
    Mistake unfinished(int index) {
        Token last = words.get(index);
        String missing = Wording.oneOf(last.symbol().orElseThrow().followers());
        if (last.is(",")) {
            return Mistake.at(last, "the list ends with a comma; remove it, or add " + missing, removal(last));
        }
        return Mistake.at(last, shown(last.text()) + " must be followed by " + missing);
    }

    /** The word cannot stand at this place of the declaration that starts at {@code first}. */
    Mistake unexpected(int first, int index, Symbol place) {
        Token word = words.get(index);
        return openQuote(index)
                .or(() -> index == first ? Optional.of(noDeclaration(word, place)) : Optional.empty())
                .or(() -> misspeltTime(word, place))
                .or(() -> signInName(index, place))
                .or(() -> needlessSign(index, place))
                .or(() -> unquotedText(index, place))
                .or(() -> missingComma(index, place))
                .orElseGet(() -> misplaced(first, index, place));
    }

    /** Whether the word seems to start something new, rather than to go on with the line before. */
    boolean standsAlone(int index, Symbol place) {
        return isAtMargin(words.get(index)) && !lacksComma(index, place);
    }

    boolean isAtMargin(Token word) {
        return word.offset() == 0 || "\r\n".indexOf(text.charAt(word.offset() - 1)) >= 0;
    }

    /** Whether a comma before the word would make it an item of the list, with the text going on after it. */
    boolean lacksComma(int index, Symbol place) {
        return place.next(",")
                .map(comma -> comma.next(words.get(index)))
                .filter(item -> index + 1 == words.size() || item.next(words.get(index + 1)) != null)
                .isPresent();
    }

    /** A missing quote pairs up the others on its line wrongly, so the fault shows anywhere before the last one. */
    private Optional<Mistake> openQuote(int index) {
        Token last = words.get(lineEnd(index) - 1);
        if (last.shape() != Shape.OPEN_QUOTE) {
            return Optional.empty();
        }
        boolean pairedWrongly = index > 0
                && !words.get(index).startsLine()
                && words.get(index - 1).shape() == Shape.QUOTED;
        Token open = pairedWrongly ? words.get(index - 1) : last;
        return Optional.of(Mistake.at(open, "a double quote on this line is not closed; add the missing \""));
    }

    private static Mistake noDeclaration(Token word, Symbol start) {
        if (word.text().equals("#")) {
            return Mistake.respelling(word.offset(), word.end(), "a comment starts with //, not with #", "//");
        }
        return Mistake.at(
                word, shown(word.text()) + " starts no declaration; start with " + Wording.oneOf(start.followers()));
    }

    private static Optional<Mistake> misspeltTime(Token word, Symbol place) {
        boolean takesClock = place.followers().stream().anyMatch(symbol -> symbol.type() == Token.Type.CLOCK);
        Matcher range = DASHED_RANGE.matcher(word.text());
        Matcher clock = DOTTED_CLOCK.matcher(word.text());
        if (takesClock && place.nameKind().isPresent() && range.matches()) {
            return Optional.of(respell(word, "write a range as ", range.group(1) + " to " + range.group(2)));
        }
        if (takesClock && clock.matches()) {
            return Optional.of(
                    respell(word, "write a clock time with a colon: ", clock.group(1) + ":" + clock.group(2)));
        }
        if (DASHES.contains(word.text()) && place.next("to").isPresent()) {
            return Optional.of(Mistake.respelling(word.offset(), word.end(), "write a range with 'to'", "to"));
        }
        return Optional.empty();
    }

    /** As in {@code R&D}, {@code C++} or {@code Europe/Berlin}. */
    private Optional<Mistake> signInName(int index, Symbol place) {
        Token word = words.get(index);
        Token before = words.get(index - 1);
        boolean continuesName = before.nameKind().isPresent() && before.shape() == Shape.WORD && touches(index);
        boolean startsName = place.followers().stream().anyMatch(symbol -> symbol.type() == Token.Type.NAME);
        if (word.isName() || ",;".contains(word.text()) || !(continuesName || startsName)) {
            return Optional.empty();
        }
        int last = index;
        while (last + 1 < words.size()
                && touches(last + 1)
                && !words.get(last + 1).text().equals(",")) {
            last++;
        }
        if (last == index
                && word.shape() == Shape.SIGN
                && (!continuesName || word.text().equals(":"))) {
            return Optional.empty();
        }
        String sign = shown(word.shape() == Shape.CLOCK ? ":" : word.text());
        return Optional.of(quoting(continuesName ? index - 1 : index, last, "a name with " + sign + " in it"));
    }

    private Optional<Mistake> needlessSign(int index, Symbol place) {
        Token word = words.get(index);
        if (word.shape() != Shape.SIGN) {
            return Optional.empty();
        }
        if (word.text().equals("#")) {
            return Optional.of(noDeclaration(word, place));
        }
        if (index + 1 == words.size() ? place.mayEnd() : place.next(words.get(index + 1)) != null) {
            String sign = word.text().equals(",") ? "a comma" : shown(word.text());
            return Optional.of(Mistake.at(word, sign + " does not belong here; remove it", removal(word)));
        }
        return lacksComma(Math.min(index + 1, words.size() - 1), place)
                ? Optional.of(Mistake.respelling(word.offset(), word.end(), "separate the items with a comma", ","))
                : Optional.empty();
    }

    /** As in {@code room Lab 2 seats 24} or {@code timetable Autumn term}. */
    private Optional<Mistake> unquotedText(int index, Symbol place) {
        Token word = words.get(index);
        if (word.shape() != Shape.WORD || word.startsLine()) {
            return Optional.empty();
        }
        boolean takesTitle = place.followers().stream().anyMatch(symbol -> symbol.type() == Token.Type.TEXT);
        if (takesTitle && !place.mayEnd()) {
            return Optional.of(quoting(index, lineEnd(index) - 1, "a title"));
        }
        if (place.nameKind().isEmpty() || words.get(index - 1).shape() != Shape.WORD) {
            return Optional.empty();
        }
        int end = index + 1;
        while (isOnSameLine(end) && words.get(end).shape() == Shape.WORD && !startsClause(end, place)) {
            end++;
        }
        Mistake name = quoting(index - 1, end - 1, "a name with a space");
        if (isQuotedElsewhere(index - 1, end - 1)) {
            return Optional.of(name);
        }
        boolean goesOn = !isOnSameLine(end) || place.next(words.get(end)) != null;
        if (!place.declares() || !goesOn || place.next(",").isPresent() || lacksKeyword(index, end, place)) {
            return Optional.empty();
        }
        if (!takesTitle) {
            return Optional.of(name);
        }
        Mistake title = quoting(index, end - 1, "a title");
        String message = title.message() + ", or " + shown(name.repairs().get(0).text()) + " if that is the name";
        List<Repair> repairs = List.of(title.repairs().get(0), name.repairs().get(0));
        return Optional.of(new Mistake(title.offset(), title.end(), message, repairs));
    }

    /** As in {@code room A 30} or {@code room A 30 has projector}: a number that no clause on the line takes up. */
    private boolean lacksKeyword(int index, int end, Symbol place) {
        Token word = words.get(index);
        return place.followers().stream()
                .filter(symbol ->
                        symbol.keyword().equals("seats") || symbol.keyword().equals("of"))
                .filter(symbol -> symbol.next(word) != null)
                .anyMatch(symbol -> words.subList(end, lineEnd(index)).stream()
                        .noneMatch(later -> later.text().equals(symbol.keyword())));
    }

    private Optional<Mistake> missingComma(int index, Symbol place) {
        Token word = words.get(index);
        Token before = words.get(index - 1);
        if (word.text().equals("and") && isOnSameLine(index + 1) && lacksComma(index + 1, place)) {
            Repair repair = new Repair("Change to a comma", before.end(), word.end(), ",");
            return Optional.of(Mistake.at(word, "separate the items with a comma, not with 'and'", repair));
        }
        if (!lacksComma(index, place) && !(isOnSameLine(index + 1) && lacksCommas(index, place))) {
            return Optional.empty();
        }
        String message = "a comma is missing between " + shown(before.text()) + " and " + shown(word.text());
        Repair comma = new Repair("Add a comma", before.end(), before.end(), ",");
        if (!place.declares() || before.shape() != Shape.WORD || word.shape() != Shape.WORD) {
            return Optional.of(Mistake.at(word, message, comma));
        }
        Repair quotes = quoting(index - 1, index, "").repairs().get(0);
        return Optional.of(
                Mistake.at(word, message + "; if they are one name, write " + shown(quotes.text()), comma, quotes));
    }

    /** As in {@code takes A B C}: names to the end of the line, none of which is a word of the language. */
    private boolean lacksCommas(int index, Symbol place) {
        return place.next(",")
                        .filter(comma -> comma.next(words.get(index)) != null)
                        .isPresent()
                && words.get(index).text().chars().anyMatch(c -> !Character.isLowerCase(c));
    }

    private Mistake misplaced(int first, int index, Symbol place) {
        Token word = words.get(index);
        String found = shown(word.text());
        List<Symbol> choices = place.followers().stream()
                .filter(symbol -> !symbol.startsDeclaration())
                .toList();
        if (!place.mayEnd()) {
            String before = shown(words.get(index - 1).text());
            return Mistake.at(word, before + " must be followed by " + Wording.oneOf(choices) + ", not by " + found);
        }
        String keyword = words.get(first).symbol().orElseThrow().keyword();
        if (keyword.equals("student") && Set.of("unavailable", "avoids").contains(word.text())) {
            return Mistake.at(word, "a single student cannot rule out times; declare a group of 1 instead");
        }
        if (keyword.equals("lecturer") && word.text().equals("teaches")) {
            return Mistake.at(word, "lecturers are named by their courses; add 'taught by' to each course instead");
        }
        String way = choices.isEmpty() ? "remove it" : "go on with " + Wording.oneOf(choices);
        return Mistake.at(word, found + " does not belong in this " + keyword + " declaration; " + way);
    }

    private Mistake quoting(int first, int last, String what) {
        String spelling = NameSyntax.quote(between(first, last));
        String message = what + " needs double quotes; write " + shown(spelling);
        return Mistake.respelling(words.get(first).offset(), words.get(last).end(), message, spelling);
    }

    private static Mistake respell(Token word, String advice, String spelling) {
        return Mistake.respelling(word.offset(), word.end(), advice + spelling, spelling);
    }

    private static Repair removal(Token word) {
        return new Repair("Remove " + shown(word.text()), word.offset(), word.end(), "");
    }

    private boolean isQuotedElsewhere(int first, int last) {
        if (quotedInText == null) {
            quotedInText = words.stream()
                    .filter(word -> word.shape() == Shape.QUOTED)
                    .map(Token::value)
                    .collect(Collectors.toSet());
        }
        return quotedInText.contains(NameSyntax.value(between(first, last)));
    }

    private boolean startsClause(int index, Symbol place) {
        return place.next(words.get(index).text())
                .filter(keyword -> !keyword.startsDeclaration())
                .filter(keyword ->
                        keyword.mayEnd() || (index + 1 < words.size() && keyword.next(words.get(index + 1)) != null))
                .isPresent();
    }

    private String between(int first, int last) {
        return text.substring(words.get(first).offset(), words.get(last).end());
    }

    private boolean touches(int index) {
        return words.get(index - 1).end() == words.get(index).offset();
    }

    private boolean isOnSameLine(int index) {
        return index < words.size() && !words.get(index).startsLine();
    }

    /** The index after the last word on this word's line. */
    private int lineEnd(int index) {
        int end = index + 1;
        while (isOnSameLine(end)) {
            end++;
        }
        return end;
    }
}
