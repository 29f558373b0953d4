package dev.pbars.internal.compile;

import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.pass.PositionTable;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.render.Assign;
import dev.pbars.internal.render.Content;
import dev.pbars.internal.render.Op;
import dev.pbars.internal.render.Part;
import dev.pbars.internal.render.Plan;
import dev.pbars.internal.render.Signature;
import dev.pbars.internal.render.op.AutoEncoder;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Compiles one template, in one variant, to a plan. */
public final class PlanCompiler {

    private final Template template;
    private final Variant variant;
    private final Rules rules;
    private final Consumer<Fault> problems;
    private final BodyCompiler bodies;

    private PlanCompiler(Template template, Variant variant, Rules rules, Consumer<Fault> problems) {
        this.template = template;
        this.variant = variant;
        this.rules = rules;
        this.problems = problems;
        this.bodies = new BodyCompiler(template.source(), variant, rules, problems);
    }

    /** Mistakes go to {@code problems}, and if that returns, the compiler goes on to the next. */
    public static Plan compile(
            Template template, List<Node> tree, Variant variant, Rules rules, Consumer<Fault> problems) {
        return new PlanCompiler(template, variant, rules, problems).compile(tree);
    }

    private Plan compile(List<Node> whole) {
        boolean isOverride = variant.override() != Variant.NO_OVERRIDE;
        List<Node> tree = isOverride ? override(whole) : whole;
        OutputMode mode = mode(tree);
        Language language = variant.position().language();
        Content content = variant.fragment() == null
                ? bodies.content(template.source().span(0, 0), tree, mode, language)
                : fragment(variant.fragment(), tree, mode);
        return new Plan(
                template.source().span(0, 0),
                template.trusted(),
                content,
                bodies.slotCount(),
                bodies.callSites(),
                new Signature(bodies.parameters(), template.header().values().keySet()),
                template.header().values(),
                Trees.isWholePage(tree),
                isOverride
                        ? PlanSize.ofPiece(variant.override(), tree)
                        : PlanSize.of(template.source().text(), tree),
                bodies.markdownSteps(),
                new PathLookups(rules, null));
    }

    private List<Node> override(List<Node> tree) {
        List<Node> body =
                Objects.requireNonNull(Trees.override(tree, variant.override())).body();
        return TemplateNames.isMarkdown(template.name())
                ? List.of(new Node.Markdown(template.source().span(0, 0), body))
                : body;
    }

    private OutputMode mode(List<Node> tree) {
        if (variant.position().language() != Language.NONE && !(template.isUnread() && !variant.called())) {
            try {
                return new OutputMode.Positioned(
                        PositionTable.of(
                                tree,
                                variant.position(),
                                FrontEnd.named(rules.options().frontEnds()),
                                rules.pipes()::lastPipe,
                                problems),
                        variant.indented());
            } catch (Fault fault) {
                problems.accept(fault.at(template.source().span(0, 0)));
            }
        }
        return new OutputMode.Flat(AutoEncoder.of(rules.options().autoEncoder()), variant.indented());
    }

    /** Only the declarations above the fragment are compiled with it, and only those that it reads will run. */
    private Content fragment(String name, List<Node> tree, OutputMode mode) {
        Map<String, List<Node>> fragments = Trees.fragments(tree);
        List<Node> path = fragments.get(name);
        if (path == null) {
            throw new Fault(
                    Code.UNKNOWN_FRAGMENT,
                    template.source().span(0, 0),
                    "there is no fragment '" + name + "'" + Suggestions.endSentence(name, fragments.keySet())
                            + (fragments.isEmpty()
                                    ? " Mark one with {{#fragment " + name + "}} … {{/fragment}}"
                                    : " It has: " + Suggestions.list(fragments.keySet())));
        }
        Node.Fragment fragment = (Node.Fragment) path.get(path.size() - 1);
        List<Assign> deferred = new ArrayList<>();
        OutputMode atTop = tree.size() == 1 && tree.get(0) instanceof Node.Markdown ? bodies.inMarkdown() : mode;
        Language language = variant.position().language();
        for (Node node : Trees.top(tree)) {
            if (node.span().start() < fragment.span().start()
                    && (node instanceof Node.Let || node instanceof Node.Capture || node instanceof Node.Param)) {
                deferred.add(bodies.declare(node, atTop, true));
            }
        }
        // An override has no position until it replaces a block.
        OutputMode inside = path.stream().anyMatch(Node.Markdown.class::isInstance)
                ? bodies.inMarkdown()
                : path.stream().anyMatch(Node.Parent.class::isInstance) ? mode(fragment.body()) : mode;
        Op op = bodies.alone(fragment, inside, language);
        return new Content(new Part(rules.hotTier().counting(op), false, language), Map.of(), deferred);
    }
}
