package org.uctp.dsl.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.uctp.dsl.ui.runs.Draft;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Run;
import org.uctp.dsl.ui.runs.Solving;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Glyph;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.style.Typeface;
import org.uctp.dsl.ui.style.Words;
import org.uctp.solver.score.Score;

/** The top of the view: whether the timetable is complete, where it came from, its penalty, and a search's progress. */
final class Headline {
    private static final int MARGIN = 10;
    private static final int BAR = 3;

    private final Canvas canvas;
    private final Typeface title;
    private final Typeface figure;
    private final Typeface small;

    private Glyph sign = Glyph.WORKING;
    private String verdict = "";
    private String origin = "";
    private String penalty = "";
    private double done;

    Headline(Composite parent) {
        canvas = Controls.canvas(parent, SWT.NO_FOCUS, this::paint);
        title = new Typeface(canvas, 1.15, SWT.BOLD);
        figure = new Typeface(canvas, 1.7, SWT.BOLD);
        small = new Typeface(canvas, 0.84, SWT.NORMAL);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(SWT.DEFAULT, title.height() + small.height() + 2 * MARGIN)
                .applyTo(canvas);
        Controls.name(canvas, () -> verdict + ". Penalty " + penalty + ". " + origin);
    }

    Control control() {
        return canvas;
    }

    void show(History history) {
        List<String> facts = new ArrayList<>(List.of(history.source().name()));
        Optional<Draft> draft;
        if (history.solving().isPresent()) {
            Solving solving = history.solving().get();
            draft = solving.best();
            sign = Glyph.WORKING;
            done = solving.done();
            verdict = "Solving…" + draft.map(best -> " " + placed(best)).orElse("");
            facts.add(Words.duration(solving.trace().seconds()));
            facts.add(Math.round(100 * done) + "% done");
        } else {
            Run run = history.shown().orElseThrow();
            draft = Optional.of(run.draft());
            sign = run.draft().score().sound() ? Glyph.TICK : Glyph.ALERT;
            done = 0;
            verdict = verdict(run.draft());
            facts.add(run.name() + (history.isDirty() ? " (not saved)" : ""));
            run.search().ifPresent(search -> facts.add(search.describe()));
        }
        origin = String.join(" · ", facts);
        penalty = draft.map(shown -> Words.number(shown.score().penalty())).orElse("–");
        canvas.setToolTipText(Words.literal(verdict + "\n" + origin));
        canvas.redraw();
    }

    private static String verdict(Draft draft) {
        Score score = draft.score();
        if (!score.violations().isEmpty()) {
            return Words.count(score.violations().size(), "hard rule") + " broken"
                    + (score.complete()
                            ? ""
                            : ", " + Words.number(score.unplaced().size()) + " unplaced");
        }
        return (score.complete() ? "Complete: " : "Incomplete: ") + placed(draft);
    }

    private static String placed(Draft draft) {
        int all = draft.problem().meetings().size();
        String of = draft.score().complete()
                ? ""
                : Words.number(all - draft.score().unplaced().size()) + " of ";
        return of + Words.count(all, "meeting") + " placed";
    }

    private void paint(GC gc, Palette palette) {
        Rectangle area = canvas.getClientArea();
        Color color = sign == Glyph.WORKING ? palette.accent() : sign == Glyph.TICK ? palette.good() : palette.bad();
        int badge = title.height() + small.height() - 6;
        sign.badge(gc, palette, color, MARGIN + 2, (area.height - badge) / 2, badge);

        int right = Math.max(figure.width(gc, penalty), small.width(gc, "penalty"));
        int top = (area.height - figure.height() - small.height()) / 2;
        Rectangle box = new Rectangle(area.width - right - MARGIN - 4, top, right, figure.height());
        figure.draw(gc, penalty, palette.text(), box, SWT.RIGHT);
        small.draw(
                gc,
                "penalty",
                palette.faint(),
                new Rectangle(box.x, top + box.height - 2, right, small.height()),
                SWT.RIGHT);

        int left = badge + 2 * MARGIN + 2;
        title.draw(gc, verdict, palette.text(), left, MARGIN - 1, box.x - left - MARGIN);
        small.draw(gc, origin, palette.faint(), left, MARGIN + 1 + title.height(), box.x - left - MARGIN);

        gc.setForeground(palette.line());
        gc.drawLine(0, area.height - 1, area.width, area.height - 1);
        gc.setBackground(palette.accent());
        gc.fillRectangle(0, area.height - BAR, (int) (area.width * done), BAR);
    }
}
