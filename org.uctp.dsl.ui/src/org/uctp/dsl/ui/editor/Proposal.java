package org.uctp.dsl.ui.editor;

import java.util.Set;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.uctp.dsl.assist.Completion;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.ui.workspace.Background;

/** One row of the completion list. A template's blanks are then filled in with Tab. */
record Proposal(Completion choice, Word word)
        implements PlainProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    /**
     * The word that is being completed.
     *
     * @param rest how much of it lies after the caret
     * @param spellings all that it could become
     */
    record Word(int offset, int rest, Set<String> spellings) {
        /** A list that opens by itself must close on a finished word, or it would swallow the Enter that follows. */
        boolean isFinished(String typed) {
            return rest == 0 && spellings.contains(typed);
        }
    }

    @Override
    public boolean validate(IDocument document, int caret, DocumentEvent event) {
        try {
            String typed = document.get(word.offset(), caret - word.offset());
            boolean leftTheWord = !typed.startsWith("\"") && typed.chars().anyMatch(Character::isWhitespace);
            boolean justFinished = event != null && word.isFinished(typed);
            return !leftTheWord && !justFinished && choice.matches(typed);
        } catch (BadLocationException caretBeforeWord) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int caret) {
        try {
            viewer.getDocument().replace(word.offset(), caret + word.rest() - word.offset(), choice.text());
            if (!choice.blanks().isEmpty()) {
                linkBlanks(viewer);
            }
        } catch (BadLocationException e) {
            Background.log(e);
        }
    }

    private void linkBlanks(ITextViewer viewer) throws BadLocationException {
        LinkedModeModel model = new LinkedModeModel();
        for (Span blank : choice.blanks()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(new LinkedPosition(viewer.getDocument(), word.offset() + blank.offset(), blank.length()));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI ui = new EditorLinkedModeUI(model, viewer);
        ui.setExitPosition(viewer, word.offset() + choice.text().length(), 0, Integer.MAX_VALUE);
        ui.enter();
    }

    @Override
    public Point getSelection(IDocument document) {
        Span selected = choice.blanks().isEmpty()
                ? new Span(choice.text().length(), 0)
                : choice.blanks().get(0);
        return new Point(word.offset() + selected.offset(), selected.length());
    }

    @Override
    public StyledString getStyledDisplayString() {
        return Labels.of(choice.label(), choice.detail());
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("a proposal is applied to a viewer");
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {}

    @Override
    public void unselected(ITextViewer viewer) {}
}
