package org.uctp.dsl.ui.view.grid;

import java.util.Comparator;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.uctp.dsl.ui.runs.Pinning;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Week;

/** What the keys do in the grid. */
record GridKeys(WeekGrid grid, GridState state) {
    static void attach(Canvas canvas, WeekGrid grid, GridState state) {
        canvas.addListener(SWT.KeyDown, new GridKeys(grid, state)::press);
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit = event.detail != SWT.TRAVERSE_ARROW_NEXT
                        && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                        && event.detail != SWT.TRAVERSE_RETURN
                        && event.detail != SWT.TRAVERSE_ESCAPE
                        && event.detail != SWT.TRAVERSE_MNEMONIC);
    }

    private void press(Event event) {
        if ((event.stateMask & (SWT.MODIFIER_MASK & ~SWT.SHIFT)) != 0) {
            return;
        }
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> step(-1, 0);
            case SWT.ARROW_RIGHT -> step(1, 0);
            case SWT.ARROW_UP -> step(0, -1);
            case SWT.ARROW_DOWN -> step(0, 1);
            case SWT.ESC -> escape();
            case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE -> confirm(event.keyCode == SWT.SPACE);
            default -> {
                state.selected
                        .filter(meeting -> state.move.isEmpty())
                        .ifPresent(meeting -> act(event.keyCode, meeting));
                return;
            }
        }
        event.doit = false;
    }

    private void confirm(boolean space) {
        if (state.move.isPresent()) {
            grid.drop();
        } else {
            state.selected.ifPresent(space ? grid::pickUp : grid::open);
        }
    }

    private void act(int key, Meeting meeting) {
        if (key == 'd') {
            grid.toggleDay(state.sheet.week().day(state.sheet.slot(meeting)));
            return;
        }
        state.actions.ifPresent(actions -> {
            switch (key) {
                case 'p' -> actions.toggle(Pinning.BOTH, meeting);
                case 't' -> actions.toggle(Pinning.TIME, meeting);
                case 'r' -> actions.toggle(Pinning.ROOM, meeting);
                case SWT.DEL -> actions.takeOut(meeting);
                default -> {}
            }
        });
    }

    private void escape() {
        if (state.move.isPresent()) {
            grid.putBack();
        } else if (state.onlyDay.isPresent()) {
            grid.toggleDay(state.onlyDay.getAsInt());
        } else {
            grid.select(Optional.empty());
        }
    }

    private void step(int right, int down) {
        if (state.move.isPresent()) {
            grid.hold(
                    state.move.get().target.map(slot -> next(slot, right, down)).or(() -> Optional.of(0)));
            return;
        }
        Optional<Card> from = grid.selectedCard();
        Optional<Card> to = from.isPresent()
                ? grid.layout().neighbour(from.get(), right, down)
                : grid.cards().stream()
                        .min(Comparator.comparing((Card card) -> !state.isFavoured(card.meeting()))
                                .thenComparingInt(card -> state.sheet.slot(card.meeting())));
        to.ifPresent(card -> grid.select(Optional.of(card.meeting())));
    }

    private int next(int slot, int right, int down) {
        Week week = state.sheet.week();
        int day = Math.max(0, Math.min(week.days().size() - 1, week.day(slot) + right));
        return week.slot(day, Math.max(0, Math.min(week.periods() - 1, week.period(slot) + down)));
    }
}
