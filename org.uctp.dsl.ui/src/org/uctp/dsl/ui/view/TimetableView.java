package org.uctp.dsl.ui.view;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.ISaveablePart;
import org.eclipse.ui.part.ViewPart;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.runs.Saving;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.view.grid.WeekGrid;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.exchange.out.Owner;

/** Shows the timetable of the problem being worked on. Whatever takes time is worked out in the background first. */
public final class TimetableView extends ViewPart implements ISaveablePart {
    private final Runnable listener = this::refresh;

    private Composite root;
    private Headline headline;
    private Notice notice;
    private Welcome welcome;
    private Board board;
    private ViewActions actions;
    private Following following;
    private boolean preparing;
    private boolean wasDirty;

    @Override
    public void createPartControl(Composite parent) {
        root = parent;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
        headline = new Headline(root);
        notice = new Notice(root);
        welcome = new Welcome(root);
        board = new Board(root, () -> actions.update());
        actions = new ViewActions(getViewSite().getActionBars(), board);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(welcome.control());
        GridDataFactory.fillDefaults().grab(true, true).applyTo(board.control());
        following = new Following(getSite().getPage(), listener);
        Runs.addListener(listener);
        refresh();
    }

    /** The grid. */
    public WeekGrid grid() {
        return board.grid();
    }

    /** An export starts from whose week is shown. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == Owner.class
                ? grid().spotlight().subject().owner().map(type::cast).orElse(null)
                : super.getAdapter(type);
    }

    /** Whether all that there is to show is shown. */
    public boolean isUpToDate() {
        return !preparing;
    }

    private void refresh() {
        if (root.isDisposed()) {
            return;
        }
        Optional<History> history = Runs.active();
        Optional<Page.Content> content = history.flatMap(Page.Content::of);
        content.filter(next ->
                        board.page().filter(page -> page.content().isSame(next)).isEmpty())
                .ifPresent(this::prepare);
        boolean hasPage = content.isPresent()
                && board.page().map(page -> page.content().history()).equals(history);
        boolean hadFocus = getSite().getPage().getActivePart() == this
                && hasPage != board.control().getVisible();
        if (hasPage) {
            headline.show(history.get());
            board.show(history.get());
        } else {
            welcome.show(history);
        }
        Controls.include(welcome.control(), !hasPage);
        Controls.include(headline.control(), hasPage);
        Controls.include(board.control(), hasPage);

        history.ifPresentOrElse(
                shown -> notice.show(
                        shown, shown.shown().filter(following::textChanged).isPresent()),
                notice::hide);
        root.layout(false);
        if (hadFocus) {
            setFocus();
        }
        actions.update();
        if (wasDirty != isDirty()) {
            wasDirty = isDirty();
            firePropertyChange(PROP_DIRTY);
        }
    }

    private void prepare(Page.Content content) {
        if (!preparing) {
            preparing = true;
            Optional<Page> before = board.page();
            Background.compute("Preparing the timetable", () -> Page.of(content, before), page -> {
                preparing = false;
                if (!root.isDisposed()) {
                    board.show(page);
                    refresh();
                }
            });
        }
    }

    @Override
    public void setFocus() {
        if (!board.control().getVisible()) {
            welcome.setFocus();
        } else if (!board.grid().canvas().setFocus()) {
            board.control().setFocus();
        }
    }

    @Override
    public void dispose() {
        Runs.removeListener(listener);
        if (following != null) {
            following.dispose();
        }
        super.dispose();
    }

    /** The timetables of problems that are not shown count too, so that none is lost when the workbench closes. */
    @Override
    public boolean isDirty() {
        return Runs.all().stream().anyMatch(History::isDirty);
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        for (History history : Runs.all()) {
            if (history.isDirty() && !Saving.save(history)) {
                Runs.activate(history);
                monitor.setCanceled(true);
            }
        }
    }

    @Override
    public boolean isSaveOnCloseNeeded() {
        return isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSaveAs() {
        throw new UnsupportedOperationException("a timetable is saved beside its problem");
    }
}
