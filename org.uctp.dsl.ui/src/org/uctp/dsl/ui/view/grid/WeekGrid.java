package org.uctp.dsl.ui.view.grid;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.solver.diagnosis.Openings;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Placement;
import org.uctp.solver.model.Room;
import org.uctp.solver.model.Timetable;

/** The week as a grid of days and periods, in which meetings are read, selected and moved. */
public final class WeekGrid {
    private final GridState state = new GridState();
    private final Composite control;
    private final Canvas canvas;
    private final GridFonts fonts;
    private final Viewport viewport;
    private final Caption caption;
    private final GridAccessibility accessibility;
    private final Consumer<Meeting> opener;
    private Consumer<Subject> subjectListener = subject -> {};
    private WeekLayout layout;
    private Rectangle space;

    /**
     * Creates the grid.
     *
     * @param opener goes to a meeting's declaration
     */
    public WeekGrid(Composite parent, Consumer<Meeting> opener) {
        this.opener = opener;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        canvas = Controls.canvas(control, SWT.V_SCROLL | SWT.H_SCROLL, this::paint);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        fonts = GridFonts.of(canvas);
        viewport = new Viewport(canvas);
        caption = new Caption(control, state, fonts);
        accessibility = new GridAccessibility(canvas, state);
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        GridMouse.attach(canvas, this, state, viewport);
        GridMenu.attach(canvas, this, state);
        GridKeys.attach(canvas, this, state);
    }

    /** The grid with its caption. */
    public Control control() {
        return control;
    }

    /** The control that takes the keys and the mouse. */
    public Canvas canvas() {
        return canvas;
    }

    /** The cards that are laid out. */
    public List<Card> cards() {
        return state.sheet == null ? List.of() : List.copyOf(layout().cards());
    }

    /** Where a slot is, before scrolling. */
    public Rectangle boundsOf(int slot) {
        return layout().slotBounds(slot);
    }

    /** What the line below the grid says. */
    public String caption() {
        return state.caption();
    }

    /** Whose week is shown, and what is pointed out in it. */
    public Spotlight spotlight() {
        return state.spotlight;
    }

    /** Calls the listener whenever the grid may have changed to another subject's week. */
    public void onSubject(Consumer<Subject> listener) {
        subjectListener = listener;
    }

    /** Shows a timetable, which can be changed if there are actions. */
    public void show(Sheet sheet, Optional<GridActions> actions) {
        if (state.sheet == sheet && state.actions.isPresent() == actions.isPresent()) {
            return;
        }
        Subject before = state.subject();
        state.show(sheet);
        state.actions = actions;
        state.move = state.move.filter(move -> actions.isPresent());
        if (!before.equals(state.subject())) {
            subjectListener.accept(state.subject());
        }
        arrange();
        canvas.getDisplay().timerExec(0, this::layOutAhead);
    }

    /** A timer comes before the paint, so the UI can answer between laying a full week out and painting it. */
    private void layOutAhead() {
        if (!canvas.isDisposed() && canvas.isVisible()) {
            layout();
            canvas.redraw();
        }
    }

    /** Shows a subject's week, and scrolls to what is pointed out in it. */
    public void show(Spotlight spotlight) {
        state.spotlight = spotlight;
        state.move = Optional.empty();
        state.selected = Optional.empty();
        state.onlyDay = OptionalInt.empty();
        subjectListener.accept(spotlight.subject());
        arrange();
        spotlight.slots().stream()
                .min(Integer::compare)
                .map(layout()::slotBounds)
                .ifPresent(this::reveal);
        layout().cards().stream()
                .filter(card -> spotlight.meetings().contains(card.meeting()))
                .map(Card::bounds)
                .findFirst()
                .ifPresent(this::reveal);
    }

    /** Says something below the grid, until the user does something else. */
    public void remark(String text) {
        state.note = Optional.of(text);
        changed();
    }

