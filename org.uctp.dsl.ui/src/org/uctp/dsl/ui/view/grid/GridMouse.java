package org.uctp.dsl.ui.view.grid;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.uctp.dsl.ui.style.Words;
import org.uctp.solver.model.Meeting;

/** What the mouse does in the grid. */
final class GridMouse {
    private static final int DRAG_DISTANCE = 5;

    private final Canvas canvas;
    private final WeekGrid grid;
    private final GridState state;
    private final Viewport viewport;

    /** Where the button went down on the selected meeting, until it comes up. */
    private Optional<Point> pressed = Optional.empty();

    private boolean dragging;
    /** How many periods below its start a long meeting was grabbed. */
    private int grip;

    private GridMouse(Canvas canvas, WeekGrid grid, GridState state, Viewport viewport) {
        this.canvas = canvas;
        this.grid = grid;
        this.state = state;
        this.viewport = viewport;
    }

    static void attach(Canvas canvas, WeekGrid grid, GridState state, Viewport viewport) {
        GridMouse mouse = new GridMouse(canvas, grid, state, viewport);
        canvas.addListener(SWT.MouseDown, mouse::press);
        canvas.addListener(SWT.MouseMove, mouse::move);
        canvas.addListener(SWT.MouseUp, event -> mouse.release());
        canvas.addListener(SWT.MouseDoubleClick, mouse::open);
    }

    private void press(Event event) {
        canvas.setFocus();
        if (state.move.isPresent()) {
            if (event.button == 1 && slotAt(event).isPresent()) {
                grid.hold(slotAt(event));
                grid.drop();
            } else {
                grid.putBack();
            }
            return;
        }
        Optional<Integer> day = dayLinkAt(event);
        if (day.isPresent() && event.button == 1) {
            grid.toggleDay(day.get());
            return;
        }
        Optional<Meeting> meeting = meetingAt(event);
        if (event.button == 1 && meeting.isPresent()) {
            int start = state.sheet.slot(meeting.get());
            grip = slotAt(event).orElse(start) - start;
            pressed = Optional.of(new Point(event.x, event.y));
        }
        grid.select(meeting);
    }

    private void move(Event event) {
        if (!dragging
                && pressed.filter(from -> Math.hypot(event.x - from.x, event.y - from.y) > DRAG_DISTANCE)
                        .isPresent()) {
            dragging = true;
            state.selected.ifPresent(grid::pickUp);
            state.move.ifPresent(move -> move.dragged = true);
        }
        if (state.move.isPresent()) {
            grid.hold(slotAt(event)
                    .map(slot -> slot - Math.min(grip, state.sheet.week().period(slot))));
        }
        boolean link = state.move.isEmpty() && dayLinkAt(event).isPresent();
        canvas.setCursor(link || state.move.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        String tip = null;
        if (link) {
            tip = state.onlyDay.isPresent() ? "Show the whole week" : "Show this day alone, with every meeting";
        } else if (state.move.isEmpty()) {
            tip = meetingAt(event)
                    .map(meeting -> Words.literal(state.sheet.describe(meeting).replace(" · ", "\n")))
                    .orElse(null);
        }
        if (!Objects.equals(tip, canvas.getToolTipText())) {
            canvas.setToolTipText(tip);
        }
    }

    private void release() {
        if (dragging && state.move.flatMap(move -> move.target).isPresent()) {
            grid.drop();
        } else if (dragging) {
            grid.putBack();
        }
        pressed = Optional.empty();
        dragging = false;
        grip = 0;
    }

    private void open(Event event) {
        if (event.button == 1 && state.move.isEmpty()) {
            pressed = Optional.empty();
            meetingAt(event).ifPresent(grid::open);
        }
    }

    private Optional<Integer> dayLinkAt(Event event) {
        WeekLayout layout = grid.layout();
        return layout.dayLinkAt(
                viewport.toGrid(event.x, event.y), event.y < layout.metrics().header());
    }

    private Optional<Meeting> meetingAt(Event event) {
        Metrics metrics = grid.layout().metrics();
        return grid.layout()
                .cardAt(viewport.toGrid(event.x, event.y))
                .filter(card -> event.x >= metrics.gutter() && event.y >= metrics.header())
                .map(Card::meeting);
    }

    private Optional<Integer> slotAt(Event event) {
        return grid.layout().slotAt(viewport.toGrid(event.x, event.y)).filter(slot -> canvas.getClientArea()
                .contains(event.x, event.y));
    }
}
