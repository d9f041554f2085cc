package org.uctp.dsl.ui.view.grid;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.uctp.dsl.ui.runs.Pinning;
import org.uctp.dsl.ui.style.Words;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;

/** The context menu of the selected meeting. */
record GridMenu(Menu menu, WeekGrid grid, GridState state) {
    static void attach(Canvas canvas, WeekGrid grid, GridState state) {
        GridMenu owner = new GridMenu(new Menu(canvas), grid, state);
        canvas.setMenu(owner.menu);
        canvas.addListener(SWT.MenuDetect, owner::locate);
        owner.menu.addListener(SWT.Show, event -> owner.fill());
    }

    private void locate(Event event) {
        if (event.detail == SWT.MENU_KEYBOARD) {
            grid.selectedCard().ifPresent(card -> {
                Rectangle box = grid.viewport().toDisplay(card.bounds());
                event.x = box.x + box.width / 2;
                event.y = box.y + box.height / 2;
            });
        }
        event.doit = state.selected.isPresent() && state.move.isEmpty();
    }

    private void fill() {
        List.of(menu.getItems()).forEach(MenuItem::dispose);
        state.selected.ifPresent(meeting -> {
            add("&Go to Course\tEnter", SWT.PUSH, () -> grid.open(meeting));
            state.actions.ifPresent(actions -> addChanges(actions, meeting));
            new MenuItem(menu, SWT.SEPARATOR);
            int day = state.sheet.week().day(state.sheet.slot(meeting));
            add("Show &Day Alone\tD", SWT.CHECK, () -> grid.toggleDay(day)).setSelection(state.onlyDay.isPresent());
            addWeekOf(Subject.of(meeting.course()));
            state.sheet
                    .timetable()
                    .placement(meeting)
                    .flatMap(Placement::room)
                    .map(Subject::of)
                    .ifPresent(this::addWeekOf);
            state.sheet.problem().lecturersOf(meeting.course()).forEach(lecturer -> addWeekOf(Subject.of(lecturer)));
        });
    }

    private void addChanges(GridActions actions, Meeting meeting) {
        boolean inRoom = !meeting.course().online();
        new MenuItem(menu, SWT.SEPARATOR);
        add("&Move\tSpace", SWT.PUSH, () -> grid.pickUp(meeting));
        add("&Change Room…", SWT.PUSH, () -> RoomChooser.open(menu.getShell(), actions, meeting))
                .setEnabled(inRoom);
        add("Take &Out of the Week\tDelete", SWT.PUSH, () -> actions.takeOut(meeting));
        new MenuItem(menu, SWT.SEPARATOR);
        addPin("&Pin Time and Room\tP", Pinning.BOTH, actions, meeting).setEnabled(inRoom);
        addPin("Pin &Time\tT", Pinning.TIME, actions, meeting);
        addPin("Pin &Room\tR", Pinning.ROOM, actions, meeting).setEnabled(inRoom);
    }

    private MenuItem addPin(String text, Pinning pinning, GridActions actions, Meeting meeting) {
        boolean pinned = pinning.holds(state.sheet.problem(), meeting);
        String label = pinned ? text.replace("&Pin", "Un&pin").replace("Pin", "Unpin") : text;
        return add(label, SWT.PUSH, () -> actions.toggle(pinning, meeting));
    }

    private void addWeekOf(Subject subject) {
        String label = "Show Week of " + subject.kind().label() + " " + Words.literal(Words.oneLine(subject.name()));
        add(label, SWT.PUSH, () -> grid.show(Spotlight.on(subject)));
    }

    private MenuItem add(String text, int style, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
