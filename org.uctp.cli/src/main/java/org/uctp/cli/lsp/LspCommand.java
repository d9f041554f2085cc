package org.uctp.cli.lsp;

import com.google.common.util.concurrent.Futures;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code uctp lsp}. */
@Command(name = "lsp", description = "Serve the language to another editor, over standard input and output.")
public final class LspCommand implements Callable<Integer> {
    /** How long the answers that are under way at the end may take. */
    private static final int LAST_ANSWERS_SECONDS = 10;

    /** Some editors add this of their own accord. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    /** As the protocol asks, the exit code is 0 only if the editor asked for a shutdown first. */
    @Override
    public Integer call() throws InterruptedException, ExecutionException {
        ExecutorService reading = Executors.newCachedThreadPool();
        ExecutorService working = Executors.newCachedThreadPool();
        Server server = new Server(working);
        Launcher<LanguageClient> launcher =
                LSPLauncher.createServerLauncher(server, System.in, System.out, reading, null);
        server.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture<Void> inputEnded = CompletableFuture.runAsync(() -> Futures.getUnchecked(listening), reading);
        CompletableFuture.anyOf(server.exited(), inputEnded).get();
        reading.shutdown();
        working.shutdown();
        working.awaitTermination(LAST_ANSWERS_SECONDS, TimeUnit.SECONDS);
        return server.wasShutDown() ? 0 : 1;
    }
}
