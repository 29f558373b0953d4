package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the name and arguments of {@code #template}, {@code >}, {@code <} and {@code #component}. */
final class CallParser {
    private final Cursor in;
    private final ExpressionParser expressions;
    private final Map<String, Node.Binding> arguments = new LinkedHashMap<>();
    private @Nullable Expr scope;
    private boolean selfClosed;

    CallParser(Cursor in, ExpressionParser expressions) {
        this.in = in;
        this.expressions = expressions;
    }

    Tag include() {
        Expr name = name();
        readArguments(true);
        Span span = in.tagSpan();
        Expr given = scope;
        List<Node.Binding> bindings = List.copyOf(arguments.values());
        return new Tag.Call(parts -> new Node.Include(span, name, given, bindings, parts.indent()));
    }

    /** Mustache's {@code {{<name}}}, whose closing tag repeats the name. Only the blocks in its body count. */
    Tag parent() {
        in.skipSpace();
        int start = in.position();
        Expr name = name();
        String word = in.from(start).text();
        readArguments(false);
        Span span = in.tagSpan();
        List<Node.Binding> bindings = List.copyOf(arguments.values());
        return new Tag.Parent(new Tag.Open(
                word,
                parts -> new Node.Parent(
                        new Node.Include(span, name, null, bindings, parts.indent()),
                        parts.body().stream()
                                .filter(Node.Block.class::isInstance)
                                .map(Node.Block.class::cast)
                                .toList())));
    }

    Tag component() {
        Expr name = name();
        readArguments(false);
        Span span = in.tagSpan();
        List<Node.Binding> bindings = List.copyOf(arguments.values());
        Function<Parts, Node> build = parts -> new Node.Component(span, name, bindings, parts.indent(), parts.body());
        return selfClosed ? new Tag.Call(build) : new Tag.Open(Directive.COMPONENT.word(), build);
    }

    private Expr name() {
        in.skipSpace();
        int start = in.position();
        if (in.atQuote()) {
            String name = in.quoted();
            return new Expr.Literal(in.from(start), name);
        } else if (in.takeHere("[")) {
            return expressions.bracketed("]");
        } else if (in.takeHere("(")) {
            return expressions.bracketed(")");
        } else if (in.takeHere("*")) {
            return dynamicName();
        } else if (in.at("@partial-block")) {
            throw in.unexpected(
                    Code.FOREIGN_SYNTAX, "PBars has components in place of partial blocks. Write {{@body}}");
        }
        Span word = ForeignSyntax.isCurlyQuote(in.peek()) ? in.from(start) : in.bareWord();
        if (word.text().isEmpty()) {
            throw in.unexpected("the template's name is missing here");
        }
        if (word.text().endsWith("/") && in.atEnd()) {
            in.moveTo(in.position() - 1);
        }
        return new Expr.Literal(in.from(start), in.from(start).text());
    }

    /** What follows the star of {@code {{>*name}}}. Mustache takes any word for a name, a further star included. */
    private Expr dynamicName() {
        in.skipSpace();
        Expr.PipeArgument word = expressions.argument(true);
        return Objects.requireNonNullElse(
                word.data(), new Expr.Name(word.span(), word.span().text(), 0));
    }

    private void readArguments(boolean takesScope) {
        while (!in.skipSpaceToEnd()) {
            if (in.at("/") && endsAfterSlash()) {
                selfClosed = true;
                return;
            }
            Expr.PipeArgument argument = expressions.argument(true);
            String name = argument.name();
            Expr value =
                    Objects.requireNonNullElse(argument.data(), new Expr.Literal(argument.span(), argument.literal()));
            if (name == null && takesScope && scope == null && arguments.isEmpty()) {
                scope = value;
            } else if (name == null) {
                throw new Fault(
                        Code.INVALID_SYNTAX,
                        argument.span(),
                        "an argument needs a name, with no space around the =. Write name=data, name=\"text\" or name=[a + b]");
            } else if (arguments.put(name, new Node.Binding(argument.span(), name, value)) != null) {
                throw new Fault(Code.DUPLICATE_NAME, argument.span(), "the argument '" + name + "' is given twice");
            }
        }
        if (in.peek() < 0) {
            throw in.unexpected("");
        }
    }

    private boolean endsAfterSlash() {
        int slash = in.position();
        in.advance();
        if (in.skipSpaceToEnd() && in.peek() >= 0) {
            return true;
        }
        in.moveTo(slash);
        return false;
    }
}
