package dev.pbars.tools.lsp;

import dev.pbars.internal.link.Unit;
import dev.pbars.internal.load.Header;
import dev.pbars.internal.source.Identifier;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lists the symbols of a tree. A bare word that can be read in two ways is listed as both, first as an argument. */
final class Symbols {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_$-]++");

    private final List<Symbol> found = new ArrayList<>();

    /** The declarations in force, the innermost first. */
    private final Deque<Span> locals = new ArrayDeque<>();

    private Symbols() {}

    static List<Symbol> of(Unit unit) {
        Symbols symbols = new Symbols();
        Header header = unit.template().header();
        String layout = header.text("layout");
        if (layout != null) {
            symbols.found.add(new Symbol.Callee(unquoted(header.place("layout")), layout));
        }
        symbols.block(unit.tree());
        return symbols.found;
    }

    private void block(List<? extends Node> nodes) {
        int outer = locals.size();
        nodes.forEach(this::node);
        leave(outer);
    }

    private void leave(int outer) {
        while (locals.size() > outer) {
            locals.pop();
        }
    }

    private void node(Node node) {
        if (node instanceof Node.Scoped scoped) {
            scoped(scoped);
            return;
        } else if (node instanceof Node.Block block) {
            block(block.body());
            return;
        } else if (node instanceof Node.Print print) {
            value(print.value());
        } else if (node instanceof Node.If choice) {
            choice.branches().forEach(branch -> value(branch.condition()));
        } else if (node instanceof Node.Switch choice) {
            value(choice.value());
            choice.cases().forEach(one -> one.values().forEach(this::value));
        } else if (node instanceof Node.Include call) {
            call(call.name(), call.scope(), call.arguments());
        } else if (node instanceof Node.Component call) {
            call(call.name(), null, call.arguments());
        } else if (node instanceof Node.Parent parent) {
            node(parent.call());
            block(parent.overrides());
        } else if (node instanceof Node.Model model) {
            type(model.type());
        }
        node.bodies().forEach(this::block);
        if (node instanceof Node.Let let) {
            declare(let, let.name(), let.value());
        } else if (node instanceof Node.Capture capture) {
            declare(capture, capture.name(), null);
        } else if (node instanceof Node.Param param) {
            type(param.type());
            declare(param, param.name(), param.fallback());
        }
    }

    private void scoped(Node.Scoped node) {
        value(node.value());
        int outer = locals.size();
        Span tag = node.span();
        int after = node.value().span().end() < tag.end() ? node.value().span().end() : tag.start();
        for (String alias : node.aliases()) {
            Span place = wordIn(tag, after, alias);
            if (place != null) {
                found.add(new Symbol.Local(place, null, node));
                locals.push(place);
            }
        }
        block(node.body());
        leave(outer);
        block(node.otherwise());
    }

    private void declare(Node node, String name, @Nullable Expr value) {
        value(value);
        Span place = nameIn(node.span(), name);
        if (place != null) {
            found.add(new Symbol.Local(place, value, node));
            locals.push(place);
        }
    }

    /** Where a name stands after its tag's directive, or null. */
    static @Nullable Span nameIn(Span tag, String name) {
        Matcher directive = WORD.matcher(tag.source().text()).region(tag.start(), tag.end());
        return directive.find() ? wordIn(tag, directive.end(), name) : null;
    }

    private static @Nullable Span wordIn(Span tag, int from, String name) {
        Matcher word = WORD.matcher(tag.source().text()).region(from, tag.end());
        while (word.find()) {
            if (word.group().equals(name)) {
                return tag.source().span(word.start(), word.end());
            }
        }
        return null;
    }

    private void type(Node.@Nullable TypeName type) {
        if (type != null) {
            found.add(new Symbol.TypeName(type.span(), type));
            type.arguments().forEach(this::type);
        }
    }

    private void call(Expr name, @Nullable Expr scope, List<Node.Binding> arguments) {
        String callee = name instanceof Expr.Literal literal && literal.value() instanceof String text ? text : "";
        if (callee.isEmpty()) {
            value(name);
        } else {
            found.add(new Symbol.Callee(unquoted(name.span()), callee));
        }
        if (scope instanceof Expr.Name) {
            found.add(new Symbol.Parameter(scope.span(), callee, arguments, false));
        }
        value(scope);
        for (Node.Binding argument : arguments) {
            Span written = wordIn(argument.span(), argument.span().start(), argument.name());
            if (written != null) {
                found.add(new Symbol.Parameter(written, callee, arguments, true));
            }
            if (argument.value().span().equals(argument.span())) {
                found.add(new Symbol.Text(valueOf(argument.span()), "", null));
            } else {
                value(argument.value());
            }
        }
    }

    private static Span valueOf(Span namedArgument) {
        return namedArgument
                .source()
                .span(namedArgument.start() + namedArgument.text().indexOf('=') + 1, namedArgument.end());
    }

    static Span unquoted(Span span) {
        String text = span.text();
        return text.length() > 1
                        && (text.startsWith("'") || text.startsWith("\""))
                        && text.endsWith(text.substring(0, 1))
                ? span.source().span(span.start() + 1, span.end() - 1)
                : span;
    }

    private void value(@Nullable Expr expr) {
        value(expr, null);
    }

    /** {@code pipe} is the one that the value goes into. */
    private void value(@Nullable Expr expr, @Nullable String pipe) {
        if (expr instanceof Expr.Literal literal) {
            found.add(
                    literal.value() instanceof String text
                            ? new Symbol.Text(literal.span(), text, pipe)
                            : new Symbol.Constant(literal.span(), literal.value() instanceof Number));
        } else if (expr instanceof Expr.Name name) {
            Identifier wanted = new Identifier(name.name());
            Span declaration = locals.stream()
                    .filter(local -> name.up() == 0 && local.text().equals(name.name()))
                    .findFirst()
                    .or(() -> locals.stream()
                            .filter(local -> wanted.matches(local.text()))
                            .findFirst())
                    .orElse(null);
            found.add(new Symbol.Name(name.span(), name, declaration));
        } else if (expr instanceof Expr.Variable || expr instanceof Expr.Root) {
            found.add(new Symbol.Variable(expr.span()));
        } else if (expr instanceof Expr.Steps path) {
            value(path.start());
            path.steps().forEach(this::step);
        } else if (expr instanceof Expr.ListOf list) {
            list.items().forEach(this::value);
        } else if (expr instanceof Expr.MapOf map) {
            map.entries().values().forEach(this::value);
        } else if (expr instanceof Expr.KeyOrList either) {
            value(either.list());
        } else if (expr instanceof Expr.Not not) {
            value(not.operand());
        } else if (expr instanceof Expr.Negate negate) {
            value(negate.operand());
        } else if (expr instanceof Expr.Operations operations) {
            for (int i = 0; i <= operations.rest().size(); i++) {
                value(operations.operand(i), pipe);
            }
        } else if (expr instanceof Expr.Choice choice) {
            value(choice.condition());
            value(choice.then(), pipe);
            value(choice.otherwise(), pipe);
        } else if (expr instanceof Expr.Piped piped) {
            value(piped.input(), piped.pipes().get(0).name());
            piped.pipes().forEach(this::pipe);
        }
    }

    private void step(Expr.Step step) {
        if (step.key() instanceof Expr.Literal key
                && key.value() instanceof String name
                && key.span().equals(step.span())) {
            found.add(new Symbol.Step(step.span(), name, step));
        } else {
            value(step.key());
        }
    }

    private void pipe(Expr.PipeUse use) {
        found.add(new Symbol.PipeName(use.span(), use.name()));
        for (Expr.PipeArgument argument : use.arguments()) {
            Span span = argument.span();
            Span name = argument.name() == null ? null : wordIn(span, span.start(), argument.name());
            if (name != null || (argument.bare() && !(argument.data() instanceof Expr.Steps))) {
                found.add(new Symbol.PipeArgument(name == null ? span : name, use, name != null));
            }
            if (argument.data() != null) {
                value(argument.data());
            } else {
                found.add(new Symbol.Text(name == null ? span : valueOf(span), "", null));
            }
        }
    }
}
