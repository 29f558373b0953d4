package dev.pbars.internal.compile;

import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.pass.Position;
import dev.pbars.internal.markdown.Skeleton;
import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Assign;
import dev.pbars.internal.render.CallSite;
import dev.pbars.internal.render.Content;
import dev.pbars.internal.render.Eval;
import dev.pbars.internal.render.Local;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Overrides;
import dev.pbars.internal.render.Part;
import dev.pbars.internal.render.eval.Condition;
import dev.pbars.internal.render.eval.Operators;
import dev.pbars.internal.render.eval.Parameters;
import dev.pbars.internal.render.eval.ShortPath;
import dev.pbars.internal.render.eval.Stage;
import dev.pbars.internal.render.eval.Variables;
import dev.pbars.internal.render.op.Attempt;
import dev.pbars.internal.render.op.Branches;
import dev.pbars.internal.render.op.Capture;
import dev.pbars.internal.render.op.MarkdownBlock;
import dev.pbars.internal.render.op.OpsBuilder;
import dev.pbars.internal.render.op.Printer;
import dev.pbars.internal.render.op.ScopedBlock;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Compiles the nodes of one template to ops, and keeps what its plan must know of them. */
final class BodyCompiler {
    /** The sections of a page or of a component's body, as they are found, and the names that those may need. */
    private static final class Handover {
        final boolean defers;
        final Map<String, Part> sections = new LinkedHashMap<>();
        final List<Assign> deferred = new ArrayList<>();

        Handover(boolean defers) {
            this.defers = defers;
        }
    }

    private final Source source;
    private final Rules rules;
    private final Consumer<Fault> problems;
    private final Locals locals = new Locals();
    private final ExprCompiler expressions;
    private final CallCompiler calls;
    private final List<Node.Param> parameters = new ArrayList<>();
    private @Nullable String marker;

    /** One for all the template's Markdown, so that many blocks cannot each take as much as the limits allow. */
    private final Budget markdownBudget;

    BodyCompiler(Source source, Variant variant, Rules rules, Consumer<Fault> problems) {
        this.source = source;
        this.rules = rules;
        this.problems = problems;
        this.markdownBudget = rules.environment().newBudget(rules.trusted());
        this.expressions = new ExprCompiler(rules, locals, variant.called(), problems);
        this.calls = new CallCompiler(locals, expressions, rules.options(), variant.indented());
    }

    int slotCount() {
        return locals.slotCount();
    }

    List<CallSite> callSites() {
        return calls.sites();
    }

    List<Node.Param> parameters() {
        return parameters;
    }

    long markdownSteps() {
        return markdownBudget.spent();
    }

    /** The mode of what stands in Markdown, for a piece of it that is compiled alone. */
    OutputMode inMarkdown() {
        return new OutputMode.InMarkdown(skeleton(true, false));
    }

    private Skeleton skeleton(boolean dropsIndent, boolean inline) {
        if (marker == null) {
            marker = Skeleton.markerFor(source.text());
            markdownBudget.resume(Output.inMemory(0));
        }
        return new Skeleton(marker, dropsIndent, inline);
    }

    Content content(Span owner, List<Node> nodes, OutputMode mode, Language language) {
        boolean hasSections = false;
        for (Node node : Trees.top(nodes)) {
            hasSections |= node instanceof Node.Section;
        }
        Handover handover = new Handover(hasSections);
        Op op = nodes.isEmpty() ? Op.NOTHING : rules.hotTier().counting(apart(owner, nodes, mode, handover, language));
        return new Content(
                new Part(op, Trees.isBlank(nodes), language), handover.sections, List.copyOf(handover.deferred));
    }

    /** A fragment's body, to be rendered alone. */
    Op alone(Node.Fragment fragment, OutputMode mode, Language language) {
        return apart(fragment.span(), fragment.body(), mode, null, language);
    }

    /** A body that is written apart from what is around it. In Markdown it is Markdown too, converted by itself. */
    private Op apart(Span owner, List<Node> body, OutputMode mode, @Nullable Handover handover, Language language) {
        return mode instanceof OutputMode.InMarkdown
                ? markdown(owner, body, Trees.isOneLine(body), handover, language)
                : block(body, mode, handover, language);
    }

    private Op block(List<Node> nodes, OutputMode mode) {
        return block(nodes, mode, null, Language.NONE);
    }

    /** {@code handover} is there at a top level, where sections of this language may stand. */
    private Op block(List<Node> nodes, OutputMode mode, @Nullable Handover handover, Language language) {
        return ops(nodes, mode, handover, language).build();
    }

    private OpsBuilder ops(List<Node> nodes, OutputMode mode, @Nullable Handover handover, Language language) {
        Steps body = new Steps(mode, handover, language, nodes.size() == 1);
        Local outer = locals.visible();
        for (Node node : mode.joined(nodes)) {
            try {
                node.accept(body);
            } catch (Fault fault) {
                problems.accept(fault.at(node.span()));
            }
        }
        locals.restore(outer);
        return body.ops;
    }

