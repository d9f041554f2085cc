package org.uctp.dsl.ui.view;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.view.details.Details;
import org.uctp.dsl.ui.view.grid.GridActions;
import org.uctp.dsl.ui.view.grid.WeekGrid;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.Snapshots;
import org.uctp.solver.model.Meeting;
import org.uctp.solver.model.Names;

/** A timetable's grid, the bar that steers it and the details, arranged to suit the shape of the view. */
final class Board {
    private static final int WIDE = 980;
    private static final int TALL = 420;

    private final Composite control;
    private final SubjectBar bar;
    private final SashForm sash;
    private final WeekGrid grid;
    private final Details details;
    private Optional<Page> page = Optional.empty();
    private Optional<Boolean> detailsWanted = Optional.empty();

    /** Creates the board, which calls back when its arrangement changes. */
    Board(Composite parent, Runnable arranged) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(control);
        bar = new SubjectBar(control);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar.control());
        sash = new SashForm(control, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        grid = new WeekGrid(sash, this::goToCourse);
        details = new Details(sash, grid);
        sash.setWeights(73, 27);
        bar.steer(grid);
        sash.addListener(SWT.Resize, event -> {
            arrange();
            arranged.run();
        });
    }

    Control control() {
        return control;
    }

    WeekGrid grid() {
        return grid;
    }

    Optional<Page> page() {
        return page;
    }

    void find() {
        bar.find();
    }

    /** Shows a page, and brings forward the list that matters most if it is of another run. */
    void show(Page next) {
        Optional<Page> before = page;
        page = Optional.of(next);
        bar.setDirectory(next.directory());
        details.show(next.report());
        Optional<Run> run = next.content().run();
        if (before.isEmpty() || isNews(before.get().content(), next.content())) {
            details.suggest(run.map(Board::firstTab).orElse(Details.Tab.PENALTY));
        }
        showGrid();
    }

    private static boolean isNews(Page.Content before, Page.Content next) {
        return !before.history().equals(next.history())
                || before.run().isPresent() != next.run().isPresent()
                || !before.run().flatMap(Run::search).equals(next.run().flatMap(Run::search))
                || (next.run().isPresent()
                        && !before.run()
                                .map(Board::needsMending)
                                .equals(next.run().map(Board::needsMending)));
    }

    private static boolean needsMending(Run run) {
        return !run.draft().score().sound() || !run.draft().misfits().isEmpty();
    }

    private static Details.Tab firstTab(Run run) {
        if (needsMending(run)) {
            return Details.Tab.MEND;
        }
        return run.comparison().isPresent() ? Details.Tab.CHANGES : Details.Tab.PENALTY;
    }

    /** Shows what changes more often than the page: the runs, the chart, and whether meetings can be moved. */
    void show(History history) {
        details.show(history);
        showGrid();
    }

    private void showGrid() {
        Page.Content content = page.orElseThrow().content();
        History history = content.history();
        grid.show(
                page.get().sheet(),
                content.run().filter(run -> history.solving().isEmpty()).map(run -> new GridActions(history, run)));
    }

    boolean showsDetails() {
        return sash.getMaximizedControl() != grid.control();
    }

    void setDetails(boolean wanted) {
        detailsWanted = Optional.of(wanted);
        arrange();
    }

    /** The details go beside a wide grid and below a tall one. A small view has space for only one of the two. */
    private void arrange() {
        Point size = sash.getSize();
        boolean beside = size.x >= WIDE && size.x > 1.5 * size.y;
        boolean both = beside || size.y >= TALL;
        sash.setOrientation(beside ? SWT.HORIZONTAL : SWT.VERTICAL);
        if (detailsWanted.orElse(both)) {
            sash.setMaximizedControl(both ? null : details.control());
        } else {
            sash.setMaximizedControl(grid.control());
        }
    }

    private void goToCourse(Meeting meeting) {
        History history = page.orElseThrow().content().history();
        String name = meeting.course().name();
        Background.compute(
                "Looking for course " + name,
                () -> Snapshots.of(history.source().currentText()).declarationOf(name),
                found -> found.ifPresentOrElse(
                        history.source()::reveal,
                        () -> history.report("The text no longer declares course " + Names.quote(name) + ".")),
                history::report);
    }
}
