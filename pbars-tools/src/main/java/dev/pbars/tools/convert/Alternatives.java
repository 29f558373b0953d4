package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Markup.Text;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Thymeleaf has no else, so two elements in a row have opposite conditions. They become one {@code #if}. */
final class Alternatives {
    /** How many nodes a pair is, with the white space in it. */
    static final int NODES = 3;

    private static final Pattern OTHER_BLOCK = Pattern.compile(
            "th:(each|switch|case|if|unless|with|object|replace|substituteby|fragment)|(sec|layout|shiro):.*");

    private record Branch(Value condition, Element rest) {}

    private Alternatives() {}

    /** Null unless the nodes begin with such a pair, each on lines of its own. */
    static @Nullable String write(List<? extends Markup> nodes, Scope scope) {
        if (scope.keepsSpace
                || nodes.size() < NODES
                || !(nodes.get(0) instanceof Element first)
                || !(nodes.get(1) instanceof Text between)
                || !(nodes.get(2) instanceof Element second)
                || !first.document
                        .source
                        .substring(between.start(), between.end())
                        .isBlank()) {
            return null;
        }
        Branch then = branch(first, scope);
        Branch otherwise = then == null ? null : branch(second, scope);
        if (then == null || otherwise == null || !(denies(then, otherwise) || denies(otherwise, then))) {
            return null;
        }
        String gap = first.document.newline + first.document.indentAt(first.start);
        return Tags.ifTag(then.condition())
                + lines(then, gap, scope)
                + Tags.tag("else")
                + lines(otherwise, gap, scope)
                + Tags.tag("/if");
    }

    /** What a {@code th:block} holds may have its line breaks already. */
    private static String lines(Branch branch, String gap, Scope scope) {
        String text = Elements.write(branch.rest(), scope.given(branch.condition()));
        return (text.startsWith("\n") || text.startsWith("\r\n") ? "" : gap) + text + (text.endsWith(gap) ? "" : gap);
    }

    private static boolean denies(Branch one, Branch other) {
        return Value.lenient(Operators.not(one.condition()).code())
                .equals(Value.lenient(other.condition().code()));
    }

    private static @Nullable Branch branch(Element element, Scope scope) {
        Attribute test = element.get("th:if", "th:unless");
        if (test == null) {
            return null;
        }
        List<Attribute> rest =
                element.attributes.stream().filter(one -> !one.equals(test)).toList();
        if (element.document.indentAt(element.start) == null
                || !element.document.endsLine(element.end)
                || element.name.matches("(?i)title|head|body")
                || scope.conversion.extracted.containsKey(element)
                || rest.stream().anyMatch(one -> OTHER_BLOCK.matcher(one.key()).matches())) {
            return null;
        }
        try {
            Value condition = Blocks.checked(Blocks.test(test, scope));
            return new Branch(condition, element.withAttributes(rest));
        } catch (Unconvertible markedInItsPlace) {
            return null;
        }
    }
}
