package org.uctp.dsl.ui.view;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.uctp.dsl.ui.runs.History;
import org.uctp.dsl.ui.runs.Loading;
import org.uctp.dsl.ui.runs.Trouble;
import org.uctp.dsl.ui.solving.SolveCommand;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Glyph;
import org.uctp.dsl.ui.style.Palette;
import org.uctp.dsl.ui.style.Words;

/** A banner for what the user must know: that something was not done, or that the text has changed since the run. */
final class Notice {
    private static final int SIGN = 16;
    private static final int LONGEST_MESSAGE = 400;

    private final Composite control;
    private final Canvas sign;
    private final Label message;
    private final Link links;
    private List<Offer> offers = List.of();
    private boolean grave;

    /** Something that the user can do about it. */
    private record Offer(String label, Runnable action) {}

    Notice(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 6)
                .spacing(8, 2)
                .applyTo(control);
        sign = Controls.canvas(control, SWT.NO_FOCUS, (gc, palette) -> {
            gc.setBackground(control.getBackground());
            gc.fillRectangle(0, 0, SIGN, SIGN);
            Glyph.ALERT.badge(gc, palette, color(palette), 0, 0, SIGN);
        });
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .hint(SIGN, SIGN)
                .span(1, 2)
                .applyTo(sign);
        message = new Label(control, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(message);
        links = new Link(control, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(links);
        links.addListener(
                SWT.Selection,
                event -> offers.get(Integer.parseInt(event.text)).action().run());
        for (Control part : List.of(control, message, links)) {
            part.setData("org.eclipse.e4.ui.css.disabled", true);
        }
        hide();
    }

    void hide() {
        Controls.include(control, false);
    }

    /** Says what there is to say about a history, if anything. */
    void show(History history, boolean textChanged) {
        Offer resolve = new Offer("Re-solve, moving little", SolveCommand.RESOLVE::run);
        if (history.trouble().isPresent()) {
            Trouble trouble = history.trouble().get();
            Offer offer = trouble.place()
                    .map(place -> new Offer(
                            "Go to the mistake", () -> history.source().reveal(place.span())))
                    .orElseGet(() -> new Offer("Dismiss", () -> history.setTrouble(Optional.empty())));
            show(true, trouble.message(), List.of(offer));
        } else if (textChanged && history.solving().isEmpty()) {
            Offer check = new Offer("Check it against the new text", () -> Loading.recheck(history));
            show(false, "The text has changed since this timetable was made.", List.of(check, resolve));
        } else if (history.solving().isEmpty() && needsRevising(history)) {
            show(false, "This timetable no longer fits the problem. To Mend lists why.", List.of(resolve));
        } else {
            hide();
        }
    }

    private static boolean needsRevising(History history) {
        return history.shown()
                .filter(run -> !run.draft().score().violations().isEmpty()
                        || !run.draft().misfits().isEmpty())
                .isPresent();
    }

    private void show(boolean isGrave, String text, List<Offer> offered) {
        grave = isGrave;
        offers = offered;
        StringBuilder markup = new StringBuilder();
        for (int i = 0; i < offered.size(); i++) {
            markup.append(i == 0 ? "" : "     ")
                    .append("<a href=\"" + i + "\">" + offered.get(i).label() + "</a>");
        }
        String shown = Words.literal(text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "…" : text);
        if (!message.getText().equals(shown)) {
            message.setText(shown);
            links.setText(markup.toString());
            control.getParent().layout(new Control[] {message, links});
        }
        Palette palette = Palette.of(control);
        for (Control part : List.of(control, message, links)) {
            part.setBackground(palette.faded(grave ? palette.bad() : Palette.AMBER, 0.14));
            part.setForeground(palette.text());
        }
        links.setLinkForeground(palette.accent());
        sign.redraw();
        Controls.include(control, true);
    }

    private Color color(Palette palette) {
        return grave ? palette.bad() : palette.warning();
    }
}
