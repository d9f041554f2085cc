package org.uctp.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.ITextEditor;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.edits.Fix;
import org.uctp.dsl.edits.QuickFixes;
import org.uctp.dsl.ui.style.Words;
import org.uctp.dsl.ui.workspace.Background;
import org.uctp.dsl.ui.workspace.Editing;

/**
 * Offers the fixes for the findings in the caret's line. The editor itself offers only those of a marker right at the
 * caret, and a file outside the workspace has none.
 */
public final class LineFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext caret) {
        return LiveText.of(caret.getSourceViewer()).stream()
                .flatMap(live -> live.editor().stream()
                        .flatMap(editor -> proposals(editor, live.parsed().await(), caret)))
                .toArray(ICompletionProposal[]::new);
    }

    private static Stream<FixProposal> proposals(
            ITextEditor editor, Document document, IQuickAssistInvocationContext caret) {
        boolean hasMarkers = editor.getEditorInput().getAdapter(IFile.class) != null;
        List<Finding> inLine = document.findings().stream()
                .filter(finding -> finding.line() == document.lines().line(caret.getOffset()))
                .toList();
        Map<Finding, List<Fix>> fixes = inLine.stream()
                .distinct()
                .collect(Collectors.toMap(finding -> finding, finding -> QuickFixes.of(document, finding)));
        if (fixes.values().stream().allMatch(List::isEmpty)) {
            Background.inUi(() -> EditorHandler.tell(
                    editor,
                    inLine.isEmpty()
                            ? "This line has nothing to fix."
                            : "There is no quick fix for this: "
                                    + Words.oneLine(inLine.get(0).message())));
        }
        return inLine.stream()
                .filter(finding -> !hasMarkers || !isAt(caret, finding))
                .flatMap(finding -> fixes.get(finding).stream())
                .distinct()
                .map(fix -> new FixProposal(editor, document.text(), fix));
    }

    private static boolean isAt(IQuickAssistInvocationContext caret, Finding finding) {
        return finding.span().offset() <= caret.getOffset()
                && caret.getOffset() + Math.max(0, caret.getLength())
                        <= finding.span().end();
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record FixProposal(ITextEditor editor, String text, Fix fix) implements PlainProposal {
        @Override
        public void apply(IDocument document) {
            Editing.apply(editor, text, fix.edits());
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }
    }
}
