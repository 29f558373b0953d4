package dev.pbars.tools.lsp;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The editor's messages about one file. A file that is no template gets empty answers. */
final class Documents implements TextDocumentService {
    /** The other open files are checked once the typing has paused for this long. */
    private static final long PAUSE_MILLIS = 200;

    private final Workspace workspace;
    private final Worker worker;
    private final Consumer<PublishDiagnosticsParams> publish;

    /** The files that wait for a check, the one being typed in first. */
    private final Deque<String> waiting = new ArrayDeque<>();

    private final Map<String, Integer> versions = new LinkedHashMap<>();
    private final Map<String, PublishDiagnosticsParams> published = new HashMap<>();
    private boolean isChecking;
    private long keystrokes;

    Documents(Workspace workspace, Worker worker, Consumer<PublishDiagnosticsParams> publish) {
        this.workspace = workspace;
        this.worker = worker;
        this.publish = publish;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem file = params.getTextDocument();
        worker.run(() -> changed(file.getUri(), file.getVersion(), file.getText()));
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        worker.run(() -> {
            String text = workspace.openText(uri);
            if (text != null) {
                for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
                    text = change.getRange() == null
                            ? change.getText()
                            : Lines.replace(text, change.getRange(), change.getText());
                }
                changed(uri, params.getTextDocument().getVersion(), text);
            }
        });
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        // The server has the text already.
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        String uri = params.getTextDocument().getUri();
        worker.run(() -> {
            if (versions.remove(uri) != null) {
                published.remove(uri);
                workspace.setOpenText(uri, null);
                publish.accept(new PublishDiagnosticsParams(uri, List.of()));
                checkAll();
            }
        });
    }

    private void changed(String uri, int version, String text) {
        if (workspace.setOpenText(uri, text)) {
            versions.put(uri, version);
            waiting.remove(uri);
            waiting.addFirst(uri);
            checkLater();
            long keystroke = ++keystrokes;
            worker.runAfter(PAUSE_MILLIS, () -> {
                if (keystroke == keystrokes) {
                    checkAll();
                }
            });
        }
    }

    void update(TemplateFolder folder, Snapshot files) {
        if (folder.update(files)) {
            checkAll();
        }
    }

    /** Any open template may call the one that changed, or lie in it as a layout. */
    void checkAll() {
        versions.keySet().stream().filter(uri -> !waiting.contains(uri)).forEach(waiting::addLast);
        checkLater();
    }

    /** One file takes one turn, so that a request waits for at most one check. */
    private void checkLater() {
        if (!isChecking && !waiting.isEmpty()) {
            isChecking = true;
            worker.run(() -> {
                try {
                    check(waiting.removeFirst());
                } finally {
                    isChecking = false;
                    checkLater();
                }
            });
        }
    }

    private void check(String uri) {
        Document document = versions.containsKey(uri) ? workspace.document(uri) : null;
        if (document != null) {
            PublishDiagnosticsParams found = new PublishDiagnosticsParams(
                    uri,
                    Findings.of(document).stream().map(Findings.Finding::shown).toList(),
                    versions.get(uri));
            if (!found.equals(published.put(uri, found))) {
                publish.accept(found);
            }
        }
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier file, T nothing, Function<Document, T> feature) {
        return worker.answer(() -> {
            Document document = workspace.document(file.getUri());
            return document == null ? nothing : feature.apply(document);
        });
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(
                params.getTextDocument(),
                Either.forLeft(List.of()),
                document -> Either.forLeft(Completions.at(document, document.offset(params.getPosition()))));
    }

    @Override
    public CompletableFuture<@Nullable Hover> hover(HoverParams params) {
        return worker.<@Nullable Hover>answer(() -> {
            Document document = workspace.document(params.getTextDocument().getUri());
            return document == null ? null : Hovers.at(document, document.offset(params.getPosition()));
        });
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return answer(
                params.getTextDocument(),
                Either.forLeft(List.of()),
                document -> Either.forLeft(Navigation.definitions(document, document.offset(params.getPosition()))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(
                params.getTextDocument(),
                List.of(),
                document -> Navigation.references(document, document.offset(params.getPosition())));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(
                params.getTextDocument(),
                List.of(),
                document -> Findings.fixes(document, params.getTextDocument().getUri(), params.getRange()).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(
                params.getTextDocument(),
                List.of(),
                document -> Outline.of(document).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), List.of(), Outline::folds);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), new SemanticTokens(List.of()), Highlights::of);
    }
}
