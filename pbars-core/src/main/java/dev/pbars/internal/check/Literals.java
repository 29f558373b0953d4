package dev.pbars.internal.check;

import dev.pbars.Pipe;
import dev.pbars.internal.compile.PipelineCompiler;
import dev.pbars.internal.compile.Rules;
import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.inferred.LiteralUse;
import dev.pbars.internal.render.Missing;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Expr.Operator;
import dev.pbars.internal.values.StaticType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Follows the literal texts of one template to where they must mean something: a pipe's input, or an enum's constant. */
final class Literals {
    private static final int MOST_TEXTS = 16;

    private final Inference inference;
    private final Rules rules;
    private final boolean inPage;
    private final Consumer<Fault> problems;

    /** An expression's parts are typed before it is checked. */
    private final IdentityHashMap<Expr, StaticType> types = new IdentityHashMap<>();

    /** The message keys that the template has asked about, and so expects to be missing at times. */
    private final Set<String> testedKeys = new HashSet<>();

    Literals(Inference inference, Rules rules, boolean inPage, Consumer<Fault> problems) {
        this.inference = inference;
        this.rules = rules;
        this.inPage = inPage;
        this.problems = problems;
    }

    void check(Expr expr, StaticType type, TypeScope here, Missing missing) {
        types.put(expr, type);
        if (expr instanceof Expr.Piped piped && !inference.isAttempt()) {
            checkInput(piped, here, missing);
        } else if (expr instanceof Expr.Operations operations) {
            Operator operator = operations.rest().get(0).operator();
            if (operator == Operator.EQUAL || operator == Operator.NOT_EQUAL) {
                checkConstant(typeOf(operations.operand(0)), operations.operand(1));
                checkConstant(typeOf(operations.operand(1)), operations.operand(0));
            } else if (operator.isMembership()
                    && (operations.operand(1) instanceof Expr.KeyOrList brackets
                                    ? brackets.list()
                                    : operations.operand(1))
                            instanceof Expr.ListOf list) {
                list.items().forEach(item -> checkConstant(typeOf(operations.operand(0)), item));
            }
        }
    }

    private StaticType typeOf(Expr expr) {
        return types.getOrDefault(expr, StaticType.UNKNOWN);
    }

    private void checkConstant(StaticType type, Expr other) {
        if (!type.raw().isEnum()
                || !(other instanceof Expr.Literal literal && literal.value() instanceof String text)
                || text.isEmpty()) {
            return;
        }
        // Asking for the constants themselves would run the enum's initializer.
        List<String> constants = Arrays.stream(type.raw().getFields())
                .filter(Field::isEnumConstant)
                .map(Field::getName)
                .toList();
        // A template that others call may serve several enums.
        if (constants.contains(text)
                || (!inPage && Suggestions.closest(text, constants).isEmpty())) {
            return;
        }
        Fault fault = new Fault(
                        Code.UNKNOWN_CONSTANT,
                        other.span(),
                        type.name() + " has no constant '" + text + "', so the two are never equal"
                                + Suggestions.endSentence(text, constants) + " It has: " + Suggestions.list(constants))
                .suggest(text, constants);
        String origin = inference.originOf(type);
        problems.accept(origin == null ? fault : Inference.withOrigin(fault, "The type comes from " + origin));
    }

