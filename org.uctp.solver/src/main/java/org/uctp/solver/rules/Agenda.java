package org.uctp.solver.rules;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Timetable;
import org.uctp.solver.model.Week;

/** Some meetings of a timetable, such as one person's or one room's, by the slots that they fill. */
public final class Agenda {
    private final Week week;
    private final List<List<Meeting>> bySlot;

    /** The agenda of those of the meetings that are placed. */
    public Agenda(Timetable timetable, Collection<Meeting> meetings) {
        week = timetable.problem().week();
        bySlot = new ArrayList<>(Collections.nCopies(week.slots(), List.of()));
        for (Meeting meeting : meetings) {
            for (int slot : timetable.slotsOf(meeting)) {
                if (bySlot.get(slot).isEmpty()) {
                    bySlot.set(slot, new ArrayList<>(1));
                }
                bySlot.get(slot).add(meeting);
            }
        }
    }

    /** The meetings that fill a slot. */
    public List<Meeting> at(int slot) {
        return bySlot.get(slot);
    }

    /** The meetings that fill any of the slots. */
    public List<Meeting> during(List<Integer> slots) {
        List<Meeting> meetings = new ArrayList<>();
        for (int slot : slots) {
            for (Meeting meeting : at(slot)) {
                if (!meetings.contains(meeting)) {
                    meetings.add(meeting);
                }
            }
        }
        return meetings;
    }

    /** The slots with more than one meeting, in order. */
    public Collection<Integer> crowdedSlots() {
        List<Integer> crowded = new ArrayList<>();
        for (int slot = 0; slot < bySlot.size(); slot++) {
            if (at(slot).size() > 1) {
                crowded.add(slot);
            }
        }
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
