package org.uctp.dsl.syntax;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Guesses the keyword that a word was meant to be. */
final class Keywords {
    /** Words that newcomers try, and the language's own. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            entry("title", "timetable"),
            entry("semester", "term"),
            entry("teacher", "lecturer"),
            entry("instructor", "lecturer"),
            entry("professor", "lecturer"),
            entry("class", "course"),
            entry("module", "course"),
            entry("subject", "course"),
            entry("cohort", "group"),
            entry("capacity", "seats"),
            entry("holds", "seats"),
            entry("with", "has"),
            entry("have", "has"),
            entry("requires", "needs"),
            entry("attends", "takes"),
            entry("size", "of"),
            entry("on", "at"),
            entry("hour", "period"),
            entry("hours", "periods"),
            entry("slots", "periods"),
            entry("min", "minutes"),
            entry("mins", "minutes"),
            entry("until", "to"));

    private Keywords() {}

    /** The keyword, of those that may follow the symbol, that the word is a misspelling or a synonym of. */
    static Optional<Symbol> meant(Token word, Symbol before) {
        if (word.shape() != Token.Shape.WORD || !word.text().chars().allMatch(Character::isLetter)) {
            return Optional.empty();
        }
        List<String> keywords = before.followers().stream()
                .filter(symbol -> symbol.type() == Token.Type.KEYWORD)
                .map(Symbol::keyword)
                .toList();
        return Optional.ofNullable(SYNONYMS.get(word.text().toLowerCase(Locale.ROOT)))
                .filter(keywords::contains)
                .or(() -> Spelling.nearest(word.text(), keywords, word.text().length() < 6 ? 1 : 2))
                .flatMap(before::next);
    }
}