    /** Adds the ops of each node of one body. */
    private final class Steps implements Node.Visitor {
        private final OpsBuilder ops = new OpsBuilder(rules.options());
        private final OutputMode mode;
        private final @Nullable Handover handover;
        private final Language language;
        private final boolean hasOneNode;

        Steps(OutputMode mode, @Nullable Handover handover, Language language, boolean hasOneNode) {
            this.mode = mode;
            this.handover = handover;
            this.language = language;
            this.hasOneNode = hasOneNode;
        }

        @Override
        public void visit(Node.Text text) {
            Encoder lead =
                    mode instanceof OutputMode.Positioned at ? at.encodings().lead(text) : null;
            if (lead != null) {
                ops.add(new Printer(text.span(), lead, Position.UNENCODED).printing(new Eval.Constant(null)));
            }
            mode.text(text, ops);
        }

        @Override
        public void visit(Node.Print tag) {
            continueLine(null);
            if (tag.isNewline()) {
                ops.add("\n", mode.indented());
            } else {
                ExprCompiler compiler = mode.isForMachines(tag) ? expressions.forMachines() : expressions;
                ops.add(mode.print(tag, compiler.pipelines().printed(tag, mode.encodes())));
            }
        }

        @Override
        public void visit(Node.If node) {
            ops.add(branches(node, mode));
        }

        @Override
        public void visit(Node.Switch node) {
            int slot = locals.newSlot();
            ops.add(new Assign(slot, tolerant(node.value(), false, Missing.TESTED), false));
            ops.add(cases(node, new Local("#switch", slot, Local.Kind.VALUE, null), mode));
        }

        @Override
        public void visit(Node.Scoped node) {
            ops.add(scoped(node, mode));
        }

        @Override
        public void visit(Node.Try node) {
            ops.add(attempt(node, mode));
        }

        @Override
        public void visit(Node.Let node) {
            addDeclaration(node);
        }

        @Override
        public void visit(Node.Capture node) {
            addDeclaration(node);
        }

        @Override
        public void visit(Node.Param node) {
            addDeclaration(node);
        }

        @Override
        public void visit(Node.Model node) {
            // Only the type checker reads it.
        }

        @Override
        public void visit(Node.Include node) {
            addCall(node, node, mode.position(node));
        }

        @Override
        public void visit(Node.Parent node) {
            addCall(node, node.call(), mode.position(node));
        }

        @Override
        public void visit(Node.Block node) {
            Steps override = new Steps(mode, null, language, false);
            override.addCall(node, node.call(), mode.position(node.call()));
            Condition[] tests = {new Condition(node.span(), new Overrides.Test(node.name()))};
            ops.add(new Branches(tests, new Op[] {override.ops.build(), block(node.body(), mode)}));
        }

        private void addCall(Node owner, Node.Include call, Position position) {
            continueLine(call.indent());
            ops.add(mode.embed(call, calls.include(owner, call, position), call.indent()));
        }

        @Override
        public void visit(Node.Component node) {
            continueLine(node.indent());
            Position position = mode.position(node);
            Content content =
                    content(node.span(), node.body(), mode, position.bodyStart().language());
            ops.add(mode.embed(node, calls.component(node, position, content), node.indent()));
        }

        @Override
        public void visit(Node.Section node) {
            Op op = apart(node.span(), node.body(), mode, null, language);
            if (handover != null) {
                handover.sections.put(
                        node.name(), new Part(rules.hotTier().counting(op), Trees.isBlank(node.body()), language));
            }
        }

        @Override
        public void visit(Node.Fragment node) {
            ops.add(mode.embed(node, apart(node.span(), node.body(), mode, null, Language.NONE), ""));
        }

        @Override
        public void visit(Node.Markdown node) {
            addMarkdown(node, mode, ops, hasOneNode ? handover : null, language);
        }

        /** A call that stands alone on its line has an {@code ownIndent}, and indents its own lines. */
        private void continueLine(@Nullable String ownIndent) {
            if (mode.indented() && ownIndent == null) {
                ops.addIndent();
            }
        }

        private void addDeclaration(Node node) {
            Assign assign = declare(node, mode, handover != null && handover.defers);
            ops.add(assign);
            if (handover != null && handover.defers) {
                handover.deferred.add(assign);
            }
        }
    }

    /** Compiles one expression of a block, and goes on to the block's body if it has a mistake. */
    private Eval tolerant(Expr expr, boolean items, Missing missing) {
        try {
            return items ? expressions.pipelines().items(expr) : expressions.compile(expr, missing);
        } catch (Fault fault) {
            problems.accept(fault);
            return new Eval.Constant(null);
        }
    }

