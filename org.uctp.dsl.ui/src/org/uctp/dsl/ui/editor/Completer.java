package org.uctp.dsl.ui.editor;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.uctp.dsl.assist.Completion;
import org.uctp.dsl.assist.Completions;
import org.uctp.dsl.document.Document;
import org.uctp.solver.model.Week;

/** Offers what may be typed at the caret. The editor calls it off the UI thread. */
public final class Completer implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return LiveText.of(viewer).stream()
                .flatMap(live -> proposals(live, offset).stream())
                .toArray(ICompletionProposal[]::new);
    }

    private static List<Proposal> proposals(LiveText live, int offset) {
        Week week = live.parsed().latest().flatMap(Document::week).orElse(Week.STANDARD);
        var syntax = live.scanned().await();
        if (offset > syntax.text().length()) {
            return List.of();
        }
        Completions completions = Completions.at(syntax, week, offset);
        Set<String> words = completions.choices().stream().map(Completion::text).collect(Collectors.toSet());
        int start = completions.replaced().offset();
        Proposal.Word word = new Proposal.Word(start, completions.replaced().end() - offset, words);
        return word.isFinished(syntax.text().substring(start, offset))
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
