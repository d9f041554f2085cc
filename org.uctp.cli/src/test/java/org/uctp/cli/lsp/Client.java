package org.uctp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** An LSP4J client of the packaged {@code uctp lsp}, over its real standard streams. */
public final class Client implements LanguageClient, AutoCloseable {
    final Process process;
    final LanguageServer server;

    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

    /** Starts the server, whose standard error goes to a file, and introduces an editor that can do this much. */
    Client(ClientCapabilities capabilities, Path errors) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-jar",
                        Path.of(System.getProperty("uctp.root"), "org.uctp.cli", "target", "uctp.jar")
                                .toString(),
                        "lsp")
                .redirectError(errors.toFile())
                .start();
        Launcher<LanguageServer> launcher =
                LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams introduction = new InitializeParams();
        introduction.setCapabilities(capabilities);
        CompletableFuture.anyOf(server.initialize(introduction), process.onExit())
                .join();
        assertTrue(process.isAlive(), Files.readString(errors));
        server.initialized(new InitializedParams());
    }

    /** Waits for the diagnostics of one version of a file; the version is null once the file is closed. */
    List<Diagnostic> diagnostics(String uri, Integer version) throws InterruptedException {
        PublishDiagnosticsParams next;
        do {
            next = published.take();
        } while (!next.getUri().equals(uri) || !Objects.equals(next.getVersion(), version));
        return next.getDiagnostics();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
