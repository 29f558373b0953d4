package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.thymeleaf.standard.expression.Assignation;
import org.thymeleaf.standard.expression.LinkExpression;

/** Translates {@code @{}}. */
final class Links {
    /** Thymeleaf's links pass through the resource chain, which gives these files their version. */
    private static final Pattern STATIC_FILE = Pattern.compile(
            "/(?!/)[^?#{]*\\.(css|m?js|png|jpe?g|gif|svg|ico|webp|avif|woff2?|ttf|webmanifest)([?#].*)?",
            Pattern.CASE_INSENSITIVE);

    private Links() {}

    static Value translate(LinkExpression link, Expressions expressions) {
        Value base = expressions.translate(link.getBase());
        String start = start(base);
        boolean fromServerRoot = start.startsWith("~/");
        if (fromServerRoot && (link.hasParameters() || base.literal() == null)) {
            throw new Unconvertible("Url always adds the context path. Write this link as text, as /other?id={{id}}.");
        } else if (fromServerRoot) {
            return Value.text(start.substring(1));
        } else if (!link.hasParameters()) {
            if (base.literal() != null && STATIC_FILE.matcher(start).matches()) {
                return base.pipe("Asset", Kind.WORDS);
            } else if (!start.isEmpty() && (!start.startsWith("/") || start.startsWith("//"))) {
                return base;
            }
        }
        Value pattern = base.isNullable() ? Operators.coalesce(base, Value.text("")) : base;
        Map<String, List<Value>> parameters = new LinkedHashMap<>();
        for (Assignation parameter :
                link.hasParameters() ? link.getParameters().getAssignations() : List.<Assignation>of()) {
            if (parameter.getRight() == null
                    && parameters.isEmpty()
                    && base.literal() != null
                    && !start.contains("#")) {
                String separator = Links.start(pattern).contains("?") ? "&" : "?";
                pattern = Operators.join(pattern, Value.text(separator + expressions.name(parameter.getLeft())));
                continue;
            }
            Value value = parameter.getRight() == null ? Value.text("") : expressions.translate(parameter.getRight());
            // Thymeleaf writes "q=" for a null, which Url would leave out.
            parameters
                    .computeIfAbsent(expressions.name(parameter.getLeft()), name -> new ArrayList<>())
                    .add(value.isNullable() ? Operators.coalesce(value, Value.text("")) : value);
        }
        if (base.literal() != null
                && Pattern.compile("\\{([^}]*)}")
                        .matcher(start)
                        .results()
                        .anyMatch(found -> !parameters.containsKey(found.group(1)))) {
            throw new Unconvertible(
                    "A placeholder of this link has no parameter. Give it one, as '/a/{id}' | Url id=[id].");
        }
        StringBuilder pipe = new StringBuilder("Url");
        parameters.forEach((name, values) -> pipe.append(' ')
                .append(name.matches("[A-Za-z_]\\w*") ? name : Value.text(name).code())
                .append('=')
                .append((values.size() == 1 ? values.get(0) : Operators.list(values)).argument()));
        return pattern.pipe(pipe.toString(), base.isNeverEmpty() || link.hasParameters() ? Kind.WORDS : Kind.TEXT)
                .nullable(false);
    }

    /** The text that a value is known to begin with. */
    static String start(Value value) {
        return Objects.requireNonNullElse(
                (value.parts().isEmpty() ? value : value.parts().get(0)).literal(), "");
    }
}
