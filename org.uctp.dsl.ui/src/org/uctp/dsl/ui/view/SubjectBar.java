package org.uctp.dsl.ui.view;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.uctp.dsl.ui.style.Controls;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.view.grid.Spotlight;
import org.uctp.dsl.ui.view.grid.Subject;
import org.uctp.dsl.ui.view.grid.WeekGrid;

/** Chooses whose week the grid shows: by kind, by a search for a name, or one after another. */
final class SubjectBar {
    private static final int MOST_PROPOSALS = 50;

    private final Composite control;
    private final Combo kind;
    private final Text search;
    private final Button previous;
    private final Button next;
    private WeekGrid grid;
    private Directory directory;
    private List<Subject.Kind> kinds = List.of();
    private Subject subject = Subject.EVERYTHING;

    /** A match of the search, or the word that there is none. */
    private static final class Match extends ContentProposal {
        final Subject subject;

        Match(Subject subject, String label) {
            super(subject.name(), Words.oneLine(label), null);
            this.subject = subject;
        }
    }

    SubjectBar(Composite parent) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(8, 5)
                .spacing(4, 0)
                .applyTo(control);
        kind = new Combo(control, SWT.READ_ONLY);
        kind.setItems(Subject.Kind.EVERYTHING.label());
        Controls.name(kind, () -> "Whose week to show");
        kind.addListener(SWT.Selection, event -> choose(kinds.get(kind.getSelectionIndex())));
        search = new Text(control, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Find a room, lecturer, group, student or course");
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(search);
        Controls.name(search, search::getMessage);
        search.addListener(
                SWT.DefaultSelection, event -> accept(event.detail == SWT.ICON_CANCEL ? "" : search.getText()));
        previous = stepper("‹", "Previous", -1);
        next = stepper("›", "Next", 1);

        ContentProposalAdapter proposals = new ContentProposalAdapter(
                search, new TextContentAdapter(), (text, position) -> propose(text), null, null);
        proposals.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_IGNORE);
        search.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN && !proposals.isProposalPopupOpen()) {
                event.doit = false;
                proposals.openProposalPopup();
            }
        });
        proposals.addContentProposalListener((IContentProposalListener) match -> goTo(((Match) match).subject));
    }

    private Button stepper(String text, String name, int step) {
        Button button = new Button(control, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(name + " of this kind");
        Controls.name(button, () -> name + " " + subject.kind().word());
        button.addListener(SWT.Selection, event -> {
            List<Subject> all = directory.of(subject.kind());
            grid.show(Spotlight.on(all.get(Math.floorMod(all.indexOf(subject) + step, all.size()))));
        });
        return button;
    }

    Control control() {
        return control;
    }

    /** Steers a grid, and follows it when something else steers it. */
    void steer(WeekGrid steered) {
        grid = steered;
        grid.onSubject(this::show);
    }

    void setDirectory(Directory current) {
        if (current != directory) {
            directory = current;
            kinds = Arrays.stream(Subject.Kind.values())
                    .filter(each -> each == Subject.Kind.EVERYTHING
                            || !directory.of(each).isEmpty())
                    .toList();
            kind.setItems(kinds.stream().map(Subject.Kind::label).toArray(String[]::new));
            show(subject);
        }
    }

    void find() {
        search.setFocus();
        search.selectAll();
    }

    private void show(Subject shown) {
        subject = shown;
        kind.select(kinds.indexOf(shown.kind()));
        if (!search.getText().equals(shown.name())) {
            search.setText(shown.name());
        }
        previous.setEnabled(!shown.equals(Subject.EVERYTHING));
        next.setEnabled(previous.getEnabled());
    }

    private void choose(Subject.Kind chosen) {
        grid.show(Spotlight.on(directory.of(chosen).stream().findFirst().orElse(Subject.EVERYTHING)));
    }

    private void accept(String text) {
        if (text.isBlank()) {
            goTo(Subject.EVERYTHING);
        } else {
            directory.search(text, subject.kind(), 1).forEach(entry -> goTo(entry.subject()));
        }
    }

    private void goTo(Subject chosen) {
        grid.show(Spotlight.on(chosen));
        grid.canvas().setFocus();
    }

    private IContentProposal[] propose(String text) {
        List<Directory.Entry> found = directory.search(text, subject.kind(), MOST_PROPOSALS);
        if (found.isEmpty()) {
            return new IContentProposal[] {new Match(subject, "Nothing has such a name")};
        }
        return found.stream()
                .map(entry -> new Match(
                        entry.subject(),
                        (entry.subject().name() + " " + entry.title()).strip() + "  ·  "
                                + entry.subject().kind().word()))
                .toArray(IContentProposal[]::new);
    }
}