    private void checkInput(Expr.Piped piped, TypeScope here, Missing missing) {
        Expr.PipeUse use = piped.pipes().get(0);
        List<KnownText> inputs = texts(piped.input(), here);
        if (inputs.isEmpty() || !isChecked(use)) {
            return;
        }
        Map<String, LiteralUse.Argument> named = new HashMap<>();
        for (Expr.PipeArgument argument : use.arguments()) {
            if (argument.name() != null) {
                named.put(argument.name(), argument(argument, here));
            }
        }
        boolean mayBeMissing =
                PipelineCompiler.missingAlong(piped.pipes(), missing).get(1) != Missing.FAILS;
        for (KnownText input : inputs) {
            LiteralUse literal = new LiteralUse(
                    use.name(),
                    input,
                    piped.span(),
                    piped.pipes().size() == 1,
                    use.arguments().size() - named.size(),
                    named,
                    here.root().equals(Inference.MODEL) ? inference.view() : null,
                    inference.isConditional());
            for (Fault fault : inference.application().check(literal)) {
                fault.at(input.span());
                boolean ofKey = fault.code() == Code.UNKNOWN_MESSAGE;
                if (ofKey && mayBeMissing) {
                    testedKeys.add(input.text());
                    continue;
                }
                if (ofKey && testedKeys.contains(input.text())) {
                    continue;
                }
                if ((ofKey || fault.code() == Code.UNKNOWN_URL) && isWithin(input.span(), piped.span())) {
                    inference.reportAlways(fault);
                } else {
                    problems.accept(fault);
                }
            }
        }
    }

    private boolean isChecked(Expr.PipeUse use) {
        try {
            Pipe pipe = rules.pipes().find(use.name());
            return pipe != null && inference.application().checksInputOf(use.name(), pipe);
        } catch (Fault reportedByTheCompiler) {
            return false;
        }
    }

    private LiteralUse.Argument argument(Expr.PipeArgument argument, TypeScope here) {
        if (argument.literal() != null) {
            return new LiteralUse.Argument(
                    StaticType.of(String.class), List.of(new KnownText(argument.literal(), argument.span())));
        }
        return argument.data() == null
                ? new LiteralUse.Argument(StaticType.UNKNOWN, List.of())
                : new LiteralUse.Argument(typeOf(argument.data()), texts(argument.data(), here));
    }

    private static boolean isWithin(Span inner, Span outer) {
        return inner.source().equals(outer.source()) && inner.start() >= outer.start() && inner.end() <= outer.end();
    }

    /** Texts that the expression can give. It may give others too. */
    List<KnownText> texts(Expr expr, TypeScope here) {
        if (expr instanceof Expr.Literal literal && literal.value() instanceof String text && !text.isEmpty()) {
            return List.of(new KnownText(text, expr.span()));
        } else if (expr instanceof Expr.Name name) {
            TypeScope.Named local = here.local(name.name(), name.up());
            if (local != null) {
                return local.texts();
            }
            boolean ofHeader = here.scopes(name.up()).size() == 1 && inference.attribute(name.name()) == null;
            return ofHeader ? inference.headerText(name.name()) : List.of();
        } else if (expr instanceof Expr.Choice choice) {
            return either(Stream.of(choice.then(), choice.otherwise()), here);
        } else if (expr instanceof Expr.Operations operations) {
            if (operations.rest().stream().allMatch(next -> next.operator() == Operator.PLUS)) {
                return joined(operations, here);
            } else if (operations.rest().get(0).operator() == Operator.FALLBACK) {
                return either(
                        Stream.concat(
                                Stream.of(operations.first()),
                                operations.rest().stream().map(Expr.Operation::operand)),
                        here);
            }
        }
        return List.of();
    }

    private List<KnownText> either(Stream<Expr> choices, TypeScope here) {
        return choices.flatMap(choice -> texts(choice, here).stream())
                .limit(MOST_TEXTS)
                .toList();
    }

    /** Each part that is not a literal is a gap, since the choices of two parts may depend on each other. */
    private List<KnownText> joined(Expr.Operations sum, TypeScope here) {
        StringBuilder text = new StringBuilder();
        List<Span> places = new ArrayList<>();
        for (int i = 0; i <= sum.rest().size(); i++) {
            Expr operand = sum.operand(i);
            List<KnownText> known = operand instanceof Expr.Literal ? texts(operand, here) : List.of();
            Class<?> type = typeOf(operand).raw();
            if (!known.isEmpty()) {
                text.append(known.get(0).text());
                places.add(known.get(0).span());
            } else {
                text.append(type.isEnum() || Number.class.isAssignableFrom(type) ? KnownText.WORD : KnownText.GAP);
            }
        }
        return places.isEmpty() ? List.of() : List.of(new KnownText(text.toString(), places.get(0)));
    }
}
