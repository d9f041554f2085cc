package org.uctp.solver.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** Some meetings of a timetable, such as one person's or one room's, by the slots that they fill. */
public final class Agenda {
    private final Week week;
    private final Map<Integer, List<Meeting>> bySlot = new HashMap<>();

    /** The agenda of those of the meetings that are placed. */
    public Agenda(Timetable timetable, Collection<Meeting> meetings) {
        week = timetable.problem().week();
        for (Meeting meeting : meetings) {
            for (int slot : timetable.slotsOf(meeting)) {
                bySlot.computeIfAbsent(slot, empty -> new ArrayList<>(1)).add(meeting);
            }
        }
    }

    /** The meetings that fill a slot. */
    public List<Meeting> at(int slot) {
        return bySlot.getOrDefault(slot, List.of());
    }

    /** The meetings that fill any of the slots. */
    public List<Meeting> during(List<Integer> slots) {
        return slots.stream().flatMap(slot -> at(slot).stream()).distinct().toList();
    }

    /** The slots with more than one meeting, in order. */
    public Collection<Integer> crowdedSlots() {
        Collection<Integer> crowded = new TreeSet<>();
        bySlot.forEach((slot, meetings) -> {
            if (meetings.size() > 1) {
                crowded.add(slot);
            }
        });
        return crowded;
    }

    /** How many meetings each period of a day has. */
    public int[] load(int day) {
        int[] load = new int[week.periods()];
        for (int period = 0; period < load.length; period++) {
            load[period] = at(week.slot(day, period)).size();
        }
        return load;
    }
}
