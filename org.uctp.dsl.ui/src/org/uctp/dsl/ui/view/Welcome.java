package org.uctp.dsl.ui.view;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.solving.SolveCommand;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.style.Typeface;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;

/** What the view shows while it has no timetable: how to get one. */
final class Welcome {
    /** The little week: a digit is a meeting's hue, and a bar continues the one above. */
    private static final String[] SKETCH = {"0.2.4", "|1|3.", ".|0.1", "3.4|2"};

    private static final int CELL_WIDTH = 34;
    private static final int CELL_HEIGHT = 22;

    private final Composite control;
    private final Canvas sketch;
    private final Label title;
    private final Label advice;
    private final Composite buttons;
    private final Button solve;

    Welcome(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(16, 8).applyTo(control);
        Composite middle = new Composite(control, SWT.NONE);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, true)
                .applyTo(middle);
        GridLayoutFactory.fillDefaults().spacing(0, 12).applyTo(middle);
        GridDataFactory centred = GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER);
        GridDataFactory wrapped =
                GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT);

        sketch = Controls.canvas(middle, SWT.NO_FOCUS, this::paintSketch);
        centred.copy()
                .hint(SKETCH[0].length() * CELL_WIDTH, SKETCH.length * CELL_HEIGHT)
                .applyTo(sketch);
        title = WidgetFactory.label(SWT.WRAP | SWT.CENTER)
                .layoutData(wrapped.create())
                .create(middle);
        title.setFont(new Typeface(title, 1.3, SWT.BOLD).font());
        advice = WidgetFactory.label(SWT.WRAP | SWT.CENTER)
                .layoutData(wrapped.create())
                .create(middle);
        buttons = new Composite(middle, SWT.NONE);
        centred.applyTo(buttons);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(buttons);
        solve = button("Solve", SolveCommand.SOLVE);
        button("Solve with Settings…", SolveCommand.SOLVE_WITH);
        control.addListener(SWT.Resize, event -> {
            Controls.include(sketch, control.getSize().y > 12 * CELL_HEIGHT);
            control.layout(true, true);
        });
    }

    private Button button(String text, SolveCommand command) {
        return WidgetFactory.button(SWT.PUSH)
                .text(text)
                .layoutData(GridDataFactory.fillDefaults().create())
                .onSelect(event -> command.run())
                .create(buttons);
    }

    Control control() {
        return control;
    }

    boolean setFocus() {
        return solve.setFocus() || control.setFocus();
    }

    /** Laying the words out takes a while, and so waits for the editor whose opening may have changed them. */
    void show(Optional<History> history) {
        Background.inUi(() -> {
            if (!control.isDisposed()) {
                describe(history);
            }
        });
    }

    private void describe(Optional<History> history) {
        String keys = SolveCommand.SOLVE.keys().map(bound -> " (" + bound + ")").orElse("");
        boolean idle = history.filter(found -> found.solving().isEmpty()).isPresent();
        if (history.isEmpty()) {
            title.setText("No timetable yet");
            advice.setText("Open a .uctp file, right-click in it and choose Solve" + keys + ".\n"
                    + "Or begin with Timetable > Import Spreadsheets.");
        } else {
            String name = Words.literal(history.get().source().name());
            title.setText(idle ? "No timetable for " + name + " yet" : "Solving " + name + "…");
            advice.setText(
                    idle
                            ? "Solve" + keys + " gives every meeting a time and a room.\n"
                                    + "The week fills in here, and you can stop whenever it is good enough."
                            : "The first timetable appears in a moment.");
        }
        Controls.include(buttons, idle);
        control.layout(true, true);
    }

    private void paintSketch(GC gc, Palette palette) {
        gc.setBackground(control.getBackground());
        gc.fillRectangle(sketch.getClientArea());
        for (int row = 0; row < SKETCH.length; row++) {
            for (int column = 0; column < SKETCH[row].length(); column++) {
                char cell = SKETCH[row].charAt(column);
                int rows = row + 1 < SKETCH.length && SKETCH[row + 1].charAt(column) == '|' ? 2 : 1;
                if (cell != '|') {
                    gc.setBackground(cell == '.' ? palette.line() : palette.faded(Palette.hue(cell - '0'), 0.6));
                    gc.fillRoundRectangle(
                            column * CELL_WIDTH + 2,
                            row * CELL_HEIGHT + 2,
                            CELL_WIDTH - 4,
                            rows * CELL_HEIGHT - 4,
                            6,
                            6);
                }
            }
        }
    }
}
