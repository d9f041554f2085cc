package org.uctp.cli.lsp;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.services.LanguageClient;
import org.uctp.dsl.document.Edit;
import org.uctp.solver.model.Week;

/** The texts that the editor has open. It checks each new version, but skips one that a later has overtaken. */
final class OpenTexts {
    private final Map<String, Text> texts = new ConcurrentHashMap<>();
    private final Map<String, Week> weeks = new ConcurrentHashMap<>();
    private final Executor checker;
    private volatile LanguageClient client;

    OpenTexts(Executor threads) {
        checker = MoreExecutors.newSequentialExecutor(threads);
    }

    void reportTo(LanguageClient editor) {
        client = editor;
    }

    Optional<Text> get(String uri) {
        return Optional.ofNullable(texts.get(uri));
    }

    void put(Text text) {
        texts.put(text.uri(), text);
        checker.execute(() -> check(text));
    }

    void change(String uri, int version, List<TextDocumentContentChangeEvent> changes) {
        Text text = texts.get(uri);
        if (text == null) {
            return;
        }
        for (TextDocumentContentChangeEvent change : changes) {
            String content = change.getRange() == null
                    ? change.getText()
                    : Edit.apply(text.content(), List.of(new Edit(text.span(change.getRange()), change.getText())));
            text = new Text(uri, version, content);
        }
        put(text);
    }

    void close(String uri) {
        texts.remove(uri);
        checker.execute(() -> {
            weeks.remove(uri);
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
    }

    /** The week of the last version that was checked, so that completion need not wait for this one. */
    Week recentWeek(Text text) {
        return Optional.ofNullable(weeks.get(text.uri()))
                .or(() -> text.document().week())
                .orElse(Week.STANDARD);
    }

    private void check(Text text) {
        if (text.equals(texts.get(text.uri()))) {
            text.document().week().ifPresent(week -> weeks.put(text.uri(), week));
            List<Diagnostic> diagnostics = Diagnostics.of(text);
            if (text.equals(texts.get(text.uri()))) {
                client.publishDiagnostics(new PublishDiagnosticsParams(text.uri(), diagnostics, text.version()));
            }
        }
    }
}
