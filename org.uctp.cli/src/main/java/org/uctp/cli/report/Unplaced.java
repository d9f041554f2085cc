package org.uctp.cli.report;

import java.util.List;
import java.util.stream.IntStream;
import org.uctp.solver.diagnosis.Openings;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.score.Score;

/** A meeting without a place, and why it has none. */
record Unplaced(Meeting meeting, String reason) {
    /** A reason takes a pass over the whole timetable, which for each of 50,000 meetings would seem a hang. */
    private static final int MOST_EXPLAINED = 500;

    static List<Unplaced> allOf(Timetable timetable, Score score) {
        List<Meeting> meetings = score.unplaced();
        return IntStream.range(0, meetings.size())
                .mapToObj(rank -> of(timetable, meetings.get(rank), rank))
                .toList();
    }

    private static Unplaced of(Timetable timetable, Meeting meeting, int rank) {
        return new Unplaced(
                meeting,
                rank < MOST_EXPLAINED
                        ? Openings.of(timetable, meeting).summary()
                        : meeting.label() + " is unplaced; only the first " + MOST_EXPLAINED + " are explained");
    }
}
