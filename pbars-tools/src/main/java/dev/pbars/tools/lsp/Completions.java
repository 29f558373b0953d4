package dev.pbars.tools.lsp;

import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.check.Survey;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.render.eval.Variables;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Directive;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.syntax.WrittenTag;
import dev.pbars.internal.values.StaticType;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * What may be written at the cursor. A placeholder is put there, so that a half-typed tag parses and the engine can say
 * what kind of word stands there and which types are around it.
 */
final class Completions {
    private static final String PLACEHOLDER = "pbarsCursor";

    /** What a tag may lack after the cursor, the likeliest first. */
    private static final List<String> ENDINGS =
            List.of("", "=0", "}}", "=0}}", "'}}", "\"}}", "]}}", ")}}", "']}}", "')}}", " : 0}}", "}}}");

    private static final Pattern TAG_START = Pattern.compile("\\{\\{~?\\s*+([#/])\\s*+([\\w-]*+)$");
    private static final Set<String> TAKE_ROUTES = Set.of("url", "allowed");

    private final Document typed;
    private final int cursor;
    private final Map<String, CompletionItem> items = new LinkedHashMap<>();

    private Completions(Document typed, int cursor) {
        this.typed = typed;
        this.cursor = cursor;
    }

    static List<CompletionItem> at(Document document, int cursor) {
        Completions completions = new Completions(document, cursor);
        completions.find();
        return List.copyOf(completions.items.values());
    }

    private void find() {
        String text = typed.lines().text();
        String before = text.substring(0, cursor);
        int opening = before.lastIndexOf("{{");
        boolean inTag = opening >= 0 && before.indexOf("}}", opening) < 0;
        Matcher start = TAG_START.matcher(before).region(Math.max(0, opening), cursor);
        if (start.lookingAt() && typed.tags().stream().anyMatch(tag -> isCode(tag, opening))) {
            if (start.group(1).equals("/")) {
                closingTag(start.start(2));
                return;
            }
            for (Directive directive : Directive.values()) {
                add(
                        directive.word(),
                        CompletionItemKind.Keyword,
                        directive.usage(),
                        directive.summary(),
                        start.start(2),
                        wordEnd());
            }
        }
        for (String ending : inTag ? ENDINGS : List.of("")) {
            String mended = before + PLACEHOLDER + ending + text.substring(cursor);
            if (typed.folder().supposing(typed.name(), mended, this::offer)) {
                return;
            }
        }
    }

    private static boolean isCode(WrittenTag tag, int start) {
        return tag.span().start() == start && tag.role() != WrittenTag.Role.COMMENT;
    }

