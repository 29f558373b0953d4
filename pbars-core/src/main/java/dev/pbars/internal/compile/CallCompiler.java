package dev.pbars.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.CompilerOptions;
import dev.pbars.internal.encoding.pass.Position;
import dev.pbars.internal.render.Assign;
import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Content;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.eval.Variables;
import dev.pbars.internal.render.op.Call;
import dev.pbars.internal.render.op.OpsBuilder;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Compiles the calls of one template, and numbers their sites. */
final class CallCompiler {
    private final Locals locals;
    private final ExprCompiler expressions;
    private final CompilerOptions options;
    private final boolean callerIndented;
    private final List<CallSite> sites = new ArrayList<>();
    private int openTries;

    CallCompiler(Locals locals, ExprCompiler expressions, CompilerOptions options, boolean callerIndented) {
        this.locals = locals;
        this.expressions = expressions;
        this.options = options;
        this.callerIndented = callerIndented;
    }

    List<CallSite> sites() {
        return List.copyOf(sites);
    }

    void enterTry() {
        openTries++;
    }

    void leaveTry() {
        openTries--;
    }

    /** {@code owner} is the call itself, or the parent or block that makes it. */
    Op include(Node owner, Node.Include node, Position position) {
        Eval name = expressions.compile(node.name(), Missing.FAILS);
        Eval scope = node.scope() == null ? null : expressions.compile(node.scope(), Missing.FAILS);
        OpsBuilder assigns = new OpsBuilder(options);
        CallSite site = site(owner, node.name(), node.arguments(), node.indent(), position, assigns);
        return new Call(site, name, assigns.build(), scope, null);
    }

    Op component(Node.Component node, Position position, Content content) {
        Eval name = expressions.compile(node.name(), Missing.FAILS);
        OpsBuilder assigns = new OpsBuilder(options);
        CallSite site = site(node, node.name(), node.arguments(), node.indent(), position, assigns);
        return new Call(site, name, assigns.build(), null, content);
    }

    /** Adds to {@code assigns} what puts each argument into a slot of the caller. */
    private CallSite site(
            Node node,
            Expr name,
            List<Node.Binding> bindings,
            @Nullable String indent,
            Position position,
            OpsBuilder assigns) {
        boolean component = node instanceof Node.Component;
        Local visible = component ? errorAlone() : locals.visible();
        List<CallSite.Given> arguments = new ArrayList<>();
        for (Node.Binding binding : bindings) {
            if (binding.value() instanceof Expr.Literal given
                    && given.span().equals(binding.span())
                    && given.value() instanceof String text) {
                QuotedTags.check(binding.span(), text, expressions);
            }
            int slot = locals.newSlot();
            arguments.add(new CallSite.Given(binding.name().intern(), slot));
            assigns.add(new Assign(slot, expressions.compile(binding.value(), Missing.FAILS), false));
            visible = new Local(binding.name(), slot, Local.Kind.VALUE, visible);
        }
        String literal = name instanceof Expr.Literal written && written.value() instanceof String text ? text : null;
        String blanks = indent == null ? null : assigns.rewritten(indent);
        CallSite site = new CallSite(
                sites.size(),
                node.span(),
                literal,
                literal != null && openTries == 0 && !(node instanceof Node.Block),
                component,
                position,
                blanks == null ? null : blanks.getBytes(UTF_8),
                blanks != null && (callerIndented || !blanks.isEmpty()),
                List.copyOf(arguments),
                visible,
                overrides(node),
                node instanceof Node.Block);
        sites.add(site);
        return site;
    }

    private static Map<String, Integer> overrides(Node node) {
        if (!(node instanceof Node.Parent parent)) {
            return Map.of();
        }
        Map<String, Integer> starts = new LinkedHashMap<>();
        parent.overrides()
                .forEach(block -> starts.put(block.name(), block.span().start()));
        return starts;
    }

    /** Of its caller's locals, a component sees only the one that is an {@code @} name. */
    private @Nullable Local errorAlone() {
        Local error = locals.find(Variables.ERROR);
        return error == null ? null : new Local(error.name(), error.slot(), error.kind(), null);
    }
}