    Assign declare(Node node, OutputMode mode, boolean deferred) {
        String name;
        Eval value;
        if (node instanceof Node.Param param) {
            name = param.name();
            parameters.add(param);
            Eval fallback = param.fallback() == null ? null : tolerant(param.fallback(), false, Missing.FAILS);
            value = param.rest()
                    ? new Parameters.Rest()
                    : new Parameters.Single(expressions.lookup(param.span(), name, 0, Missing.FAILS), fallback);
        } else if (node instanceof Node.Capture capture) {
            name = capture.name();
            Language language = mode.position(node).bodyStart().language();
            value = new Capture(
                    rules.hotTier().counting(apart(node.span(), capture.body(), mode, null, language)), language);
        } else {
            name = ((Node.Let) node).name();
            value = tolerant(((Node.Let) node).value(), false, Missing.FAILS);
        }
        int slot = locals.newSlot();
        locals.declare(name, slot, Local.Kind.VALUE);
        return new Assign(slot, value, deferred);
    }

    private Op branches(Node.If node, OutputMode mode) {
        Condition[] tests = new Condition[node.branches().size()];
        Op[] bodies = new Op[tests.length + 1];
        for (int i = 0; i < tests.length; i++) {
            Node.Branch branch = node.branches().get(i);
            tests[i] = new Condition(
                    branch.condition().span(), ShortPath.of(tolerant(branch.condition(), false, Missing.TESTED)));
            bodies[i] = block(branch.body(), mode);
        }
        bodies[tests.length] = block(node.otherwise(), mode);
        return new Branches(tests, bodies);
    }

    /** A chain of {@code ==}. A missing name in a case is an error, since it is most often text that lacks its quotes. */
    private Op cases(Node.Switch node, Eval subject, OutputMode mode) {
        node.lead().stream()
                .filter(lead -> !(lead instanceof Node.Text text && text.text().isBlank()))
                .findFirst()
                .ifPresent(
                        lead -> problems.accept(
                                new Fault(
                                        Code.MISPLACED_TAG,
                                        lead.span(),
                                        "only white space may stand before the first #case. Move this into a {{#case …}}, or in front of the #switch")));
        Condition[] tests = new Condition[node.cases().size()];
        Op[] bodies = new Op[tests.length + 1];
        for (int i = 0; i < tests.length; i++) {
            Node.Case one = node.cases().get(i);
            Condition[] any =
                    one.values().stream().map(value -> equality(subject, value)).toArray(Condition[]::new);
            tests[i] = any.length == 1 ? any[0] : new Condition(node.span(), new Operators.Logic(true, any));
            bodies[i] = block(one.body(), mode);
        }
        bodies[tests.length] = block(node.otherwise(), mode);
        return new Branches(tests, bodies);
    }

    private Condition equality(Eval subject, Expr value) {
        Stage equals =
                new Operators.Binary(value.span(), Expr.Operator.EQUAL, tolerant(value, false, Missing.FAILS), false);
        return new Condition(value.span(), new Stage.Chain(subject, new Stage[] {equals}));
    }

    private Op scoped(Node.Scoped node, OutputMode mode) {
        Eval value = tolerant(node.value(), node.entry() == Node.Entry.EACH, Missing.TESTED);
        Local outer = locals.visible();
        locals.enterScope();
        int slot = node.aliases().isEmpty() ? -1 : locals.newSlot();
        for (int i = 0; i < node.aliases().size(); i++) {
            locals.declare(node.aliases().get(i), slot, i == 0 ? Local.Kind.SCOPE : Local.Kind.INDEX);
        }
        Op body = block(node.body(), mode);
        locals.leaveScope();
        locals.restore(outer);
        return new ScopedBlock(
                node.value().span(),
                node.entry(),
                ShortPath.of(mode.items(node, value)),
                slot,
                rules.hotTier().counting(body),
                block(node.otherwise(), mode));
    }

    private Op attempt(Node.Try node, OutputMode mode) {
        calls.enterTry();
        Op body = block(node.body(), mode);
        calls.leaveTry();
        Local outer = locals.visible();
        int slot = locals.newSlot();
        locals.declare(Variables.ERROR, slot, Local.Kind.VALUE);
        Op otherwise = block(node.otherwise(), mode);
        locals.restore(outer);
        return new Attempt(body, slot, otherwise);
    }

    private void addMarkdown(
            Node.Markdown node, OutputMode mode, OpsBuilder ops, @Nullable Handover handover, Language language) {
        Language here = mode.position(node).language();
        if (here != Language.NONE && here != Language.HTML) {
            throw new Fault(
                    Code.MISPLACED_TAG,
                    "Markdown gives HTML, which cannot stand in " + here
                            + " as it is. Print it as a value: {{text | Markdown}}");
        }
        if (mode.indented()) {
            ops.addIndent();
        }
        ops.add(mode.embed(node, markdown(node.span(), node.body(), false, handover, language), ""));
    }

    /** The span of a whole Markdown template is empty, and only Markdown inside other text loses its indent. */
    private Op markdown(Span span, List<Node> body, boolean inline, @Nullable Handover handover, Language language) {
        Skeleton skeleton = skeleton(span.end() > 0, inline);
        OpsBuilder ops = ops(body, new OutputMode.InMarkdown(skeleton), handover, language);
        return MarkdownBlock.of(span, skeleton, ops, rules.pipes()::lastPipe, rules.environment(), markdownBudget);
    }
}
