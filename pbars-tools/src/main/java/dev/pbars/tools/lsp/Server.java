package dev.pbars.tools.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The start and the end of a conversation with an editor, and what it says of the workspace. */
final class Server implements LanguageServer, WorkspaceService {
    private static final long POLL_MILLIS = 1000;

    private final CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    private final Worker worker = new Worker(text -> tell(MessageType.Error, text));
    private final Workspace workspace = new Workspace(text -> tell(MessageType.Warning, text));
    private final Documents documents = new Documents(workspace, worker, found -> client().publishDiagnostics(found));
    private volatile @Nullable LanguageClient client;
    private volatile boolean isShutDown;

    /** Returns when the editor says so or hangs up: 0 if it asked for a shutdown first, else 1, as the protocol has it. */
    @SuppressWarnings("FutureReturnValueIgnored") // The end of the input is seen by the second thread.
    int serve(InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool(Worker::daemon);
        try (worker) {
            Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(this, in, out, threads, null);
            client = launcher.getRemoteProxy();
            Future<Void> listening = launcher.startListening();
            threads.submit(() -> {
                try {
                    return listening.get();
                } finally {
                    exit();
                }
            });
            threads.submit(this::poll);
            return exitCode.join();
        } finally {
            threads.shutdownNow();
        }
    }

    /** Editors do not watch a build's output, so the server looks itself, for at most a twentieth of the time. */
    private Void poll() throws InterruptedException {
        while (true) {
            long start = System.nanoTime();
            for (TemplateFolder folder : workspace.folders()) {
                Snapshot files = folder.scan();
                worker.run(() -> documents.update(folder, files));
            }
            Thread.sleep(Math.max(POLL_MILLIS, 20 * TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)));
        }
    }

    private LanguageClient client() {
        return Objects.requireNonNull(client);
    }

    private void tell(MessageType type, String text) {
        client().logMessage(new MessageParams(type, text));
    }

    @Override
    @SuppressWarnings("deprecation") // Some editors send only rootUri.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        return worker.answer(() -> {
            if (params.getWorkspaceFolders() != null) {
                params.getWorkspaceFolders().forEach(folder -> workspace.addRoot(folder.getUri()));
            } else if (params.getRootUri() != null) {
                workspace.addRoot(params.getRootUri());
            }
            return new InitializeResult(
                    capabilities(),
                    new ServerInfo("pbars", Server.class.getPackage().getImplementationVersion()));
        });
    }

    private static ServerCapabilities capabilities() {
        ServerCapabilities offered = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        offered.setTextDocumentSync(sync);
        offered.setCompletionProvider(new CompletionOptions(false, List.of("{", ".", "|", "#", "/", "@", "'", "\"")));
        offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Highlights.LEGEND, true));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        return offered;
    }

    @Override
    public CompletableFuture<@Nullable Object> shutdown() {
        isShutDown = true;
        return worker.<@Nullable Object>answer(() -> null);
    }

    @Override
    public void exit() {
        exitCode.complete(isShutDown ? 0 : 1);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server writes no traces.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The server has no settings.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        worker.run(() -> workspace.folders().forEach(folder -> documents.update(folder, folder.scan())));
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        worker.run(() -> {
            params.getEvent().getRemoved().forEach(folder -> workspace.removeRoot(folder.getUri()));
            params.getEvent().getAdded().forEach(folder -> workspace.addRoot(folder.getUri()));
            documents.checkAll();
        });
    }
}
