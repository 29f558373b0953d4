package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Warns of the tags and attributes of Thymeleaf, Jinja, FreeMarker and JSP in a page, which would reach the browser as they
 * are. Comments, scripts and samples of code may hold anything.
 */
final class Leftovers {
    private static final Set<String> FREE_TEXT = Set.of("script", "style", "pre", "code", "textarea", "samp", "xmp");
    private static final Pattern TAG = Pattern.compile("<([#%]?)([A-Za-z][\\w:.-]*+|--|[@=!\\s])");
    private static final Pattern ATTRIBUTE = Pattern.compile("((?:th:|data-th-|sec:|layout:)([a-z][\\w-]*+))\\s*+=");
    private static final Pattern LINK =
            Pattern.compile("\\s(href|src|action|formaction|hx-(get|post|put|patch|delete))=$");
    private static final Pattern JINJA = Pattern.compile(
            "\\{%[-+]?\\s*+(if|unless|for|set|assign|include|render|import|extends|block|macro|case|with|raw|comment|load|url|static|csrf_token)\\b");
    private static final Pattern TAG_LIBRARY = Pattern.compile("(?:c|fmt|jsp|form|spring|sec|security|tiles|th):(.+)");

    private final Consumer<Fault> problems;

    /** What ends the comment or the element whose text is being passed over, or null. */
    private @Nullable String skipTo;

    /** The name of the start tag that is being read, or null. */
    private @Nullable String element;

    private @Nullable Integer lastScriptletEnd;
    private char quote;
    private boolean quiet;

    private Leftovers(Consumer<Fault> problems) {
        this.problems = problems;
    }

    static void find(List<Token> tokens, Consumer<Fault> problems) {
        Leftovers reader = new Leftovers(problems);
        boolean verbatim = false;
        int markdown = 0;
        for (Token token : tokens) {
            if (!token.isText()) {
                verbatim = token.tag() instanceof Tag.Verbatim;
                markdown += token.tag() instanceof Tag.Open open && open.word().equals("markdown") ? 1 : 0;
                markdown -=
                        token.tag() instanceof Tag.Close close && close.word().equals("markdown") ? 1 : 0;
            } else if (markdown == 0) {
                reader.quiet = verbatim;
                reader.read(token.span());
            }
        }
    }

    private void read(Span span) {
        String text = span.source().text();
        for (int at = span.start(); at < span.end(); at++) {
            char c = text.charAt(at);
            if (skipTo != null) {
                skipTo = text.regionMatches(true, at, skipTo, 0, skipTo.length()) ? null : skipTo;
            } else if (c == '{') {
                Matcher tag = JINJA.matcher(text).region(at, span.end());
                if (tag.lookingAt()) {
                    warn(span, at, tag.end(), "Jinja, Twig or Liquid", tag.group(1));
                }
            } else if (c == '<') {
                angleBracket(span, at);
            } else if (quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (element != null) {
                inTag(span, at, element);
            }
        }
    }

    private void angleBracket(Span span, int at) {
        String text = span.source().text();
        Matcher tag = TAG.matcher(text).region(at, span.end());
        if (element == null && text.startsWith("<!--", at)) {
            skipTo = "-->";
        } else if (tag.lookingAt()) {
            String name = tag.group(2);
            boolean isWord = Character.isLetter(name.charAt(0));
            if (tag.group(1).equals("%")) {
                if (closesScriptlet(text, at)) {
                    warn(span, at, tag.end(), "JSP", name.equals("=") ? "out" : name);
                }
            } else if (tag.group(1).equals("#")) {
                if (name.matches("if|list|assign|include|import|macro|switch|attempt|ftl|setting|--")) {
                    warn(span, at, tag.end(), "FreeMarker", name);
                }
            } else if (isWord && element == null) {
                element = name.toLowerCase(Locale.ROOT);
                Matcher library = name.indexOf(':') < 0 ? null : TAG_LIBRARY.matcher(name);
                if (library != null && library.matches()) {
                    warn(
                            span,
                            at,
                            tag.end(),
                            name.startsWith("th:") ? "Thymeleaf" : "JSP",
                            name.equals("th:block") ? "" : library.group(1));
                }
            }
        }
    }

    private boolean closesScriptlet(String text, int at) {
        if (lastScriptletEnd == null) {
            lastScriptletEnd = text.lastIndexOf("%>");
        }
        return lastScriptletEnd > at;
    }

    private void inTag(Span span, int at, String name) {
        String text = span.source().text();
        char c = text.charAt(at);
        if (c == '>') {
            skipTo = FREE_TEXT.contains(name) && text.charAt(at - 1) != '/' ? "</" + name : null;
            element = null;
        } else if (c == '"' || c == '\'') {
            quote = c;
            if (text.startsWith("@{", at + 1) && at + 3 <= span.end()) {
                linkExpression(span, at);
            }
        } else if ("tdsl".indexOf(c) >= 0 && Character.isWhitespace(text.charAt(at - 1))) {
            Matcher attribute = ATTRIBUTE.matcher(text).region(at, span.end());
            if (attribute.lookingAt()) {
                warn(span, at, attribute.end(1), "Thymeleaf", attribute.group(2));
            }
        }
    }

    /** One in an attribute of Thymeleaf's own has had its warning. */
    private void linkExpression(Span span, int quoteAt) {
        Matcher attribute = LINK.matcher(span.source().text()).region(Math.max(span.start(), quoteAt - 20), quoteAt);
        if (attribute.find()) {
            warn(span, quoteAt + 1, quoteAt + 3, "Thymeleaf", "@{");
        }
    }

    private void warn(Span text, int start, int end, String engine, String word) {
        if (!quiet) {
            Span span = text.source().span(start, end);
            problems.accept(new Fault(
                    Code.LEFTOVER_SYNTAX,
                    span,
                    "'" + span.text().strip() + "' belongs to " + engine + ", and is sent to the browser as it is. "
                            + advice(word) + ". To keep it, put it in {{#verbatim}} … {{/verbatim}}"));
        }
    }

    private static String advice(String word) {
        return switch (word) {
            case "if", "when", "choose", "otherwise", "authorize" -> "Write {{#if condition}} … {{/if}}";
            case "unless" -> "Write {{#unless condition}} … {{/unless}}";
            case "each", "for", "forEach", "list" -> "Write {{#each items as item}} … {{/each}}";
            case "switch", "case" -> "Write " + Directive.SWITCH.usage();
            case "set", "assign", "with" -> "Write {{#let name = value}}";
            case "object" -> "Write {{#with value}} … {{/with}}";
            case "include", "import", "render", "insert", "replace" -> "Write {{#template name}}";
            case "macro" -> "Move it to a template of its own, and write {{#component name}} … {{/component}}";
            case "extends", "decorate" -> "Remove it: a page is wrapped in the closest _layout.html";
            case "block" -> "Write {{#section name}} … {{/section}}";
            case "fragment" -> "Write {{#fragment name}} … {{/fragment}}";
            case "attempt" -> "Write " + Directive.TRY.usage();
            case "@{" -> "Write {{'/rooms/{id}' | Url id=[room.id]}}";
            case "--", "comment" -> "Write {{! note }}";
            case "text", "out" -> "Write {{value}} where the text goes";
            case "utext" -> "Write {{value | Raw}} where the markup goes";
            case "href",
                    "src",
                    "action",
                    "value",
                    "class",
                    "id",
                    "title",
                    "alt",
                    "style",
                    "checked",
                    "selected",
                    "disabled" -> "Write " + word + "=\"{{value}}\"";
            default -> "Write plain HTML, with {{value}} for each value";
        };
    }
}
