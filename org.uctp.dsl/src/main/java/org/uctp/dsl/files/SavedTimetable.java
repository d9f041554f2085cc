package org.uctp.dsl.files;

import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Lines;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.Token;

/**
 * What a {@code .timetable} file says, by names alone.
 *
 * @param problem the token that names its problem file
 */
record SavedTimetable(Lines lines, Token problem, List<Entry> entries) {
    /** One meeting's line. */
    record Entry(Token course, int meeting, Optional<Place> place) {
        Optional<Token> name(NameKind kind) {
            return switch (kind) {
                case COURSE -> Optional.of(course);
                case DAY -> place.map(Place::day);
                case ROOM -> place.flatMap(Place::room);
                default -> Optional.empty();
            };
        }
    }

    /** When and where a meeting is, and how many periods it lasts. */
    record Place(Token day, Token period, int length, Optional<Token> room) {}
}
