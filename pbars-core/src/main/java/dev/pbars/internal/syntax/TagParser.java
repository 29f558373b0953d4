package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Reads what stands between a tag's delimiters, and offers each {@link Directive} the pieces that it is made of. */
final class TagParser {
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
                    : new Fault(
                            Code.INVALID_SYNTAX,
                            in.opening(),
                            "this tag is empty. Write a name in it, or \\{{ to print {{");
        }
        if (in.takeHere("#")) {
            return afterHash();
        } else if (in.takeHere("/")) {
            return close();
        } else if (in.takeHere("^")) {
            return in.skipSpaceToEnd() ? new Tag.Else(null) : inverted();
        } else if (in.takeHere(">")) {
            return call().include();
        } else if (in.takeHere("&")) {
            return raw();
        } else if (in.takeHere("<")) {
            return call().parent();
        }
        int start = in.position();
        if (in.name().equals("else") && (in.atEnd() || Cursor.isSpace(in.peek()))) {
            return otherwise();
        }
        in.moveTo(start);
        Expr value = lastValue();
        Tag.Single print = new Tag.Single(new Node.Print(span(), value, false));
        boolean isPath = value instanceof Expr.Name || value instanceof Expr.Steps;
        return isPath && value.span().text().startsWith("$") ? new Tag.PrintOrOpen(print, block(value.span())) : print;
    }

    private Tag.Open block(Span dollarAndName) {
        String name = dollarAndName.text().substring(1);
        Span span = span();
        return new Tag.Open(
                name,
                parts -> new Node.Block(
                        name,
                        parts.body(),
                        new Node.Include(
                                span, new Expr.Literal(dollarAndName, name), null, List.of(), parts.indent())));
    }

    /** Reads the content of triple braces, or what follows {@code &}. */
    Tag raw() {
        Expr value = lastValue();
        return new Tag.Single(new Node.Print(span(), value, true));
    }

    /** The whole tag, once it has been read. */
    Span span() {
        return in.tagSpan();
    }

    CallParser call() {
        return new CallParser(in, expressions);
    }

    Expr value() {
        return expressions.pipeline();
    }

    Expr valueBeforeAlias() {
        return expressions.subjectBeforeAlias();
    }

    /** Reads a value that ends the tag. */
    Expr lastValue() {
        return last(value(), false);
    }

    /** Reads a name, in quotes or not, that ends the directive's tag. */
    String lastName(Directive directive) {
        String name = in.atQuote() ? in.quoted() : in.requireName("{{#" + directive.word() + " name}}");
        end("{{#" + directive.word() + " " + name + "}}");
        return name;
    }

    boolean take(String symbol) {
        return in.take(symbol);
    }

    void require(String symbol, String otherwise) {
        if (!in.take(symbol)) {
            in.skipSpace();
            throw in.unexpected(otherwise);
        }
    }

    /** Makes sure that nothing follows the expression. */
    Expr last(Expr expr, boolean afterHash) {
        if (!in.skipSpaceToEnd() || in.peek() < 0) {
            throw ForeignSyntax.leftOver(in, expr.span(), afterHash);
        }
        return expr;
    }

    void end(String usage) {
        if (!in.skipSpaceToEnd() || in.peek() < 0) {
            throw in.unexpected("unexpected '" + in.rest() + "'. Write " + usage);
        }
    }

    private Tag afterHash() {
        in.skipSpace();
        if (in.at(">") || in.at("*")) {
            throw in.unexpected(
                    Code.FOREIGN_SYNTAX,
                    in.at(">")
                            ? "PBars has components in place of partial blocks. Write {{#component name}} … {{/component}}, and print {{@body}} in it"
                            : "PBars has no inline partials. Put the text in a template of its own and call it with {{#template name}}");
        }
        int start = in.position();
        String word = in.name();
        boolean apart = Cursor.isSpace(in.peek()) || in.at("(") || in.atQuote();
        boolean alone = in.skipSpaceToEnd();
        if (word.equals("else") && (alone || apart)) {
            return otherwise();
        }
        Directive directive = Directive.named(word);
        boolean hasArgument = !alone && apart && !in.at("|");
        if (directive != null) {
            boolean bare = directive.form() == Directive.Form.BARE_BLOCK;
            if (bare && hasArgument) {
                throw in.unexpected("#" + word + " takes nothing. Write {{#" + word + "}}");
            } else if (bare ? alone : hasArgument && !(directive.yieldsToName() && readsAsName(start))) {
                return directive.parse(this);
            }
        }
        in.moveTo(start);
        return sectionOrPrint();
    }

    /** Whether the tag is whole when its word, at {@code start}, is a name. In {@code #case -1} the minus is a sign. */
    private boolean readsAsName(int start) {
        int argument = in.position();
        try {
            if (in.takeHere("-") && !Cursor.isSpace(in.peek())) {
                return false;
            }
            in.moveTo(start);
            new TagParser(in, maxDepth).sectionOrPrint();
            return true;
        } catch (Fault notAName) {
            return false;
        } finally {
            in.moveTo(argument);
        }
    }

    List<String> aliases(int most) {
        if (!in.takeWord("as")) {
            return List.of();
        }
        String usage = most == 1 ? "as name" : "as item, or as |item index|";
        boolean barred = in.take("|");
        List<String> aliases = new ArrayList<>(List.of(newName(usage)));
        if (most > 1 && (in.take(",") || (!in.skipSpaceToEnd() && Cursor.isNamePart(in.peek())))) {
            aliases.add(newName(usage));
        }
        if (barred) {
            require("|", "the names are not closed by a |. Write " + usage);
        }
        end(usage);
        return List.copyOf(aliases);
    }

    String newName(String usage) {
        String name = in.requireName(usage);
        if (List.of("this", "true", "false", "null").contains(name)) {
            throw new Fault(
                    Code.INVALID_SYNTAX,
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
        Directive directive = Directive.named(in.name());
        if (directive == null || directive.form() != Directive.Form.CHAINABLE_BLOCK) {
            in.moveTo(start);
            throw in.unexpected("'else' takes no condition of its own. Write {{else if " + in.rest() + "}}");
        }
        return new Tag.Else((Tag.Open) directive.parse(this));
    }

    private Tag sectionOrPrint() {
        int start = in.position();
        Expr value = expressions.pipelineBeforeAlias();
        String word = in.from(start).text().strip();
        if (printsAfterHash(value)) {
            last(value, true);
            Tag.Single print = new Tag.Single(new Node.Print(span(), value, false));
            Expr ofLoop = LoopNames.variableFor(value);
            return ofLoop == null
                    ? print
                    : new Tag.PrintOrOpen(print, Directive.scoped(word, span(), Node.Entry.SECTION, ofLoop, List.of()));
        }
        List<String> aliases = aliases(2);
        last(value, true);
        return Directive.scoped(word, span(), Node.Entry.SECTION, value, aliases);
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
        Expr value = lastValue();
        Expr tested = Objects.requireNonNullElse(LoopNames.variableFor(value), value);
        return Directive.branch(value.span().text(), Directive.not(tested), span());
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

    Node.TypeName type() {
        return type(0);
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
