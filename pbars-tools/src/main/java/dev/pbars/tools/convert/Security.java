package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Value.Kind;
import java.util.List;

/** Spring Security's expressions, in terms of {@code @user}. */
final class Security {
    private static final Value USER = Value.of("@user", Value.ATOM, Kind.OBJECT).nullable(true);

    private Security() {}

    /** The condition of a {@code sec:authorize} or a {@code sec:authorize-url}. */
    static Value condition(Attribute attribute, Scope scope) {
        Expressions expressions = new Expressions(scope, attribute.document());
        if (attribute.key().equals("sec:authorize-url")) {
            String[] words = attribute.value().strip().split("\\s+", 2);
            Value path = expressions.text(expressions.setAside(words[words.length - 1]));
            return path.pipe(words.length == 2 ? "Allowed method=" + words[0] : "Allowed", Kind.BOOLEAN);
        }
        return SpringExpressions.access(attribute.value(), expressions);
    }

    static Value call(String name, List<Value> arguments) {
        return switch (name) {
            case "isAuthenticated", "authenticated" -> Operators.isPresent(USER);
            case "isAnonymous", "anonymous" -> Operators.not(USER);
            case "permitAll" -> Value.TRUE;
            case "denyAll" -> Value.FALSE;
            case "hasRole", "hasAnyRole" ->
                any(arguments.stream().map(Security::role).toList(), "roles");
            case "hasAuthority", "hasAnyAuthority" -> any(arguments, "authorities");
            default ->
                throw new Unconvertible("@user has no counterpart of " + name + ". Add the answer to the model.");
        };
    }

    private static Value role(Value role) {
        String literal = role.literal();
        return literal == null
                ? role.pipe("Replace", Kind.TEXT, Value.text("ROLE_"), Value.text(""))
                : Value.text(literal.replaceFirst("^ROLE_", ""));
    }

    private static Value any(List<Value> wanted, String property) {
        return wanted.stream()
                .map(one -> one.literal() != null && one.literal().matches("(ROLE_)?ANONYMOUS")
                        ? Operators.not(USER)
                        : Operators.compare(one, "in", USER.property(property, true)))
                .reduce(Operators::or)
                .orElse(Value.FALSE);
    }

    /** A property of the {@code Authentication}. Spring gives a visitor one too. */
    static Value authentication(String property) {
        return switch (property) {
            case "name" -> Operators.coalesce(USER.property("name", true).as(Kind.TEXT), Value.text("anonymousUser"));
            case "principal", "authorities" -> USER.property(property, true);
            default ->
                throw new Unconvertible(
                        "@user has name, roles, authorities and principal. Add " + property + " to the model.");
        };
    }
}
