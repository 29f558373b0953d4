package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Value.Kind;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Spring Security's expressions, in terms of {@code @user}. */
final class Security {
    private static final Value USER = Value.of("@user", Value.ATOM, Kind.OBJECT).nullable(true);

    private static final String VISITOR = "anonymousUser";
    private static final String VISITOR_ROLE = "ROLE_ANONYMOUS";

    /** The type of an item of {@code @user.authorities}, which is the text that Spring's has as a property. */
    interface Authority {}

    private Security() {}

    /** The condition of a {@code sec:authorize} or a {@code sec:authorize-url}. */
    static Value condition(Attribute attribute, Scope scope) {
        Expressions expressions = new Expressions(scope, attribute.document());
        if (attribute.key().equals("sec:authorize-url")) {
            String[] words = attribute.value().strip().split("\\s+", 2);
            return allowed(
                    words.length == 2 ? words[0] : null,
                    expressions.text(expressions.setAside(words[words.length - 1])));
        }
        return SpringExpressions.access(attribute.value(), expressions);
    }

    private static Value allowed(@Nullable String method, Value path) {
        return path.pipe(method == null ? "Allowed" : "Allowed method=" + method, Kind.BOOLEAN);
    }

    /** A method of {@code #authorization}. */
    static @Nullable Value authorization(String signature, List<Value> arguments, Expressions outer) {
        String first = arguments.isEmpty() ? null : arguments.get(0).literal();
        return switch (signature) {
            case "expression/1" -> first == null ? null : SpringExpressions.access(first, outer);
            case "url/1" -> allowed(null, arguments.get(0));
            case "url/2" -> first == null ? null : allowed(first, arguments.get(1));
            default -> null;
        };
    }

    static Value call(String name, List<Value> arguments) {
        return switch (name) {
            case "isAuthenticated", "authenticated" -> Operators.isPresent(USER);
            case "isAnonymous", "anonymous" -> Operators.not(USER);
            case "permitAll" -> Value.TRUE;
            case "denyAll" -> Value.FALSE;
            case "hasRole", "hasAnyRole" ->
                any(arguments.stream().map(Security::role).toList(), "roles", "ANONYMOUS");
            case "hasAuthority", "hasAnyAuthority" -> any(arguments, "authorities", VISITOR_ROLE);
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

    private static Value any(List<Value> wanted, String property, String ofVisitor) {
        return wanted.stream()
                .map(one -> ofVisitor.equals(one.literal())
                        ? Operators.not(USER)
                        : Operators.compare(one, "in", USER.property(property, true)))
                .reduce(Operators::or)
                .orElse(Value.FALSE);
    }

    /** A property of the {@code Authentication}. Spring gives a visitor one too. */
    static Value authentication(String property, boolean endsPath) {
        return switch (property) {
            case "name" -> Operators.coalesce(USER.property("name", true).as(Kind.TEXT), Value.text(VISITOR));
            case "principal" ->
                endsPath
                        ? Operators.coalesce(USER.property(property, true), Value.text(VISITOR))
                        : USER.property(property, true);
            case "authorities" ->
                Operators.coalesce(USER.property(property, true), Operators.list(List.of(Value.text(VISITOR_ROLE))))
                        .typed(ResolvableType.forClassWithGenerics(List.class, Authority.class));
            case "authenticated" -> Value.TRUE;
            default ->
                throw new Unconvertible(
                        "@user has name, roles, authorities and principal. Add " + property + " to the model.");
        };
    }
}
