package org.uctp.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.uctp.dsl.document.Finding;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.edits.Fix;
import org.uctp.dsl.edits.QuickFixes;

/** Findings and their quick fixes, as the protocol has them. */
final class Diagnostics {
    private Diagnostics() {}

    static List<Diagnostic> of(Text text) {
        return text.document().findings().stream()
                .map(finding -> of(text, finding))
                .toList();
    }

    /** The fixes for the findings that touch a selection. */
    static List<CodeAction> fixes(Text text, Span selection) {
        List<CodeAction> actions = new ArrayList<>();
        for (Finding finding : text.document().findings()) {
            if (finding.span().offset() <= selection.end()
                    && selection.offset() <= finding.span().end()) {
                QuickFixes.of(text.document(), finding).forEach(fix -> actions.add(action(text, finding, fix)));
            }
        }
        return actions;
    }

    private static Diagnostic of(Text text, Finding finding) {
        DiagnosticSeverity severity =
                finding.severity() == Finding.Severity.ERROR ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
        return new Diagnostic(text.range(finding.span()), finding.message(), severity, "uctp", finding.code());
    }

    private static CodeAction action(Text text, Finding finding, Fix fix) {
        CodeAction action = new CodeAction(fix.label());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(of(text, finding)));
        action.setEdit(new WorkspaceEdit(Map.of(text.uri(), text.edits(fix.edits()))));
        return action;
    }
}
