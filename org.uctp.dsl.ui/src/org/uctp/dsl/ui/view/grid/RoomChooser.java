package org.uctp.dsl.ui.view.grid;

import java.util.Comparator;
import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ListDialog;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.solver.diagnosis.Openings;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

/** Offers the other rooms in which a meeting could be held at its time. */
final class RoomChooser {
    private RoomChooser() {}

    static void open(Shell shell, GridActions actions, Meeting meeting) {
        Timetable timetable = actions.run().timetable();
        Placement now = timetable.placement(meeting).orElseThrow();
        String when = timetable.problem().week().slotName(now.slot());
        Background.compute("Looking for free rooms", () -> others(timetable, meeting, now), others -> {
            if (others.isEmpty()) {
                actions.history()
                        .report(meeting.label() + " can go to no other room at " + when
                                + ". Those that fit are taken or unavailable, or its room is pinned.");
                return;
            }
            ListDialog dialog = new ListDialog(shell);
            dialog.setTitle("Change Room");
            dialog.setMessage(Words.literal("These rooms fit " + meeting.label() + " and are free at " + when + ":"));
            dialog.setHelpAvailable(false);
            dialog.setContentProvider(ArrayContentProvider.getInstance());
            dialog.setLabelProvider(LabelProvider.createTextProvider(
                    element -> describe(((Placement) element).room().orElseThrow())));
            dialog.setInput(others);
            dialog.setInitialSelections(others.get(0));
            if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
                actions.move(meeting, (Placement) dialog.getResult()[0]);
            }
        });
    }

    private static List<Placement> others(Timetable timetable, Meeting meeting, Placement now) {
        return timetable.problem().rooms().stream()
                .filter(room -> timetable.problem().fits(meeting.course(), room))
                .sorted(Comparator.comparingInt(Room::seats))
                .flatMap(room -> Openings.inRoom(timetable, meeting, room).slots().get(now.slot()).placement().stream())
                .filter(placement -> !placement.equals(now))
                .toList();
    }

    private static String describe(Room room) {
        String features = room.features().isEmpty() ? "" : " · " + String.join(", ", room.features());
        return room.name() + " · " + Words.count(room.seats(), "seat") + features;
    }
}
