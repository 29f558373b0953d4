package dev.pbars.internal.check;

import dev.pbars.Html;
import dev.pbars.internal.compile.Trees;
import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.link.Library;
import dev.pbars.internal.link.Unit;
import dev.pbars.internal.load.Layouts;
import dev.pbars.internal.load.Template;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.render.eval.Parameters;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.StaticType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows declared types through a page, its layouts, and the templates and components that they call. */
final class TypeChecker {
    /** A template that many call is checked for this many different callers' types at most. */
    private static final int MOST_CONTEXTS = 64;

    /** Parents and overrides multiply with each level, so one page follows only this many. */
    private static final int MOST_INHERITED = 2000;

    /** The Mustache overrides that a template gives its parent, and those that were in force for it, which win. */
    private record Given(
            Unit owner, List<Node.Block> blocks, @Nullable Given outer) {}

    private final Library library;
    private final Consumer<Fault> problems;
    private final TypeListener listener;
    private final Declarations declarations = new Declarations();
    private final Map<Unit, List<Node>> trees = new HashMap<>();

    private final Map<Unit, Set<TypeScope>> seenInferred = new HashMap<>();
    private final Deque<Unit> active = new ArrayDeque<>();
    private final Deque<Span> calls = new ArrayDeque<>();
    private Map<Unit, Set<TypeScope>> seen = new HashMap<>();
    private @Nullable Given overrides;
    private int inherited;
    private int muted;

    /** Is there during a page's second check alone. */
    private @Nullable Inference inference;

    TypeChecker(Library library, Consumer<Fault> problems, TypeListener listener) {
        this.library = library;
        this.listener = listener;
        this.problems = problems;
    }

    /** Checks the page again with what the application gives it. All that this finds is a warning. */
    void checkInferred(Unit page, Application application) {
        inference = new Inference(application, page.template(), fault -> problems.accept(fault.asWarning()));
        try {
            seenInferred.clear();
            checkPage(page);
        } finally {
            inference = null;
            muted = 0;
            calls.clear();
        }
    }

    void checkPage(Unit page) {
        inherited = 0;
        List<Unit> layouts = new ArrayList<>();
        Set<String> header = new HashSet<>(page.template().header().values().keySet());
        for (Template layout : layouts(page)) {
            layouts.add(Objects.requireNonNullElse(library.find(layout.name()), page));
            header.addAll(layout.header().values().keySet());
            if (inference != null) {
                inference.addHeaderOf(layout);
            }
        }
        StaticType model = inference == null || inference.view() == null ? StaticType.UNKNOWN : Inference.MODEL;
        for (Node node : Trees.top(tree(page))) {
            if (node instanceof Node.Model declared) {
                model = declarations.resolve(declared.type(), page.rules(), this::report);
            }
        }
        TypeScope start = TypeScope.ofModel(model, header);
        int outsideFragments = inference == null || inference.rendersBody() ? 0 : 1;
        muted += outsideFragments;
        walk(page, start);
        muted -= outsideFragments;
        if (inference == null || inference.rendersLayouts()) {
            layouts.forEach(layout -> check(layout, start));
        }
    }

    /** A mail is not rendered in the site's layout, so that layout must not be held to the mail's model. */
    private boolean isMail(Unit page) {
        return page.template().name().startsWith(Layouts.MAIL_FOLDER)
                && Trees.top(tree(page)).stream()
                        .anyMatch(node -> node instanceof Node.Section section
                                && section.name().equals(Layouts.MAIL_SUBJECT));
    }

    private List<Template> layouts(Unit page) {
        try {
            return library.layoutsAround(page.template(), isMail(page) ? Layouts.MAIL_FOLDER : "", template -> {
                Unit unit = library.find(template.name());
                return unit == null || Trees.isWholePage(tree(unit));
            });
        } catch (Fault reportedByTheLinker) {
            return List.of();
        }
    }

    private List<Node> tree(Unit unit) {
        return trees.computeIfAbsent(unit, Unit::tree);
    }

    private void report(Fault fault) {
        // A handler may well give only some of an enum's constants.
        if (muted == 0 && (inference == null || fault.code() != Code.MISSING_CASE)) {
            calls.forEach(fault::calledFrom);
            problems.accept(inference == null ? fault : fault.asWarning());
        }
    }

    private void inferring(Consumer<Inference> step) {
        if (inference != null) {
            step.accept(inference);
        }
    }

    private void check(Unit unit, TypeScope start) {
        Set<TypeScope> contexts =
                (inference == null ? seen : seenInferred).computeIfAbsent(unit, key -> new HashSet<>());
        if (muted == 0 && !active.contains(unit) && contexts.size() < MOST_CONTEXTS && contexts.add(start)) {
            walk(unit, start);
        }
    }

    private void walk(Unit unit, TypeScope start) {
        if (inference != null && unit.rules().sandboxed()) {
            return;
        }
        active.push(unit);
        try {
            Walk walk = new Walk(
                    unit, start.withHeader(unit.template().header().values().keySet()));
            tree(unit).forEach(node -> node.accept(walk));
        } finally {
            active.pop();
        }
    }

