package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what stands between a tag's delimiters. */
final class TagParser {
    static final List<String> DIRECTIVES = List.of(
            "if",
            "unless",
            "each",
            "with",
            "let",
            "template",
            "component",
            "section",
            "fragment",
            "param",
            "model",
            "try",
            "markdown",
            "verbatim");

    private final Cursor in;
    private final int maxDepth;
    private final ExpressionParser expressions;

    TagParser(Cursor in, int maxDepth) {
        this.in = in;
        this.maxDepth = maxDepth;
        this.expressions = new ExpressionParser(in, maxDepth);
    }

    /** Reads up to the tag's end. */
    Tag parse() {
        if (in.skipSpaceToEnd()) {
            throw in.peek() < 0
                    ? in.unexpected("")
                    : new Fault(in.opening(), "this tag is empty. Write a name in it, or \\{{ to print {{");
        }
        if (in.takeHere("#")) {
            return afterHash();
        } else if (in.takeHere("/")) {
            return close();
        } else if (in.takeHere("^")) {
            return in.skipSpaceToEnd() ? new Tag.Else(null) : inverted();
        } else if (in.takeHere(">")) {
            return new CallParser(in, expressions).include();
        } else if (in.takeHere("&")) {
            return raw();
        } else if (in.at("<")) {
            throw in.unexpected("PBars has no Mustache inheritance. A page is wrapped in the closest _layout.html, "
                    + "and gives it pieces with {{#section name}}");
        }
        int start = in.position();
        if (in.name().equals("else") && (in.atEnd() || Cursor.isSpace(in.peek()))) {
            return otherwise();
        }
        in.moveTo(start);
        Expr value = last(expressions.pipeline(), false);
        return new Tag.Single(new Node.Print(span(), value));
    }

    /** Reads the content of triple braces, or what follows {@code &}. */
    Tag raw() {
        Expr value = last(expressions.pipeline(), false);
        List<Expr.PipeUse> pipes = new ArrayList<>();
        if (value instanceof Expr.Piped piped) {
            pipes.addAll(piped.pipes());
        }
        if (pipes.isEmpty() || !pipes.get(pipes.size() - 1).name().equalsIgnoreCase("Raw")) {
            pipes.add(new Expr.PipeUse(span(), "Raw", List.of()));
        }
        Expr input = value instanceof Expr.Piped piped ? piped.input() : value;
        return new Tag.Single(new Node.Print(span(), new Expr.Piped(value.span(), input, List.copyOf(pipes))));
    }

    private Span span() {
        return in.tagSpan();
    }

    /** Makes sure that nothing follows the expression. */
    private Expr last(Expr expr, boolean afterHash) {
        if (!in.skipSpaceToEnd() || in.peek() < 0) {
            throw in.unexpected(Habits.leftOver(expr.span().text(), in.rest(), afterHash));
        }
        return expr;
    }

    private void end(String usage) {
        if (!in.skipSpaceToEnd() || in.peek() < 0) {
            throw in.unexpected("unexpected '" + in.rest() + "'. Write " + usage);
        }
    }

    private Tag afterHash() {
        in.skipSpace();
        if (in.at(">") || in.at("*")) {
            throw in.unexpected(
                    in.at(">")
                            ? "PBars has components in place of partial blocks. Write {{#component name}} … {{/component}}, and print {{@body}} in it"
                            : "PBars has no inline partials. Put the text in a template of its own and call it with {{#template name}}");
        }
        int start = in.position();
        String word = in.name();
        boolean apart = Cursor.isSpace(in.peek()) || in.at("(") || in.atQuote();
        boolean alone = in.skipSpaceToEnd();
        Tag tag = null;
        if (word.equals("else") && (alone || apart)) {
            tag = otherwise();
        } else if (alone) {
            tag = switch (word) {
                case "try" -> new Tag.Open(word, new Node.Try(span(), List.of(), List.of()));
                case "markdown" -> new Tag.Open(word, new Node.Markdown(span(), List.of()));
                case "verbatim" -> new Tag.Verbatim();
                default -> null;
            };
        } else if (apart && !in.at("|")) {
            tag = directive(word);
        }
        if (tag != null) {
            return tag;
        }
        in.moveTo(start);
        return sectionOrPrint();
    }

    private @Nullable Tag directive(String word) {
        return switch (word) {
            case "if", "unless", "each", "with" -> block(word);
            case "let" -> let();
            case "template" -> new CallParser(in, expressions).include();
            case "component" -> new CallParser(in, expressions).component();
            case "section", "fragment" -> {
                String name = in.atQuote() ? in.quoted() : in.requireName("{{#" + word + " name}}");
                end("{{#" + word + " " + name + "}}");
                yield new Tag.Open(
                        word,
                        word.equals("section")
                                ? new Node.Section(span(), name, List.of())
                                : new Node.Fragment(span(), name, List.of()));
            }
            case "param" -> param();
            case "model" -> {
                Node.TypeName type = type(0);
                end("{{#model com.acme.Invoice}}");
                yield new Tag.Single(new Node.Model(span(), type));
            }
            case "try", "markdown", "verbatim" ->
                throw in.unexpected("#" + word + " takes nothing. Write {{#" + word + "}}");
            default -> null;
        };
    }

