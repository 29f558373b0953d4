package dev.pbars.internal.compile;

import dev.pbars.ParameterType;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Matches the arguments of one use of a pipe to its parameters. */
public final class PipeArguments {
    private static final Set<String> OPERATORS =
            Set.of("==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%", "??", "?", "and", "or", "&&");

    private final Expr.PipeUse use;
    private final List<PipeParameter> parameters;
    private final Map<PipeParameter, List<Expr.PipeArgument>> matched = new LinkedHashMap<>();

    private PipeArguments(Expr.PipeUse use, List<PipeParameter> parameters) {
        this.use = use;
        this.parameters = parameters;
        for (PipeParameter parameter : parameters) {
            matched.put(parameter, new ArrayList<>(1));
        }
    }

    /** The arguments for each parameter, in the parameters' order; a flag that stands as a word has the literal true. */
    public static Map<PipeParameter, List<Expr.PipeArgument>> match(Expr.PipeUse use, List<PipeParameter> parameters) {
        PipeArguments matching = new PipeArguments(use, parameters);
        for (Expr.PipeArgument argument : use.arguments()) {
            if (!matching.takeByName(argument) && !matching.takeInOrder(argument)) {
                throw matching.oneTooMany(argument);
            }
        }
        matching.matched.forEach(matching::verify);
        return matching.matched;
    }

    /** Whether the argument is read as data, going by what the parameter prefers. */
    public static boolean isData(Expr.PipeArgument argument, PipeParameter parameter) {
        return argument.data() != null
                && (argument.literal() == null || parameter.types().get(0) == ParameterType.DATA_CONTEXT);
    }

    private List<Expr.PipeArgument> of(PipeParameter parameter) {
        return Objects.requireNonNull(matched.get(parameter));
    }

    private boolean takeByName(Expr.PipeArgument argument) {
        String name = argument.name();
        PipeParameter collector = null;
        for (PipeParameter parameter : parameters) {
            if (parameter.isNamed()) {
                collector = parameter;
            } else if (name == null
                    && parameter.isFlag()
                    && argument.bare()
                    && parameter.name().equalsIgnoreCase(argument.literal())) {
                of(parameter).add(new Expr.PipeArgument(argument.span(), null, "true", null, false));
                return true;
            } else if (parameter.name().equalsIgnoreCase(name)) {
                of(parameter).add(argument);
                return true;
            }
        }
        if (name != null && collector == null) {
            List<String> known = parameters.stream().map(PipeParameter::name).toList();
            throw new Fault(
                            Code.UNKNOWN_ARGUMENT,
                            argument.span(),
                            use.name() + " has no parameter '" + name + "'" + Suggestions.endSentence(name, known)
                                    + usage())
                    .suggest(name, known);
        }
        return name != null && collector != null && of(collector).add(argument);
    }

    /** It goes to the first parameter that has none so far, so a later one of that name is given twice. */
    private boolean takeInOrder(Expr.PipeArgument argument) {
        for (PipeParameter parameter : parameters) {
            if (!parameter.isFlag()
                    && !parameter.isNamed()
                    && (parameter.isVariadic() || of(parameter).isEmpty())) {
                return of(parameter).add(argument);
            }
        }
        return false;
    }

    private Fault oneTooMany(Expr.PipeArgument extra) {
        Expr.PipeArgument first = use.arguments().get(0);
        if (first.bare() && first.span().text().startsWith("{")) {
            return new Fault(
                    Code.INVALID_ARGUMENT,
                    first.span(),
                    "a map is data, so as an argument of " + use.name() + " it goes in square brackets: [{a: 1}]");
        }
        for (Expr.PipeArgument argument :
                use.arguments().subList(0, use.arguments().size() - 1)) {
            if (argument.bare() && argument.name() == null && OPERATORS.contains(argument.literal())) {
                return new Fault(
                        Code.INVALID_ARGUMENT,
                        argument.span(),
                        "'" + argument.literal() + "' is read as an argument of " + use.name()
                                + ". Put an argument that is an expression in square brackets, [a " + argument.literal()
                                + " b], or the pipeline in parentheses, (x | " + use.name() + ") " + argument.literal()
                                + " b");
            }
        }
        String word = extra.span().text().replace("[", "").replace("]", "").toLowerCase(Locale.ROOT);
        for (PipeParameter flag : parameters) {
            if (flag.isFlag()
                    && (word.equals("true")
                            || (word.length() > 2
                                    && flag.name().toLowerCase(Locale.ROOT).startsWith(word)))) {
                return new Fault(
                                Code.INVALID_ARGUMENT,
                                extra.span(),
                                "too many arguments for " + use.name() + ". Its flag is the bare word " + flag.name())
                        .suggest(extra.span().text(), flag.name());
            }
        }
        return new Fault(
                Code.INVALID_ARGUMENT,
                extra.span(),
                "too many arguments for " + use.name() + ". Text with spaces needs quotes." + usage());
    }

    private void verify(PipeParameter parameter, List<Expr.PipeArgument> given) {
        if (given.isEmpty() && parameter.isRequired()) {
            throw new Fault(
                    Code.MISSING_ARGUMENT,
                    use.span(),
                    use.name() + " needs the argument '" + parameter.name() + "'." + usage());
        }
        Set<String> seen = new HashSet<>();
        for (Expr.PipeArgument argument : given) {
            String name = parameter.isNamed() ? String.valueOf(argument.name()) : parameter.name();
            if (!seen.add(name) && !parameter.isVariadic()) {
                throw new Fault(Code.INVALID_ARGUMENT, argument.span(), "the argument '" + name + "' is given twice");
            }
            boolean data = isData(argument, parameter);
            if (!parameter.types().contains(data ? ParameterType.DATA_CONTEXT : ParameterType.LITERAL)) {
                throw new Fault(
                        Code.INVALID_ARGUMENT,
                        argument.span(),
                        "the argument '" + name + "' of " + use.name()
                                + (data
                                        ? " must be a literal. Write it without square brackets"
                                        : " must be data. Write a name without quotes, or [an expression]"));
            }
        }
    }

    private String usage() {
        String usage = PipeDescription.usage(use.name(), parameters);
        return " Write " + usage + (usage.contains("[") ? ", where brackets mark what is optional" : "");
    }
}
