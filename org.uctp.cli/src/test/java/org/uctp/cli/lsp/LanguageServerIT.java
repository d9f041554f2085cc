package org.uctp.cli.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = LanguageServerIT.PATIENCE, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LanguageServerIT {
    /** In seconds. */
    static final int PATIENCE = 60;

    private static final String PROBLEM = """
            room "Lab 2" seats 24
            course CS101 "<b>Programming</b>" in "Lab 2"
            student s1 takes CS101
            student s2 takes CS101
            """;
    private static final String SAVED = """
            uctp-timetable 1
            problem "p.uctp"
            CS101 meeting 1 at Tue 3 in "Lab 2"
            """;

    @TempDir
    static Path logs;

    private static Client client;
    private static TextDocumentService texts;

    @TempDir
    Path folder;

    private TextDocumentIdentifier file;

    @BeforeAll
    @Timeout(value = PATIENCE, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    static void start() throws IOException {
        TextDocumentClientCapabilities can = new TextDocumentClientCapabilities();
        can.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        can.setDocumentSymbol(new DocumentSymbolCapabilities(null, false, true));
        client = new Client(new ClientCapabilities(null, can, null), logs.resolve("errors"));
        texts = client.server.getTextDocumentService();
    }

    @AfterAll
    @Timeout(value = PATIENCE, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    static void endsQuietlyWhenAsked() throws Exception {
        try {
            client.server.shutdown().join();
            client.server.exit();
            assertEquals(0, client.process.waitFor());
            assertEquals("", Files.readString(logs.resolve("errors")));
        } finally {
            client.close();
        }
    }

    @Test
    void diagnosticsFollowEachChangeAndGoWithTheFile() throws InterruptedException {
        open("course CS101 online\r\nstudent 𝒳 takes CS11\r\n");
        assertEquals(
                List.of(new Diagnostic(
                        range(1, 17, 21),
                        "there is no course CS11; did you mean CS101?",
                        DiagnosticSeverity.Error,
                        "uctp",
                        "unknown-name")),
                client.diagnostics(file.getUri(), 1));

        texts.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(file.getUri(), 2),
                List.of(
                        new TextDocumentContentChangeEvent(range(1, 20, 20), "0"),
                        new TextDocumentContentChangeEvent(range(0, 12, 999), ""))));
        assertEquals(
                List.of("no-room-fits"),
                client.diagnostics(file.getUri(), 2).stream()
                        .map(found -> found.getCode().getLeft())
                        .toList());

        texts.didClose(new DidCloseTextDocumentParams(file));
        assertEquals(List.of(), client.diagnostics(file.getUri(), null));
        assertNull(texts.hover(new HoverParams(file, new Position(0, 8))).join());
    }

    @Test
    void completesANameWithItsQuotes() {
        open(PROBLEM + "pin CS101 in La");
        assertEquals(
                List.of(new TextEdit(range(4, 13, 15), "\"Lab 2\"")),
                complete(4, 15).stream()
                        .map(item -> item.getTextEdit().getLeft())
                        .toList());
    }

    @Test
    void offersADeclarationAsASnippet() {
        open("roo");
        List<String> snippets = complete(0, 3).stream()
                .filter(item -> item.getInsertTextFormat() == InsertTextFormat.Snippet)
                .map(item -> item.getTextEdit().getLeft().getNewText())
                .toList();
        assertTrue(snippets.get(0).matches("room \\$\\{1:\\w+} seats \\$\\{2:\\d+}.*"), snippets::toString);
    }

    @Test
    void hoverIsPlainTextAndKnowsTheSavedTimetable() throws IOException {
        Files.writeString(folder.resolve("p.timetable"), SAVED);
        open(PROBLEM);
        MarkupContent hover = texts.hover(new HoverParams(file, new Position(2, 19)))
                .join()
                .getContents()
                .getRight();
        assertEquals(MarkupKind.PLAINTEXT, hover.getKind());
        assertTrue(
                hover.getValue().contains("<b>Programming</b>")
                        && hover.getValue().contains("Tue 3"),
                hover::toString);
    }

    @Test
    void findsADeclarationAndItsUses() {
        open(PROBLEM);
        Position use = new Position(3, 18);
        assertEquals(
                List.of(new Location(file.getUri(), range(1, 7, 12))),
                texts.definition(new DefinitionParams(file, use)).join().getLeft());
        assertEquals(
                List.of(new Location(file.getUri(), range(2, 17, 22)), new Location(file.getUri(), range(3, 17, 22))),
                texts.references(new ReferenceParams(file, use, new ReferenceContext(false)))
                        .join());
        assertEquals(
                3,
                texts.documentHighlight(new DocumentHighlightParams(file, use))
                        .join()
                        .size());
    }

    @Test
    void renameReachesTheSavedTimetable() throws IOException {
        Files.writeString(folder.resolve("p.uctp"), PROBLEM);
        Path saved = Files.writeString(folder.resolve("p.timetable"), SAVED);
        open(PROBLEM);
        Position room = new Position(0, 7);
        assertEquals(
                range(0, 5, 12),
                texts.prepareRename(new PrepareRenameParams(file, room)).join().getFirst());
        assertEquals(
                Map.of(
                        file.getUri(),
                        List.of(new TextEdit(range(0, 5, 12), "\"PC 1\""), new TextEdit(range(1, 37, 44), "\"PC 1\"")),
                        saved.toUri().toString(),
                        List.of(new TextEdit(range(2, 28, 35), "\"PC 1\""))),
                texts.rename(new RenameParams(file, room, "PC 1")).join().getChanges());
    }

    @Test
    void renameRefusesANameThatIsTaken() {
        open(PROBLEM);
        CompletionException refusal = assertThrows(
                CompletionException.class, () -> texts.rename(new RenameParams(file, new Position(2, 9), "s2"))
                        .join());
        assertTrue(refusal.getCause().getMessage().contains("s2"), refusal::toString);
    }

    @Test
    void outlinesByKindAndFolds() {
        open(PROBLEM);
        assertEquals(
                List.of("Rooms [Lab 2]", "Courses [CS101]", "Students [s1, s2]"),
                texts.documentSymbol(new DocumentSymbolParams(file)).join().stream()
                        .map(section -> section.getRight().getName() + " "
                                + section.getRight().getChildren().stream()
                                        .map(DocumentSymbol::getName)
                                        .toList())
                        .toList());
        assertEquals(
                List.of(new FoldingRange(2, 3)),
                texts.foldingRange(new FoldingRangeRequestParams(file)).join());
    }

    @Test
    void coloursLineByLine() {
        open("/* a\n b */ room R");
        assertEquals(
                List.of(0, 0, 4, 4, 0, 1, 0, 5, 4, 0, 0, 6, 4, 0, 0, 0, 5, 1, 1, 0),
                texts.semanticTokensFull(new SemanticTokensParams(file)).join().getData());
    }

    @Test
    void formats() {
        open("course  A course B\n");
        assertEquals(
                List.of(new TextEdit(range(0, 6, 8), " "), new TextEdit(range(0, 9, 10), "\n")),
                texts.formatting(new DocumentFormattingParams(file, new FormattingOptions(4, true)))
                        .join());
    }

    @Test
    void offersQuickFixes() {
        open("feature projector\ncourse C needs projecter");
        List<CodeAction> fixes = texts
                .codeAction(new CodeActionParams(file, range(1, 17, 17), new CodeActionContext(List.of())))
                .join()
                .stream()
                .map(action -> action.getRight())
                .toList();
        assertEquals(
                List.of("Change to projector", "Declare feature projecter"),
                fixes.stream().map(CodeAction::getTitle).toList());
        assertEquals(
                Map.of(file.getUri(), List.of(new TextEdit(range(1, 15, 24), "projector"))),
                fixes.get(0).getEdit().getChanges());
    }

    @Test
    @SuppressWarnings("deprecation") // The protocol's flat symbols.
    void servesAPlainEditorAndEndsWhenThatIsGone() throws Exception {
        try (Client plain = new Client(new ClientCapabilities(), folder.resolve("errors"))) {
            TextDocumentService service = plain.server.getTextDocumentService();
            TextDocumentIdentifier unsaved = new TextDocumentIdentifier("untitled:1");
            service.didOpen(
                    new DidOpenTextDocumentParams(new TextDocumentItem(unsaved.getUri(), "uctp", 1, "course C\n")));
            assertEquals(
                    "C",
                    service.documentSymbol(new DocumentSymbolParams(unsaved))
                            .join()
                            .get(0)
                            .getLeft()
                            .getName());
            assertEquals(
                    List.of(InsertTextFormat.PlainText),
                    service
                            .completion(new CompletionParams(unsaved, new Position(1, 0)))
                            .join()
                            .getRight()
                            .getItems()
                            .stream()
                            .map(CompletionItem::getInsertTextFormat)
                            .distinct()
                            .toList());
            plain.process.getOutputStream().close();
            assertEquals(1, plain.process.waitFor());
        }
    }

    private void open(String text) {
        file = new TextDocumentIdentifier(folder.resolve("p.uctp").toUri().toString());
        texts.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(file.getUri(), "uctp", 1, text)));
    }

    private List<CompletionItem> complete(int line, int column) {
        return texts.completion(new CompletionParams(file, new Position(line, column)))
                .join()
                .getRight()
                .getItems();
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }
}