    private Tag.Open block(String word) {
        if (word.equals("if") || word.equals("unless")) {
            Expr condition = last(expressions.pipeline(), false);
            return branch(word, word.equals("if") ? condition : new Expr.Not(condition.span(), condition));
        }
        Expr value = expressions.pipelineBeforeAlias();
        List<String> aliases = aliases(word.equals("each") ? 2 : 1);
        last(value, false);
        Node.Entry entry = word.equals("each") ? Node.Entry.EACH : Node.Entry.WITH;
        return new Tag.Open(word, new Node.Scoped(span(), entry, value, aliases, List.of(), List.of()));
    }

    private Tag.Open branch(String word, Expr condition) {
        return new Tag.Open(word, new Node.If(span(), List.of(new Node.Branch(condition, List.of())), List.of()));
    }

    private List<String> aliases(int most) {
        if (!in.takeWord("as")) {
            return List.of();
        }
        String usage = most == 1 ? "as name" : "as item, or as |item index|";
        boolean barred = in.take("|");
        List<String> aliases = new ArrayList<>(List.of(newName(usage)));
        if (most > 1 && (in.take(",") || (!in.skipSpaceToEnd() && Cursor.isNamePart(in.peek())))) {
            aliases.add(newName(usage));
        }
        if (barred && !in.take("|")) {
            in.skipSpace();
            throw in.unexpected("the names are not closed by a |. Write " + usage);
        }
        end(usage);
        return List.copyOf(aliases);
    }

    private String newName(String usage) {
        String name = in.requireName(usage);
        if (List.of("this", "true", "false", "null").contains(name)) {
            throw new Fault(
                    in.from(in.position() - name.length()),
                    "'" + name + "' is a word of the language. Choose another name");
        }
        return name;
    }

    private Tag otherwise() {
        if (in.skipSpaceToEnd()) {
            return new Tag.Else(null);
        }
        int start = in.position();
        String word = in.name();
        if (!List.of("if", "unless", "each", "with").contains(word)) {
            in.moveTo(start);
            throw in.unexpected("'else' takes no condition of its own. Write {{else if " + in.rest() + "}}");
        }
        return new Tag.Else(block(word));
    }

    private Tag sectionOrPrint() {
        int start = in.position();
        Expr value = expressions.pipelineBeforeAlias();
        String word = in.from(start).text().strip();
        if (printsAfterHash(value)) {
            last(value, true);
            return new Tag.Single(new Node.Print(span(), value));
        }
        List<String> aliases = aliases(2);
        last(value, true);
        return new Tag.Open(word, new Node.Scoped(span(), Node.Entry.SECTION, value, aliases, List.of(), List.of()));
    }

    /** A plain value after {@code #} opens a section, and anything with a pipe or an operator prints. */
    static boolean printsAfterHash(Expr value) {
        return value instanceof Expr.Piped
                || value instanceof Expr.Operations
                || value instanceof Expr.Choice
                || value instanceof Expr.Not
                || value instanceof Expr.Negate;
    }

    private Tag inverted() {
        Expr value = last(expressions.pipeline(), false);
        return branch(value.span().text(), new Expr.Not(value.span(), value));
    }

    private Tag close() {
        in.skipSpace();
        int start = in.position();
        int end = start;
        while (!in.atEnd() && !in.at(in.opening().text())) {
            boolean space = Cursor.isSpace(in.peek());
            in.advance();
            end = space ? end : in.position();
        }
        end("a closing tag such as {{/if}}");
        return new Tag.Close(in.opening().source().span(start, end).text());
    }

    private Tag let() {
        String name = newName("{{#let name = value}}");
        if (!in.take("=")) {
            in.skipSpace();
            throw in.unexpected("#let needs a value. Write {{#let " + name + " = value}}");
        }
        Expr value = last(expressions.pipeline(), false);
        return new Tag.Single(new Node.Let(span(), name, value));
    }

    private Tag param() {
        boolean rest = in.take("...");
        String name = newName("{{#param name}}");
        Node.TypeName type = !rest && in.take(":") ? type(0) : null;
        Expr fallback = !rest && in.take("=") ? expressions.pipeline() : null;
        end("one parameter in a tag, as {{#param name: Type = default}}, where type and default may be left out");
        return new Tag.Single(new Node.Param(span(), name, type, fallback, rest));
    }

    private Node.TypeName type(int depth) {
        in.skipSpace();
        int start = in.position();
        if (depth > maxDepth) {
            throw Fault.limit("this type is nested more than " + maxDepth + " deep", "nesting")
                    .at(in.here());
        }
        if (in.take("?")) {
            boolean upper = in.takeWord("extends");
            Node.TypeName bound = upper || in.takeWord("super") ? type(depth + 1) : null;
            return upper && bound != null ? bound : new Node.TypeName(in.from(start), "Object", List.of(), 0);
        }
        do {
            in.requireName("a type, such as String or List<com.acme.Pet>");
        } while (in.takeHere("."));
        Span name = in.from(start);
        List<Node.TypeName> arguments = new ArrayList<>();
        if (in.take("<")) {
            do {
                arguments.add(type(depth + 1));
            } while (in.take(","));
            if (!in.take(">")) {
                throw in.unexpected("the type's < is never closed. Add >");
            }
        }
        int dimensions = 0;
        while (dimensions < maxDepth && in.take("[]")) {
            dimensions++;
        }
        return new Node.TypeName(name, name.text(), List.copyOf(arguments), dimensions);
    }
}
