package org.uctp.cli.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.uctp.dsl.assist.Folding;
import org.uctp.dsl.assist.Outline;
import org.uctp.dsl.document.Span;
import org.uctp.dsl.syntax.NameSyntax;

/** A text's outline and folds, as the protocol has them. */
final class Structure {
    private Structure() {}

    /** A tree of the declarations by kind, or, for an editor that shows no tree, a list. */
    static List<Either<SymbolInformation, DocumentSymbol>> symbols(Text text, boolean asTree) {
        List<Outline.Section> sections = Outline.of(text.document().syntax());
        if (asTree) {
            return sections.stream()
                    .map(section -> Either.<SymbolInformation, DocumentSymbol>forRight(branch(text, section)))
                    .toList();
        }
        return sections.stream()
                .flatMap(section -> section.entries().stream())
                .map(entry -> Either.<SymbolInformation, DocumentSymbol>forLeft(item(text, entry)))
                .toList();
    }

    static List<FoldingRange> folds(Text text) {
        return Folding.of(text.document().syntax()).stream()
                .map(text::range)
                .map(range -> new FoldingRange(
                        range.getStart().getLine(), range.getEnd().getLine()))
                .toList();
    }

    private static DocumentSymbol branch(Text text, Outline.Section section) {
        List<Outline.Entry> entries = section.entries();
        Span whole = Span.between(
                entries.get(0).extent().offset(),
                entries.get(entries.size() - 1).extent().end());
        List<DocumentSymbol> leaves = entries.stream()
                .map(entry -> new DocumentSymbol(
                        name(entry),
                        SymbolKind.Object,
                        text.range(entry.extent()),
                        text.range(entry.span()),
                        entry.detail()))
                .toList();
        return new DocumentSymbol(
                section.kind().heading(),
                SymbolKind.Namespace,
                text.range(whole),
                leaves.get(0).getSelectionRange(),
                "",
                leaves);
    }

    @SuppressWarnings("deprecation") // The protocol's only form for editors that show no tree.
    private static SymbolInformation item(Text text, Outline.Entry entry) {
        return new SymbolInformation(
                name(entry),
                SymbolKind.Object,
                text.location(entry.span()),
                entry.kind().heading());
    }

    /** The protocol allows no blank name. */
    private static String name(Outline.Entry entry) {
        return entry.name().isBlank() ? NameSyntax.quote(entry.name()) : entry.name();
    }
}
