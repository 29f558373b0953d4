package dev.pbars.internal.check;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.syntax.Expr;
import dev.pbars.internal.syntax.Node;
import dev.pbars.internal.values.StaticType;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Compares the cases of a {@code #switch} with its enum's constants. */
final class EnumCases {
    private EnumCases() {}

    /** Empty for what is no enum. Asking for the constants themselves would run the enum's code, which an editor must not. */
    static List<String> constantsOf(StaticType type) {
        return !type.raw().isEnum()
                ? List.of()
                : Arrays.stream(type.raw().getFields())
                        .filter(Field::isEnumConstant)
                        .map(Field::getName)
                        .toList();
    }

    /** A case that is data, or misspelt, may stand for any constant, so none is then said to be left out. */
    static void check(Node.Switch node, StaticType type, Consumer<Fault> problems) {
        List<String> constants = constantsOf(type);
        Set<String> leftOut = new LinkedHashSet<>(node.hasElse() ? List.of() : constants);
        for (Expr value :
                node.cases().stream().flatMap(one -> one.values().stream()).toList()) {
            if (!(value instanceof Expr.Literal literal)) {
                leftOut.clear();
            } else if (literal.value() instanceof String name && constants.contains(name)) {
                leftOut.remove(name);
            } else if (literal.value() != null) {
                String name = literal.value().toString();
                leftOut.clear();
                problems.accept(new Fault(
                                Code.UNKNOWN_CONSTANT,
                                value.span(),
                                type.name() + " has no constant '" + name + "', so this case never matches"
                                        + Suggestions.endSentence(name, constants) + " Remove it, or write one of: "
                                        + Suggestions.list(constants))
                        .suggest(name, constants));
            }
        }
        if (!leftOut.isEmpty()) {
            problems.accept(new Fault(
                    Code.MISSING_CASE,
                    node.span(),
                    "this #switch over " + type.name() + " leaves out " + Suggestions.list(leftOut)
                            + ". Add {{#case '" + leftOut.iterator().next()
                            + "'}}, or an empty {{else}} to print nothing for the rest"));
        }
    }
}
