package org.uctp.dsl.files;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.uctp.dsl.document.Edit;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.NameKind;
import org.uctp.dsl.syntax.NameSyntax;
import org.uctp.dsl.text.TimeSyntax;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Problem;
import org.uctp.solver.model.Timetable;

/** The text of a {@code .timetable} file. */
public final class TimetableText {
    private static final String UNNAMED = "timetable";

    private TimetableText() {}

    /** One line a meeting, by course name, so that reordering the problem changes nothing. */
    public static String print(Timetable timetable, String problemFile) {
        StringBuilder text = new StringBuilder()
                .append(TimetableParser.FORMAT + " " + TimetableParser.VERSION + "\n")
                .append("problem ")
                .append(NameSyntax.quote(problemFile))
                .append("\n\n");
        timetable.problem().meetings().stream()
                .sorted(Comparator.comparing(meeting -> meeting.course().name()))
                .forEach(meeting -> text.append(line(timetable, meeting)).append('\n'));
        return text.toString();
    }

    /** Opens the text against the problem as it is now. */
    public static LoadedTimetable parse(String text, Problem problem) throws BadFileException {
        return Fitting.of(TimetableParser.parse(text, UNNAMED), problem);
    }

    /** The edits by which the text follows a course, room or day that is renamed in its problem. */
    public static List<Edit> rename(String text, NameKind kind, String oldName, String newName)
            throws BadFileException {
        return TimetableParser.parse(text, UNNAMED).entries().stream()
                .flatMap(entry -> entry.name(kind).stream())
                .filter(token -> token.value().equals(oldName))
                .map(token -> new Edit(Span.of(token), NameSyntax.spell(newName)))
                .toList();
    }

    private static String line(Timetable timetable, Meeting meeting) {
        String which = NameSyntax.spell(meeting.course().name()) + " meeting " + meeting.number();
        Optional<Placement> placement = timetable.placement(meeting);
        if (placement.isEmpty()) {
            return which + " unplaced";
        }
        return which + " at "
                + TimeSyntax.spell(timetable.problem().week(), placement.get().slot())
                + (meeting.length() > 1 ? " for " + meeting.length() + " periods" : "")
                + placement
                        .get()
                        .room()
                        .map(room -> " in " + NameSyntax.spell(room.name()))
                        .orElse("");
    }
}