    private int wordEnd() {
        String text = typed.lines().text();
        int end = cursor;
        while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Offers the innermost block that is open at the cursor. */
    private void closingTag(int start) {
        String before = typed.lines().text().substring(0, typed.lines().text().lastIndexOf("{{", start));
        typed.folder().supposing(typed.name(), before, head -> {
            head.tags().stream()
                    .filter(tag -> tag.role() == WrittenTag.Role.OPENS
                            && tag.end() == tag.span().end())
                    .reduce((outer, inner) -> inner)
                    .map(Highlights::keyword)
                    .ifPresent(word -> add(word.text(), CompletionItemKind.Keyword, null, null, start, wordEnd()));
            return true;
        });
    }

    /** Says whether the placeholder was read as a word of a tag. */
    private boolean offer(Document mended) {
        List<Symbol> here = mended.symbols().stream()
                .filter(symbol -> symbol.span().start() <= cursor
                        && cursor + PLACEHOLDER.length() <= symbol.span().end())
                .filter(symbol -> symbol.span().text().lines().count() == 1
                        && !symbol.span().text().contains("{{"))
                .toList();
        here.forEach(symbol -> offer(mended, symbol));
        return !here.isEmpty();
    }

    private void offer(Document mended, Symbol symbol) {
        Span span = symbol.span();
        if (symbol instanceof Symbol.Name name) {
            Span word = span.source()
                    .span(
                            span.end()
                                    - Math.min(
                                            span.text().length(),
                                            name.name().name().length()),
                            span.end());
            mended.survey().namesAt(span, name.name().up()).forEach(member -> add(member, word));
        } else if (symbol instanceof Symbol.Step step) {
            mended.survey().membersAt(step.step()).forEach(member -> add(member, span));
        } else if (symbol instanceof Symbol.Variable && span.text().startsWith("@")) {
            Span word = span.source().span(span.start() + 1, span.end());
            Stream.of(Variables.OF_LOOP, Variables.OF_ENGINE, typed.folder().variables())
                    .flatMap(Collection::stream)
                    .forEach(name -> add(name, CompletionItemKind.Variable, null, null, word));
        } else if (symbol instanceof Symbol.PipeName) {
            typed.folder()
                    .pipes()
                    .forEach((name, pipe) -> add(
                            name,
                            CompletionItemKind.Function,
                            PipeDescription.usage(name, pipe.parameters()),
                            Hovers.about(pipe),
                            span));
        } else if (symbol instanceof Symbol.PipeArgument argument) {
            arguments(argument);
        } else if (symbol instanceof Symbol.Callee callee) {
            templates(callee);
        } else if (symbol instanceof Symbol.Parameter parameter) {
            parameters(mended, parameter);
        } else if (symbol instanceof Symbol.Text text && !text.value().isEmpty()) {
            texts(text);
        }
    }

    private void arguments(Symbol.PipeArgument argument) {
        Pipe pipe = typed.folder().pipes().get(argument.use().name());
        for (PipeParameter parameter : pipe == null ? List.<PipeParameter>of() : pipe.parameters()) {
            boolean isGiven = argument.use().arguments().stream()
                    .anyMatch(given -> parameter.name().equals(given.name()));
            if (!isGiven && !parameter.isNamed() && !parameter.isVariadic()) {
                CompletionItem item =
                        add(parameter.name(), CompletionItemKind.Field, parameter.toString(), null, argument.span());
                if (!parameter.isFlag()) {
                    appendEquals(item);
                }
            }
        }
    }

    private void parameters(Document mended, Symbol.Parameter parameter) {
        Document callee = mended.callee(parameter.callee());
        for (Node.Param param : callee == null ? List.<Node.Param>of() : callee.parameters()) {
            if (parameter.given().stream().noneMatch(given -> given.name().equals(param.name()))) {
                appendEquals(
                        add(param.name(), CompletionItemKind.Field, param.span().text(), null, parameter.span()));
            }
        }
    }

    private void appendEquals(CompletionItem item) {
        TextEdit edit = item.getTextEdit().getLeft();
        if (!typed.lines().text().startsWith("=", typed.offset(edit.getRange().getEnd()))) {
            edit.setNewText(item.getLabel() + "=");
        }
    }

    /** A name with the caller's own extension is written without it. */
    private void templates(Symbol.Callee callee) {
        String extension = TemplateNames.extension(typed.name());
        String folder = callee.name().startsWith("./") ? TemplateNames.folder(typed.name()) : null;
        for (String name : typed.folder().names()) {
            String stem = name.endsWith(extension) ? name.substring(0, name.length() - extension.length()) : name;
            if (folder == null || name.startsWith(folder)) {
                add(
                        folder == null ? stem : "./" + stem.substring(folder.length()),
                        CompletionItemKind.File,
                        name,
                        null,
                        callee.span());
            }
        }
    }

    /** Text that has no pipe yet may become either a key or a link. */
    private void texts(Symbol.Text text) {
        Span inside = Symbols.unquoted(text.span());
        String pipe = text.pipe();
        if (pipe == null || text.isMessageKey()) {
            typed.folder()
                    .messages()
                    .forEach((key, texts) ->
                            add(key, CompletionItemKind.Constant, texts.get(0).text(), null, inside));
        }
        if (pipe == null || TAKE_ROUTES.contains(pipe.toLowerCase(Locale.ROOT))) {
            typed.folder()
                    .routes()
                    .forEach((route, handlers) ->
                            add(route, CompletionItemKind.Reference, String.join(", ", handlers), null, inside));
        }
    }

    private void add(Survey.Member member, Span word) {
        add(
                member.name(),
                member.property() == null ? CompletionItemKind.Variable : CompletionItemKind.Property,
                member.type().equals(StaticType.UNKNOWN) ? null : member.type().signature(Class::getSimpleName),
                null,
                word);
    }

    /** {@code word} is in the mended text, and so holds the placeholder. */
    private CompletionItem add(
            String label, CompletionItemKind kind, @Nullable String detail, @Nullable String about, Span word) {
        return add(
                label,
                kind,
                detail,
                about,
                Math.min(word.start(), cursor),
                Math.max(cursor, word.end() - PLACEHOLDER.length()));
    }

    private CompletionItem add(
            String label,
            CompletionItemKind kind,
            @Nullable String detail,
            @Nullable String about,
            int start,
            int end) {
        CompletionItem item = new CompletionItem(label);
        item.setKind(kind);
        item.setDetail(detail);
        if (about != null && !about.isEmpty()) {
            item.setDocumentation(new MarkupContent(MarkupKind.MARKDOWN, about));
        }
        // The innermost names come first.
        item.setSortText(Integer.toString(1_000_000 + items.size()));
        item.setTextEdit(Either.forLeft(new TextEdit(typed.lines().range(start, end), label)));
        items.putIfAbsent(kind + label, item);
        return item;
    }
}
