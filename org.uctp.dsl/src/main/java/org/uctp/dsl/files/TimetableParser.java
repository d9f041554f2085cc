package org.uctp.dsl.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.files.SavedTimetable.Entry;
import org.uctp.dsl.files.SavedTimetable.Place;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.syntax.Scanner;
import org.uctp.dsl.syntax.Token;

/** Reads a {@code .timetable} file line by line. Names, quotes and comments are those of the language. */
final class TimetableParser {
    static final String FORMAT = "uctp-timetable";
    static final int VERSION = 1;

    private static final Pattern NUMBER = Pattern.compile("0*[1-9][0-9]{0,8}");
    private static final Pattern PERIOD = Pattern.compile("[0-9]{1,2}(:[0-9]{2})?");

    private final String file;
    private final Lines lines;
    private final List<Token> tokens;
    private int next;
    /** The first token of the line that is being read. */
    private int first;

    private TimetableParser(String text, String file) {
        this.file = file;
        lines = new Lines(text);
        tokens = Scanner.scan(text).stream()
                .filter(token -> token.shape() != Token.Shape.COMMENT)
                .toList();
    }

    static SavedTimetable parse(String text, String file) throws BadFileException {
        return new TimetableParser(text, file).parse();
    }

    private SavedTimetable parse() throws BadFileException {
        Token problem = header();
        List<Entry> entries = new ArrayList<>();
        Map<String, Token> seen = new HashMap<>();
        while (next < tokens.size()) {
            Entry entry = entry();
            String meeting = NameSyntax.spell(entry.course().value()) + " meeting " + entry.meeting();
            Token earlier = seen.put(meeting, entry.course());
            if (earlier != null) {
                throw fault(
                        entry.course().offset(),
                        meeting + " is already on line " + lines.line(earlier.offset()) + "; remove one of the two");
            }
            entries.add(entry);
        }
        return new SavedTimetable(lines, problem, entries);
    }

    private Token header() throws BadFileException {
        if (!accept(FORMAT)) {
            throw fault(0, "this is no timetable file: it does not start with '" + FORMAT + " " + VERSION + "'");
        }
        int version = number("the format's version");
        if (version > VERSION) {
            throw fault(
                    tokens.get(next - 1).offset(),
                    "this timetable is in format " + version + ", and this release reads only format " + VERSION
                            + "; open it with a newer UCTP");
        }
        endLine();
        expect("problem");
        Token problem = take(Token::isName, "the problem file's name");
        endLine();
        return problem;
    }

    private Entry entry() throws BadFileException {
        Token course = take(Token::isName, "a course");
        expect("meeting");
        int meeting = number("the meeting's number (from 1)");
        Optional<Place> place = accept("unplaced") ? Optional.empty() : Optional.of(place());
        endLine();
        return new Entry(course, meeting, place);
    }

    private Place place() throws BadFileException {
        take(token -> token.text().equals("at"), "'at' or 'unplaced'");
        Token day = take(Token::isName, "a day");
        Token period = take(token -> PERIOD.matcher(token.text()).matches(), "a period's number or start time");
        int length = 1;
        if (accept("for")) {
            length = number("the meeting's length");
            if (!accept("period")) {
                expect("periods");
            }
        }
        return new Place(
                day, period, length, accept("in") ? Optional.of(take(Token::isName, "a room")) : Optional.empty());
    }

    private int number(String what) throws BadFileException {
        return Integer.parseInt(
                take(token -> NUMBER.matcher(token.text()).matches(), what).text());
    }

    private void expect(String word) throws BadFileException {
        take(token -> token.text().equals(word), "'" + word + "'");
    }

    private boolean accept(String word) {
        boolean found = isOnLine() && tokens.get(next).text().equals(word);
        next += found ? 1 : 0;
        return found;
    }

    private Token take(Predicate<Token> fits, String what) throws BadFileException {
        if (!isOnLine()) {
            throw fault(tokens.get(next - 1).end(), "the line ends where it should give " + what);
        }
        if (!fits.test(tokens.get(next))) {
            throw fault(tokens.get(next).offset(), "expected " + what + " here");
        }
        return tokens.get(next++);
    }

    private void endLine() throws BadFileException {
        if (isOnLine()) {
            throw fault(
                    tokens.get(next).offset(),
                    "expected the end of the line here; a meeting's line reads like: CS101 meeting 1 at Mon 09:00 in A101");
        }
        first = next;
    }

    private boolean isOnLine() {
        return next < tokens.size() && (next == first || !tokens.get(next).startsLine());
    }

    private BadFileException fault(int offset, String message) {
        return new BadFileException(file, lines.line(offset), lines.column(offset), message);
    }
}
