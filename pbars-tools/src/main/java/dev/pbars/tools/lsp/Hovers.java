package dev.pbars.tools.lsp;

import dev.pbars.Pipe;
import dev.pbars.internal.check.Survey;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Directive;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.syntax.WrittenTag;
import dev.pbars.internal.values.StaticType;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.jspecify.annotations.Nullable;

/** What the editor says of the word under the pointer. */
final class Hovers {
    /** The manual's links lead nowhere from an editor. */
    private static final Pattern LINK = Pattern.compile("\\[([^]]+)]\\([^)]*\\)");

    private Hovers() {}

    static @Nullable Hover at(Document document, int offset) {
        Symbol symbol = document.symbolAt(offset);
        if (symbol != null) {
            return hover(document, symbol.span(), describe(document, symbol));
        }
        for (WrittenTag tag : document.tags()) {
            Span word = tag.span().start() <= offset && offset < tag.span().end() ? Highlights.keyword(tag) : null;
            Directive directive = word == null ? null : Directive.named(word.text());
            if (word != null && directive != null && word.start() - 1 <= offset && offset <= word.end()) {
                return hover(document, word, code("pbars", directive.usage()) + directive.summary());
            }
        }
        return null;
    }

    private static @Nullable Hover hover(Document document, Span span, String text) {
        return text.isEmpty()
                ? null
                : new Hover(
                        new MarkupContent(MarkupKind.MARKDOWN, text.strip()),
                        document.lines().range(span));
    }

    private static String describe(Document document, Symbol symbol) {
        Survey.Member member = document.member(symbol);
        if (member != null) {
            return typed(member.name(), member.type())
                    + (member.origin() == null ? "" : "From `" + member.origin() + "`");
        } else if (symbol instanceof Symbol.Local local) {
            return typed(local.span().text(), typeOf(document, local));
        } else if (symbol instanceof Symbol.PipeName use) {
            Pipe pipe = document.folder().pipes().get(use.name());
            return pipe == null
                    ? ""
                    : code("pbars", PipeDescription.usage(use.name(), pipe.parameters())) + about(pipe);
        } else if (symbol instanceof Symbol.Callee call) {
            Document callee = document.callee(call.name());
            return callee == null ? "" : code("text", callee.name()) + declarations(callee, name -> true);
        } else if (symbol instanceof Symbol.Parameter parameter) {
            Document callee = document.callee(parameter.callee());
            return callee == null ? "" : declarations(callee, parameter.span().text()::equals);
        } else if (symbol instanceof Symbol.Text text && text.isMessageKey()) {
            return document.folder().messages().getOrDefault(text.value(), List.of()).stream()
                    .map(message -> "`" + message.file().getFileName() + "`\n" + code("text", message.text()))
                    .collect(Collectors.joining());
        }
        return "";
    }

    private static StaticType typeOf(Document document, Symbol.Local local) {
        if (local.node() instanceof Node.Param param && param.type() != null) {
            return document.folder().resolve(param.type());
        } else if (local.node() instanceof Node.Scoped scoped) {
            StaticType value = document.survey().typeOf(scoped.value().span());
            boolean loops =
                    scoped.entry() == Node.Entry.EACH || (scoped.entry() == Node.Entry.SECTION && value.isSequence());
            return !scoped.aliases().get(0).equals(local.span().text()) ? value.key() : loops ? value.item() : value;
        }
        return local.value() == null
                ? StaticType.UNKNOWN
                : document.survey().typeOf(local.value().span());
    }

    private static String typed(String name, StaticType type) {
        return type.equals(StaticType.UNKNOWN) ? "" : code("java", type.signature(Class::getSimpleName) + " " + name);
    }

    private static String declarations(Document callee, Predicate<String> wanted) {
        String tags = callee.parameters().stream()
                .filter(param -> wanted.test(param.name()))
                .map(param -> param.span().text())
                .collect(Collectors.joining("\n"));
        return tags.isEmpty() ? "" : code("pbars", tags);
    }

    /** The pipe's summary and example in Markdown; empty for one of the application's. */
    static String about(Pipe pipe) {
        PipeDescription description = PipeDescription.of(pipe);
        return !description.isOwn()
                ? ""
                : LINK.matcher(description.summary()).replaceAll("$1") + "\n\n"
                        + code("pbars", description.example())
                        + (description.prints().isEmpty() ? "" : "prints\n\n" + code("text", description.prints()));
    }

    /** The fence is longer than any run of backticks in the text, which so stays text. */
    private static String code(String language, String text) {
        String fence = "```";
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence + language + "\n" + text + "\n" + fence + "\n\n";
    }
}
