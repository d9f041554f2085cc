package org.uctp.cli.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.uctp.dsl.assist.Completion;
import org.uctp.dsl.assist.Completions;
import org.uctp.dsl.document.Document;
import org.uctp.dsl.document.Span;
import org.uctp.solver.model.Week;

/** Completions, as the protocol has them. */
final class Proposals {
    private Proposals() {}

    /**
     * The list is filtered here, where a course is also found by its title. So each item claims to match what is
     * typed, and the list to be incomplete, which makes the editor ask again after each key.
     */
    static CompletionList at(Text text, int offset, Week week, boolean snippets) {
        Completions completions = Completions.at(Document.scan(text.content()), week, offset);
        String typed = text.content().substring(completions.replaced().offset(), offset);
        List<CompletionItem> items = new ArrayList<>();
        for (Completion choice : completions.choices()) {
            boolean asSnippet = snippets && !choice.blanks().isEmpty();
            CompletionItem item = new CompletionItem(choice.label());
            item.setKind(kind(choice));
            item.setDetail(choice.detail());
            item.setFilterText(typed.isEmpty() ? choice.label() : typed);
            item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
            item.setInsertTextFormat(asSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setTextEdit(Either.forLeft(
                    new TextEdit(text.range(completions.replaced()), asSnippet ? snippet(choice) : choice.text())));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    private static CompletionItemKind kind(Completion choice) {
        return switch (choice.kind()) {
            case KEYWORD -> CompletionItemKind.Keyword;
            case NAME -> CompletionItemKind.Reference;
            case TIME -> CompletionItemKind.Value;
            case TEMPLATE -> CompletionItemKind.Snippet;
        };
    }

    private static String snippet(Completion choice) {
        StringBuilder snippet = new StringBuilder();
        int copied = 0;
        int number = 0;
        for (Span blank : choice.blanks()) {
            snippet.append(escaped(choice.text().substring(copied, blank.offset())))
                    .append("${" + ++number + ":")
                    .append(escaped(choice.text().substring(blank.offset(), blank.end())))
                    .append('}');
            copied = blank.end();
        }
        return snippet + escaped(choice.text().substring(copied));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }
}