    /** Picks a meeting up, placed or not, and shows for each slot whether it can go there. */
    public void pickUp(Meeting meeting) {
        if (state.actions.isEmpty()) {
            return;
        }
        Timetable timetable = state.sheet.timetable();
        Optional<Room> room = state.subject().room(timetable.problem());
        Move move = new Move(meeting, timetable.placement(meeting).map(Placement::slot));
        state.move = Optional.of(move);
        state.onlyDay = OptionalInt.empty();
        arrange();
        Background.compute(
                "Looking where " + meeting.label() + " can go",
                () -> room.map(only -> Openings.inRoom(timetable, meeting, only))
                        .orElseGet(() -> Openings.of(timetable, meeting))
                        .slots(),
                openings -> {
                    if (!canvas.isDisposed() && state.move.equals(Optional.of(move))) {
                        move.openings = openings;
                        changed();
                        if (move.dropped) {
                            drop();
                        }
                    }
                });
    }

    /** Holds the meeting that is picked up over a slot, or outside the week. */
    public void hold(Optional<Integer> slot) {
        state.move.filter(move -> !move.dropped && !move.target.equals(slot)).ifPresent(move -> {
            move.target = slot;
            slot.map(layout()::slotBounds).ifPresent(this::reveal);
            changed();
        });
    }

    /** Puts the meeting down where it is held. If it cannot go there, the caption says why. */
    void drop() {
        state.move.ifPresent(move -> {
            move.dropped = move.openings.isEmpty();
            move.opening().flatMap(opening -> opening.placement()).ifPresent(placement -> {
                state.selected = Optional.of(move.meeting);
                state.actions.orElseThrow().move(move.meeting, placement);
                putBack();
            });
            if (move.dragged && !move.dropped && state.move.isPresent()) {
                putBack();
                state.refusal = Optional.of(move.verdict(state.sheet.week()));
                changed();
            }
        });
    }

    /** Lets go of the meeting that is picked up, and changes nothing. */
    void putBack() {
        state.move = Optional.empty();
        arrange();
    }

    void select(Optional<Meeting> meeting) {
        state.selected = meeting;
        state.spotlight = Spotlight.on(state.subject());
        arrange();
        selectedCard().map(Card::bounds).ifPresent(this::reveal);
    }

    Optional<Card> selectedCard() {
        return state.selected.flatMap(meeting -> layout().cardOf(meeting));
    }

    /** Shows one day alone, or the week again if it is. */
    void toggleDay(int day) {
        state.onlyDay = state.onlyDay.isPresent() ? OptionalInt.empty() : OptionalInt.of(day);
        arrange();
        state.selected = selectedCard().map(Card::meeting);
        selectedCard().map(Card::bounds).ifPresent(this::reveal);
        changed();
    }

    void open(Meeting meeting) {
        opener.accept(meeting);
    }

    /** The layout, worked out when it is first needed. GTK sends no event when a scroll bar takes or frees space. */
    WeekLayout layout() {
        if (layout == null || !space.equals(canvas.getClientArea())) {
            layOut();
        }
        return layout;
    }

    Viewport viewport() {
        return viewport;
    }

    private void reveal(Rectangle bounds) {
        viewport.reveal(bounds, layout().metrics().gutter(), layout().metrics().header());
    }

    private void arrange() {
        state.forgetRemarks();
        layout = null;
        changed();
    }

    private void layOut() {
        space = canvas.getClientArea();
        List<Meeting> meetings = state.subject().meetings(state.sheet);
        Metrics metrics = Metrics.of(canvas, fonts, state.sheet);
        // The space that scroll bars take may be just what would make them needless, so try without them first.
        Point size = canvas.getSize();
        layout = new WeekLayout(state.sheet, meetings, state.onlyDay, size, metrics, state::isFavoured);
        if (!layout.size().equals(size)) {
            size = new Point(space.width, space.height);
            layout = new WeekLayout(state.sheet, meetings, state.onlyDay, size, metrics, state::isFavoured);
        }
        viewport.setContent(layout.size(), size);
    }

    private void changed() {
        canvas.redraw();
        caption.refresh();
        accessibility.announce();
    }

    /** A layout that is merely for another size serves for one more frame. */
    private void paint(GC gc, Palette palette) {
        if (state.sheet != null) {
            WeekLayout shown = layout == null ? layout() : layout;
            new WeekPainter(gc, palette, fonts, state, shown, viewport.visible()).paint();
            if (!space.equals(canvas.getClientArea())) {
                canvas.getDisplay().timerExec(0, this::layOutAhead);
            }
        }
    }
}
