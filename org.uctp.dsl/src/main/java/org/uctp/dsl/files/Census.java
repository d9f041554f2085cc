package org.uctp.dsl.files;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.uctp.dsl.document.Size;
import org.uctp.dsl.files.Skimmer.Place;

/**
 * Counts what a large file declares as it streams by, so that one beyond a limit is refused at once and in little
 * memory. Parsing it first would take a hundred times its size. Other mistakes are left to the parser.
 */
final class Census {
    /** A smaller file is parsed in no time, and then all its mistakes are reported together. */
    private static final long SMALL_BYTES = 64 * 1024;

    /** The word after one of these may look like a keyword, but is none. */
    private static final Set<String> BEFORE_NAME = Set.of(
            "feature",
            "has",
            "needs",
            "unavailable",
            "avoids",
            "to",
            "in",
            "at",
            "by",
            "after",
            "takes",
            "different",
            "lecturer",
            "pin",
            "rule");

    /** A count that is beyond its limit. */
    record Excess(Place place, Size size, long count) {}

    private final Skimmer words;
    private final Map<Size, Long> counts = new EnumMap<>(Size.class);
    private boolean more;
    private Optional<Excess> excess = Optional.empty();

    // What the declaration that is being read adds, and where it stands.
    private Size size = Size.DAYS;
    private long amount;
    private Place place;

    private Census(Reader text) throws IOException {
        words = new Skimmer(text);
        advance();
    }

    static void ofProblem(Path file) throws BadFileException {
        refuseExcess(file, Census::excessOfProblem);
    }

    static void ofTimetable(Path file) throws BadFileException {
        refuseExcess(file, text -> new Census(text).countLines());
    }

    static Optional<Excess> excessOfProblem(Reader text) throws IOException {
        return new Census(text).countDeclarations();
    }

    private static void refuseExcess(Path file, TextFiles.Reading<Optional<Excess>> count) throws BadFileException {
        Optional<Excess> found = file.toFile().length() > SMALL_BYTES ? TextFiles.read(file, count) : Optional.empty();
        if (found.isPresent()) {
            Excess beyond = found.get();
            throw new BadFileException(
                    file.toString(),
                    beyond.place().line(),
                    beyond.place().column(),
                    beyond.size().refusal(beyond.count()));
        }
    }

    /** A timetable has a line for each meeting, with the word "meeting" second. */
    private Optional<Excess> countLines() throws IOException {
        while (more && excess.isEmpty()) {
            Place first = words.place();
            advance();
            if (more && words.place().line() == first.line() && words.token().equals("meeting")) {
                declare(Size.MEETINGS, 1, first);
            }
            while (more && words.place().line() == first.line()) {
                advance();
            }
        }
        endDeclaration();
        return excess;
    }

    private Optional<Excess> countDeclarations() throws IOException {
        while (more && excess.isEmpty()) {
            readClause();
        }
        endDeclaration();
        return excess;
    }

    private void readClause() throws IOException {
        if (words.isSeparator()) {
            advance();
            skipList();
            return;
        }
        String keyword = words.token();
        Place start = words.place();
        advance();
        switch (keyword) {
            case "room" -> declareName(Size.ROOMS, 1);
            case "course" -> declareName(Size.MEETINGS, 1);
            case "student" -> declareName(Size.STUDENTS, 1);
            case "group" -> declareName(Size.STUDENTS, 0);
            case "days" -> declare(Size.DAYS, skipList(), start);
            case "periods" -> declare(Size.PERIODS, Math.max(number(), skipList()), start);
            case "of" -> amount = size == Size.STUDENTS ? number() : amount;
            case "meets" -> amount = Math.max(amount, number());
            case "lasts" -> {
                amount = Math.max(amount, skipList());
                advance(); // This "periods" declares none.
            }
            default -> {
                if (BEFORE_NAME.contains(keyword)) {
                    skipList();
                }
            }
        }
    }

    private void declareName(Size of, long adds) throws IOException {
        declare(of, adds, words.place());
        advance();
    }

    private void declare(Size of, long adds, Place where) {
        endDeclaration();
        size = of;
        amount = adds;
        place = where;
    }

    /** A second week is a mistake of another kind, so days and periods do not add up. */
    private void endDeclaration() {
        long count = size == Size.DAYS || size == Size.PERIODS ? amount : counts.merge(size, amount, Long::sum);
        if (count > size.most() && excess.isEmpty() && place != null) {
            excess = Optional.of(new Excess(place, size, count));
        }
        amount = 0;
    }

    /** Returns how many items it had. */
    private long skipList() throws IOException {
        long items = 1;
        for (advance(); more && words.isSeparator(); advance()) {
            advance();
            items++;
        }
        return items;
    }

    private long number() {
        return Objects.requireNonNullElse(Longs.tryParse(words.token()), 0L);
    }

    private void advance() throws IOException {
        more = words.advance();
    }
}
