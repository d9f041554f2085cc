package org.uctp.solver.search.state;

import static org.uctp.solver.search.state.Instance.NONE;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Timetable;

/** Where each meeting was in the timetable under revision. When solving from scratch, no meeting has a home. */
public final class Home {
    public final int[] start;
    public final int[] room;
    /** How many meetings have a home. */
    public final int count;

    Home(Timetable earlier, Map<String, Integer> roomNumbers) {
        start = new int[earlier.problem().meetings().size()];
        room = new int[start.length];
        for (Meeting meeting : earlier.problem().meetings()) {
            Optional<Placement> placement = earlier.placement(meeting);
            start[meeting.index()] = placement.map(Placement::slot).orElse(NONE);
            room[meeting.index()] = placement
                    .flatMap(Placement::room)
                    .map(found -> roomNumbers.get(found.name()))
                    .orElse(NONE);
        }
        count = (int) Arrays.stream(start).filter(slot -> slot != NONE).count();
    }

    /** Whether a timetable is being revised. */
    public boolean exists() {
        return count > 0;
    }
}
