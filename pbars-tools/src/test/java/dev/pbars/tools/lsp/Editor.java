package dev.pbars.tools.lsp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Starts the packaged jar, and speaks to it as an editor does. In a text, ^ marks the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
    /** Only a server that hangs takes this long. */
    private static final long PATIENCE_SECONDS = 120;

    final List<String> log = new CopyOnWriteArrayList<>();
    final LanguageServer server;
    final InitializeResult offered;
    final Process process;

    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, PublishDiagnosticsParams> diagnostics = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private int version;

    Editor(Path root) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        process = new ProcessBuilder(java, "-jar", System.getProperty("packagedJar", "target/pbars.jar"), "lsp")
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        Launcher<LanguageServer> launcher = LSPLauncher.createClientLauncher(
                this, process.getInputStream(), process.getOutputStream(), threads, null);
        launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams params = new InitializeParams();
        params.setCapabilities(new ClientCapabilities());
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(uri(root), "root")));
        offered = await(server.initialize(params));
        server.initialized(new InitializedParams());
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    static String uri(Path file) {
        return file.toUri().toString();
    }

    static TextDocumentIdentifier id(Path file) {
        return new TextDocumentIdentifier(uri(file));
    }

    /** Of the end of a text. */
    static Position end(String text) {
        return new Position(
                (int) text.chars().filter(c -> c == '\n').count(), text.length() - text.lastIndexOf('\n') - 1);
    }

    TextDocumentService files() {
        return server.getTextDocumentService();
    }

    /** Opens the file with this text, or replaces its text, and saves nothing. Gives the cursor. */
    Position show(Path file, String marked) {
        String text = marked.replace("^", "");
        if (versions.containsKey(uri(file))) {
            change(file, new TextDocumentContentChangeEvent(text));
        } else {
            versions.put(uri(file), ++version);
            files().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri(file), "html", version, text)));
        }
        return end(marked.substring(0, Math.max(0, marked.indexOf('^'))));
    }

    void type(Path file, Position at, String text) {
        change(file, new TextDocumentContentChangeEvent(new Range(at, at), text));
    }

    private void change(Path file, TextDocumentContentChangeEvent change) {
        versions.put(uri(file), ++version);
        files().didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri(file), version), List.of(change)));
    }

    void close(Path file) {
        versions.remove(uri(file));
        files().didClose(new DidCloseTextDocumentParams(id(file)));
    }

    void closeAll() {
        List.copyOf(versions.keySet()).forEach(uri -> close(Path.of(URI.create(uri))));
    }

    /** Those of the text that was last sent. */
    List<Diagnostic> diagnostics(Path file) {
        return diagnostics(file, any -> true);
    }

    synchronized List<Diagnostic> diagnostics(Path file, Predicate<List<Diagnostic>> wanted) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            PublishDiagnosticsParams last = diagnostics.get(uri(file));
            if (last != null
                    && Objects.equals(last.getVersion(), versions.get(uri(file)))
                    && wanted.test(last.getDiagnostics())) {
                return last.getDiagnostics();
            } else if (System.nanoTime() > deadline || log.stream().anyMatch(line -> line.startsWith("Error"))) {
                throw new AssertionError("The last diagnostics were " + last + ", and the log has " + log);
            }
            try {
                wait(1000);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    List<CompletionItem> complete(Path file, Position at) {
        return await(files().completion(new CompletionParams(id(file), at))).getLeft();
    }

    String hover(Path file, Position at) {
        Hover hover = await(files().hover(new HoverParams(id(file), at)));
        return hover == null ? "" : hover.getContents().getRight().getValue();
    }

    List<Location> definitions(Path file, Position at) {
        Either<List<? extends Location>, List<? extends LocationLink>> found =
                await(files().definition(new DefinitionParams(id(file), at)));
        return found.isLeft() ? List.copyOf(found.getLeft()) : List.of();
    }

    List<Location> references(Path file, Position at) {
        return List.copyOf(await(files().references(new ReferenceParams(id(file), at, new ReferenceContext(false)))));
    }

    List<CodeAction> fixes(Path file, Range range) {
        return await(files().codeAction(new CodeActionParams(id(file), range, new CodeActionContext(List.of()))))
                .stream()
                .map(Either::getRight)
                .toList();
    }

    List<DocumentSymbol> outline(Path file) {
        return await(files().documentSymbol(new DocumentSymbolParams(id(file)))).stream()
                .map(Either::getRight)
                .toList();
    }

    List<FoldingRange> folds(Path file) {
        return await(files().foldingRange(new FoldingRangeRequestParams(id(file))));
    }

    /** Each as {@code kind:text}. A token that leaves its line fails. */
    List<String> tokens(Path file, String text) {
        List<String> kinds = offered.getCapabilities()
                .getSemanticTokensProvider()
                .getLegend()
                .getTokenTypes();
        List<Integer> data = await(files().semanticTokensFull(new SemanticTokensParams(id(file))))
                .getData();
        List<String> lines = text.lines().toList();
        List<String> tokens = new ArrayList<>();
        for (int i = 0, line = 0, column = 0; i < data.size(); i += 5) {
            line += data.get(i);
            column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
            tokens.add(kinds.get(data.get(i + 3)) + ":" + lines.get(line).substring(column, column + data.get(i + 2)));
        }
        return tokens;
    }

    @Override
    public synchronized void publishDiagnostics(PublishDiagnosticsParams params) {
        diagnostics.put(params.getUri(), params);
        notifyAll();
    }

    @Override
    public void logMessage(MessageParams message) {
        log.add(message.getType() + ": " + message.getMessage());
    }

    @Override
    public void showMessage(MessageParams message) {
        logMessage(message);
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        throw new UnsupportedOperationException();
    }

    @Override
    public void telemetryEvent(Object event) {
        throw new UnsupportedOperationException();
    }

    /** Ends the conversation as the protocol has it, and gives the exit code. */
    int quit() {
        await(server.shutdown());
        server.exit();
        return await(process.onExit()).exitValue();
    }

    /** The server must end when its editor hangs up. */
    @Override
    public void close() {
        try {
            process.getOutputStream().close();
            await(process.onExit());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            process.toHandle().destroyForcibly();
            threads.shutdown();
        }
    }
}