    /** What was checked with other overrides says nothing of these. */
    private void withOverrides(@Nullable Given given, Runnable check) {
        Given outer = overrides;
        Map<Unit, Set<TypeScope>> outerSeen = seen;
        overrides = given;
        seen = new HashMap<>();
        try {
            if (++inherited <= MOST_INHERITED) {
                check.run();
            }
        } finally {
            overrides = outer;
            seen = outerSeen;
        }
    }

    /** One pass over one template. */
    private final class Walk implements Node.Visitor {
        private final Unit unit;
        private final PathTypes paths;
        private final ExprTypes types;

        /** The surroundings of the next node. */
        private TypeScope here;

        private int openTries;

        Walk(Unit unit, TypeScope start) {
            this.here = start;
            boolean typed = false;
            for (Node node : Trees.top(tree(unit))) {
                typed |= node instanceof Node.Model || (node instanceof Node.Param param && param.type() != null);
            }
            boolean strict = unit.rules().missing(Missing.FAILS) == Missing.FAILS
                    && !unit.rules().sandboxed();
            this.unit = unit;
            this.paths = inference == null
                    ? new PathTypes(unit.rules().environment().models(), TypeChecker.this::report, typed && strict)
                    : new InferredPaths(inference, unit.template(), unit.rules(), TypeChecker.this::report);
            this.types = new ExprTypes(unit.rules(), paths, this::findFile, TypeChecker.this::report, listener);
        }

        /** Inside a {@code #try}, a file may well be optional. */
        private void findFile(String name) {
            if (openTries == 0) {
                library.files().closest(unit.template().name(), name);
            }
        }

        private void block(List<Node> nodes, TypeScope start) {
            TypeScope outer = here;
            here = start;
            for (Node node : nodes) {
                node.accept(this);
            }
            here = outer;
        }

        @Override
        public void visit(Node.Text node) {
            // Text has no types.
        }

        @Override
        public void visit(Node.Print node) {
            types.of(node.value(), here, Missing.FAILS);
        }

        @Override
        public void visit(Node.Let node) {
            int before = paths.uncertain();
            StaticType type = types.of(node.value(), here, Missing.FAILS);
            here = here.with(node.name(), type, paths.uncertain() > before, paths.texts(node.value(), here));
        }

        @Override
        public void visit(Node.Capture node) {
            block(node.body(), here);
            here = here.with(node.name(), StaticType.of(Html.class), false);
        }

        @Override
        public void visit(Node.Param node) {
            here = parameter(node);
        }

        @Override
        public void visit(Node.Model node) {
            StaticType type = declarations.resolve(node.type(), unit.rules(), TypeChecker.this::report);
            if (here.scope() != null && here.scope().type().equals(StaticType.UNKNOWN)) {
                here = here.inside(type, null);
            }
        }

        @Override
        public void visit(Node.If node) {
            int before = paths.uncertain();
            for (Node.Branch branch : node.branches()) {
                types.of(branch.condition(), here, Missing.TESTED);
                guarded(branch.body(), here, paths.uncertain() > before);
            }
            guarded(node.otherwise(), here, paths.uncertain() > before);
        }

        @Override
        public void visit(Node.Switch node) {
            int before = paths.uncertain();
            StaticType type = types.of(node.value(), here, Missing.TESTED);
            if (type.raw().isEnum()) {
                EnumCases.check(node, type, TypeChecker.this::report);
            }
            for (Node.Case one : node.cases()) {
                one.values().forEach(value -> types.of(value, here, Missing.FAILS));
                guarded(one.body(), here, paths.uncertain() > before);
            }
            guarded(node.otherwise(), here, paths.uncertain() > before);
        }

        @Override
        public void visit(Node.Include node) {
            TypeScope inner =
                    node.scope() == null ? here : here.inside(types.of(node.scope(), here, Missing.FAILS), null);
            call(node, node.name(), node.arguments(), inner);
        }

        @Override
        public void visit(Node.Parent node) {
            withOverrides(new Given(unit, node.overrides(), overrides), () -> visit(node.call()));
        }

        @Override
        public void visit(Node.Block node) {
            Runnable check = () -> block(node.body(), here);
            for (Given level = overrides; level != null; level = level.outer()) {
                Given giver = level;
                for (Node.Block override : giver.blocks()) {
                    if (override.name().equals(node.name())) {
                        check = () -> withOverrides(
                                giver.outer(), () -> new Walk(giver.owner(), here).block(override.body(), here));
                    }
                }
            }
            check.run();
        }

        @Override
        public void visit(Node.Component node) {
            call(node, node.name(), node.arguments(), here.forComponent());
            block(node.body(), here);
        }

        @Override
        public void visit(Node.Section node) {
            block(node.body(), here);
        }

