package org.uctp.dsl.syntax;

import static org.uctp.dsl.syntax.Wording.shown;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.syntax.Mistake.Repair;
import org.uctp.dsl.syntax.Token.Shape;

/** Recognises the syntax errors that come from quotes which are missing, unclosed or of the wrong kind. */
final class QuoteMistakes {
    private static final Set<String> SIZE_KEYWORDS = Set.of("seats", "of");

    private final Words words;

    QuoteMistakes(Words words) {
        this.words = words;
    }

    static Mistake wrongKind(Token token) {
        String spelling = NameSyntax.quote(token.value());
        String message = "only straight double quotes work here; write " + shown(spelling);
        return Mistake.respelling(token.offset(), token.end(), message, spelling);
    }

    /** A missing quote pairs up the others on its line wrongly, so the fault shows anywhere before the last one. */
    Optional<Mistake> unclosed(int index) {
        Token last = words.get(words.lineEnd(index) - 1);
        if (last.shape() != Shape.OPEN_QUOTE) {
            return Optional.empty();
        }
        boolean pairedWrongly =
                words.continuesLine(index) && words.get(index - 1).shape() == Shape.QUOTED;
        Token open = pairedWrongly ? words.get(index - 1) : last;
        return Optional.of(Mistake.at(open, "a double quote on this line is not closed; add the missing \""));
    }

    /** As in {@code R&D}, {@code C++} or {@code Europe/Berlin}. */
    Optional<Mistake> signInName(int index, Symbol place) {
        Token word = words.get(index);
        boolean continuesName = place.type() == Token.Type.NAME && isBare(index - 1) && words.touchesLast(index);
        if (word.isName() || ",;".contains(word.text()) || !(continuesName || place.takes(Token.Type.NAME))) {
            return Optional.empty();
        }
        int last = index;
        while (words.touchesLast(last + 1) && !words.get(last + 1).text().equals(",")) {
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

    /** As in {@code room Lab 2 seats 24} or {@code timetable Autumn term}. */
    Optional<Mistake> spaceInText(int index, Symbol place) {
        if (!isBare(index) || !words.continuesLine(index)) {
            return Optional.empty();
        }
        if (place.takes(Token.Type.TEXT) && !place.mayEnd()) {
            return Optional.of(quoting(index, words.lineEnd(index) - 1, "a title"));
        }
        if (place.type() != Token.Type.NAME || !isBare(index - 1)) {
            return Optional.empty();
        }
        int end = index + 1;
        while (words.continuesLine(end) && isBare(end) && !startsClause(end, place)) {
            end++;
        }
        Mistake name = quoting(index - 1, end - 1, "a name with a space");
        if (words.hasQuoted(NameSyntax.value(words.text(index - 1, end - 1)))) {
            return Optional.of(name);
        }
        if (!place.declares() || place.next(",").isPresent() || !looksLikeName(index, end, place)) {
            return Optional.empty();
        }
        return Optional.of(place.takes(Token.Type.TEXT) ? titleOrName(quoting(index, end - 1, "a title"), name) : name);
    }

    Mistake quoting(int first, int last, String what) {
        String spelling = NameSyntax.quote(words.text(first, last));
        String message = what + " needs double quotes; write " + shown(spelling);
        return Mistake.respelling(words.get(first).offset(), words.get(last).end(), message, spelling);
    }

    /** Rather than like a clause whose keyword is unknown, as in {@code room A size 30}, or missing: {@code room A 30}. */
    private boolean looksLikeName(int index, int end, Symbol place) {
        Token word = words.get(index);
        boolean goesOn = words.continuesLine(end) ? words.fits(end, place) : !word.looksLikeKeyword();
        List<String> rest =
                words.from(end, words.lineEnd(index)).stream().map(Token::text).toList();
        return goesOn
                && SIZE_KEYWORDS.stream()
                        .filter(keyword -> !rest.contains(keyword))
                        .flatMap(keyword -> place.next(keyword).stream())
                        .noneMatch(keyword -> words.fits(end - 1, keyword));
    }

    private static Mistake titleOrName(Mistake title, Mistake name) {
        Repair asName = name.repairs().get(0);
        String message = title.message() + ", or " + shown(asName.text()) + " if that is the name";
        return new Mistake(
                title.offset(), title.end(), message, List.of(title.repairs().get(0), asName));
    }

    private boolean startsClause(int index, Symbol place) {
        return place.next(words.get(index).text())
                .filter(keyword -> !keyword.startsDeclaration() && words.fits(index + 1, keyword))
                .isPresent();
    }

    private boolean isBare(int index) {
        return words.get(index).shape() == Shape.WORD;
    }
}
