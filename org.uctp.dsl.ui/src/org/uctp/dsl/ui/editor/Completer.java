package org.uctp.dsl.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.source.ISourceViewerExtension4;
import org.uctp.dsl.assist.Completion;
import org.uctp.dsl.assist.Completions;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.syntax.Syntax;
import org.uctp.solver.model.Week;

/** Offers what may be typed at the caret. The editor calls it off the UI thread, which waits up to 50 ms for it. */
public final class Completer implements IContentAssistProcessor {
    /** Whether the user asked for the one list that can be open, rather than it opening by itself. */
    private static final AtomicBoolean ASKED_FOR = new AtomicBoolean();

    /** Finds out why each of a viewer's lists opens, which a processor is not told. */
    static void watch(ISourceViewerExtension4 viewer) {
        viewer.getContentAssistantFacade().addCompletionListener(new ICompletionListener() {
            @Override
            public void assistSessionStarted(ContentAssistEvent event) {
                ASKED_FOR.set(!event.isAutoActivated);
            }

            @Override
            public void assistSessionEnded(ContentAssistEvent event) {}

            @Override
            public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {}
        });
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LiveText.of(viewer).stream()
                .flatMap(live -> proposals(live, offset).stream())
                .toArray(ICompletionProposal[]::new);
    }

    private static List<Proposal> proposals(LiveText live, int offset) {
        Week week = live.parsed().latest().flatMap(Document::week).orElse(Week.STANDARD);
        Syntax earlier = live.scanned().latest().orElseGet(live.scanned()::await);
        String text = live.text();
        if (offset > text.length()) {
            return List.of();
        }
        Completions completions = Completions.after(earlier, text, week, offset);
        Set<String> words = completions.choices().stream().map(Completion::text).collect(Collectors.toSet());
        int start = completions.replaced().offset();
        Proposal.Word word = new Proposal.Word(start, completions.replaced().end() - offset, words);
        return !ASKED_FOR.get() && word.isFinished(text.substring(start, offset))
                ? List.of()
                : completions.choices().stream()
                        .map(choice -> new Proposal(choice, word))
                        .toList();
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