        @Override
        public void visit(Node.Fragment node) {
            int outer = muted;
            muted = inference != null && inference.rendersAlone(unit.template(), node.name()) ? 0 : muted;
            block(node.body(), here);
            muted = outer;
        }

        @Override
        public void visit(Node.Markdown node) {
            block(node.body(), here);
        }

        @Override
        public void visit(Node.Try node) {
            inferring(state -> state.enterAttempt(1));
            openTries++;
            block(node.body(), here);
            openTries--;
            inferring(state -> state.enterAttempt(-1));
            block(node.otherwise(), here);
        }

        /** A branch whose test hangs on an absent name, or on a call's literal, may never run with these types. */
        private void guarded(List<Node> body, TypeScope start, boolean doubtful) {
            int before = paths.uncertain();
            muted += doubtful ? 1 : 0;
            inferring(state -> state.enterCondition(1));
            block(body, start);
            inferring(state -> state.enterCondition(-1));
            muted -= doubtful ? 1 : 0;
            paths.restore(before);
        }

        private TypeScope parameter(Node.Param param) {
            if (param.fallback() != null) {
                types.of(param.fallback(), here, Missing.FAILS);
            }
            int before = paths.uncertain();
            StaticType given = param.rest() ? StaticType.UNKNOWN : paths.find(param.name(), 0, here);
            if (given == null && param.fallback() == null && here.scope() != null) {
                report(new Fault(Code.MISSING_ARGUMENT, param.span(), Parameters.explain(param.name())));
            }
            boolean fixed = given == null || paths.uncertain() > before;
            StaticType type = param.type() == null
                    ? given
                    : declarations.resolve(param.type(), unit.rules(), TypeChecker.this::report);
            if (param.type() != null && type != null) {
                paths.requireAgreement(param.name(), param.type().span(), type, here);
            }
            Expr value = given == null && param.fallback() != null
                    ? param.fallback()
                    : new Expr.Name(param.span(), param.name(), 0);
            return here.with(
                    param.name(),
                    Objects.requireNonNullElse(type, StaticType.UNKNOWN),
                    fixed,
                    paths.texts(value, here));
        }

        @Override
        public void visit(Node.Scoped node) {
            int before = paths.uncertain();
            StaticType value = types.of(node.value(), here, Missing.TESTED);
            boolean loops =
                    node.entry() == Node.Entry.EACH || (node.entry() == Node.Entry.SECTION && value.isSequence());
            if (node.entry() == Node.Entry.EACH) {
                types.requireItems(value, "#each", node.value().span());
            }
            StaticType scope = loops
                    ? value.item()
                    : node.entry() == Node.Entry.SECTION && value.isOpen() ? StaticType.UNKNOWN : value;
            TypeScope.Level outer = here.scope();
            boolean keepsScope = node.entry() == Node.Entry.SECTION && value.raw() == Boolean.class;
            TypeScope inner =
                    here.inside(keepsScope && outer != null ? outer.type() : scope, loops ? value.key() : null);
            for (int i = 0; i < node.aliases().size(); i++) {
                inner = inner.with(node.aliases().get(i), i == 0 ? scope : value.key(), false);
            }
            guarded(node.body(), inner, paths.uncertain() > before);
            guarded(node.otherwise(), here, false);
        }

        private void call(Node node, Expr name, List<Node.Binding> arguments, TypeScope start) {
            types.of(name, here, Missing.FAILS);
            Unit callee = callee(name);
            TypeScope inner = start;
            for (Node.Binding argument : arguments) {
                int before = paths.uncertain();
                StaticType type = types.of(argument.value(), here, Missing.FAILS);
                inner = inner.with(
                        argument.name(),
                        type,
                        argument.value() instanceof Expr.Literal || paths.uncertain() > before,
                        paths.texts(argument.value(), here));
                if (callee != null) {
                    requireFit(argument, type, callee);
                }
            }
            if (callee != null) {
                calls.push(node.span());
                check(callee, inner);
                calls.pop();
            }
        }

        private @Nullable Unit callee(Expr name) {
            try {
                return name instanceof Expr.Literal literal && literal.value() instanceof String text
                        ? library.resolve(unit.template().name(), text)
                        : null;
            } catch (Fault reportedByTheLinker) {
                return null;
            }
        }

        /** The JDK's plain values print alike, so only a clash with a sequence or the application's own class counts. */
        private void requireFit(Node.Binding argument, StaticType given, Unit callee) {
            for (Node node : Trees.top(tree(callee))) {
                if (node instanceof Node.Param param
                        && param.type() != null
                        && param.name().equals(argument.name())) {
                    StaticType wanted = declarations.resolve(param.type(), callee.rules(), reportedInTheCallee -> {});
                    if (Declarations.clash(given, wanted)) {
                        report(new Fault(
                                Code.TYPE_MISMATCH,
                                argument.span(),
                                callee.template().name() + " declares '" + param.name() + "' as " + wanted.name()
                                        + ", but this argument is " + given.name()));
                    }
                }
            }
        }
    }
}
