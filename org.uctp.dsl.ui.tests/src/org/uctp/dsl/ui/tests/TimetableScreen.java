package org.uctp.dsl.ui.tests;

import static org.uctp.dsl.ui.tests.Workbench.await;
import static org.uctp.dsl.ui.tests.Workbench.controls;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.Accessible;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Runs;
import org.uctp.dsl.ui.view.TimetableView;
import org.uctp.dsl.ui.view.grid.Card;
import org.uctp.dsl.ui.view.grid.WeekGrid;

/** Reads the Timetable view as a user or a screen reader does, and sends it mouse and key events. */
final class TimetableScreen implements BeforeEachCallback, AfterEachCallback {
    static final String SOLVE = "org.uctp.dsl.ui.solve";
    static final String SOLVE_WITH = "org.uctp.dsl.ui.solveWith";
    static final String RESOLVE = "org.uctp.dsl.ui.resolve";
    static final String STOP = "org.uctp.dsl.ui.stop";

    private static final String VIEW = "org.uctp.dsl.ui.timetable";

    private TimetableView view;

    @Override
    public void beforeEach(ExtensionContext context) throws PartInitException {
        Runs.all().forEach(Runs::forget);
        view = (TimetableView) Workbench.page().showView(VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        view.getSite().getShell().setSize(1280, 1000);
        Workbench.settle();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        for (History history : Runs.all()) {
            history.solving().ifPresent(solving -> solving.stop().run());
            await(() -> history.solving().isEmpty());
            Runs.forget(history);
        }
        Workbench.page().hideView(view);
    }

    TimetableView view() {
        return view;
    }

    WeekGrid grid() {
        return view.grid();
    }

    Composite root() {
        Composite root = grid().canvas().getParent();
        while (controls(root, Link.class).isEmpty()) {
            root = root.getParent();
        }
        return root;
    }

    void activate() {
        Workbench.page().activate(view);
        Workbench.settle();
    }

    /** The name that a screen reader is given. SWT has no way to ask for it but its own listeners. */
    static String spokenName(Control control) {
        try {
            Field field = Accessible.class.getDeclaredField("accessibleListeners");
            field.setAccessible(true);
            AccessibleEvent event = new AccessibleEvent(control.getAccessible());
            event.childID = ACC.CHILDID_SELF;
            if (field.get(control.getAccessible()) instanceof List<?> listeners) {
                listeners.forEach(listener -> ((AccessibleListener) listener).getName(event));
            }
            return event.result == null ? "" : event.result;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("SWT keeps its listeners elsewhere now", e);
        }
    }

    /** The top of the view; empty while it has no timetable, or is working one out. */
    String headline() {
        Canvas top = controls(root(), Canvas.class).get(0);
        return top.getVisible() && view.isUpToDate() ? spokenName(top) : "";
    }

    /** Waits until the headline starts with one text and contains some others. */
    void awaitHeadline(String start, String... parts) {
        await(start, () -> {
            String headline = headline();
            return headline.startsWith(start) && Arrays.stream(parts).allMatch(headline::contains) ? start : headline;
        });
    }

    String chart() {
        List<Canvas> canvases = controls(root(), Canvas.class);
        return spokenName(canvases.get(canvases.size() - 1));
    }

    /** The labels in sight: those of a notice, and of the empty view. */
    List<String> labels() {
        return controls(root(), Label.class).stream()
                .filter(Control::isVisible)
                .map(Label::getText)
                .toList();
    }

    /** Follows one of the notice's links, counted from 0. */
    void follow(int link) {
        activate();
        send(controls(root(), Link.class).get(0), SWT.Selection, event -> event.text = Integer.toString(link));
    }

    /** Each card as its meeting and the slots that it covers, as in {@code A [0, 1]}. */
    List<String> cards() {
        return grid().cards().stream()
                .map(card -> card.meeting().label() + " " + slotsUnder(card.bounds()))
                .sorted()
                .toList();
    }

    private List<Integer> slotsUnder(Rectangle bounds) {
        int slots = Runs.active()
                .flatMap(History::shown)
                .orElseThrow()
                .draft()
                .problem()
                .week()
                .slots();
        return IntStream.range(0, slots)
                .filter(slot -> grid().boundsOf(slot).intersects(bounds))
                .boxed()
                .toList();
    }

    Point card(String label) {
        return middle(grid().cards().stream()
                .filter(card -> card.meeting().label().equals(label))
                .map(Card::bounds)
                .findFirst()
                .orElseThrow());
    }

    Point slot(int slot) {
        return middle(grid().boundsOf(slot));
    }

    private static Point middle(Rectangle box) {
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }

    void mouse(int type, Point at) {
        send(grid().canvas(), type, event -> {
            event.button = type == SWT.MouseMove ? 0 : 1;
            event.x = at.x;
            event.y = at.y;
        });
    }

    void click(Point at) {
        mouse(SWT.MouseDown, at);
        mouse(SWT.MouseUp, at);
    }

    void drag(Point from, Point to) {
        mouse(SWT.MouseDown, from);
        mouse(SWT.MouseMove, to);
        mouse(SWT.MouseUp, to);
    }

    void keys(int... codes) {
        for (int code : codes) {
            send(grid().canvas(), SWT.KeyDown, event -> event.keyCode = code);
        }
    }

    private CTabFolder folder() {
        return controls(root(), CTabFolder.class).get(0);
    }

    String frontTab() {
        return folder().getSelection().getText().strip();
    }

    /** Brings a tab to the front, and returns its list. */
    Tree tab(String title) {
        CTabItem tab = Arrays.stream(folder().getItems())
                .filter(item -> item.getText().strip().startsWith(title))
                .findFirst()
                .orElseThrow();
        folder().setSelection(tab);
        send(folder(), SWT.Selection, event -> event.item = tab);
        return controls(tab.getControl(), Tree.class).get(0);
    }

    /** Rows as their columns, as in {@code student s1 | Mon 1 | 1}. */
    static List<String> rows(TreeItem... items) {
        return Arrays.stream(items)
                .map(item -> IntStream.range(0, 3)
                        .mapToObj(item::getText)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" | ")))
                .toList();
    }

    static TreeItem[] expand(TreeItem item) {
        send(item.getParent(), SWT.Expand, event -> event.item = item);
        item.setExpanded(true);
        return item.getItems();
    }

    static void select(TreeItem item) {
        item.getParent().setSelection(item);
        send(item.getParent(), SWT.Selection, event -> event.item = item);
    }

    /** Presses the button with this text, which must be enabled. */
    static void press(Control root, String text) {
        Button button = button(root, text);
        await(button::isEnabled);
        send(button, SWT.Selection, event -> {});
    }

    static Button button(Control root, String text) {
        return controls(root, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(text))
                .findFirst()
                .orElseThrow();
    }

    static void send(Widget widget, int type, Consumer<Event> filling) {
        Event event = new Event();
        filling.accept(event);
        widget.notifyListeners(type, event);
    }
}
