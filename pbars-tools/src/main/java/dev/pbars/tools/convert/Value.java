package dev.pbars.tools.convert;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/**
 * A PBars expression, with what is known of its result.
 *
 * @param precedence how tightly its outermost operator binds
 * @param isOptional whether it may be a missing name or key, which is null in Thymeleaf and an error in PBars
 * @param literal its text, if it is that and no more
 * @param parts the values that it joins, if it is such text
 * @param test its operator and operands, if it is a condition
 */
record Value(
        String code,
        int precedence,
        Kind kind,
        boolean isNullable,
        boolean isOptional,
        @Nullable String literal,
        List<Value> parts,
        @Nullable Choice choice,
        @Nullable Test test,
        @Nullable Fragment fragment,
        ResolvableType type) {
    static final int PIPE = 0;
    static final int CHOICE = 1;
    static final int COALESCE = 2;
    static final int OR = 3;
    static final int AND = 4;
    static final int NOT = 5;
    static final int COMPARISON = 6;
    static final int SUM = 7;
    static final int PRODUCT = 8;
    static final int SIGN = 9;
    static final int ATOM = 10;

    /** The code of what PBars has no expression for. */
    static final String NO_CODE = "\uFDD3";

    /** These two stand around an optional operand, until it is known whether its tag allows missing names. */
    private static final String GUARD_OPEN = "\uFDD4";

    private static final String GUARD_CLOSE = "\uFDD5";
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");
    private static final Set<String> KEYWORDS =
            Set.of("this", "else", "in", "not", "and", "or", "true", "false", "null", "as");

    static final Value NULL = of("null", ATOM, Kind.NULL).nullable(true);
    static final Value TRUE = of("true", ATOM, Kind.BOOLEAN);
    static final Value FALSE = of("false", ATOM, Kind.BOOLEAN);

    /** Thymeleaf's {@code _}, which leaves the prototype as it is. */
    static final Value NOTHING = of(NO_CODE, ATOM, Kind.NOTHING);

    enum Kind {
        UNKNOWN,
        NULL,
        NOTHING,
        TEXT,
        /** Text that is never empty and never one of Thymeleaf's words for false, such as a link or a message. */
        WORDS,
        BOOLEAN,
        WHOLE,
        NUMBER,
        /** A whole number or a boolean, or the text {@code null} in its place. */
        SPELLED,
        /** Anything else, and so true unless it is null. */
        OBJECT,
        FRAGMENT
    }

    record Choice(Value condition, Value then, Value otherwise) {
        boolean isOfTwoTexts() {
            return then.literal != null && otherwise.literal != null && then.isNeverEmpty() && otherwise.isNeverEmpty();
        }
    }

    /** An operator with one operand has it on both sides. */
    record Test(Value left, String sign, Value right) {
        /** The sign for Thymeleaf's rule of truth. */
        static final String TRUTH = "IsTrue";
    }

    interface Fragment {
        /** The template text that prints it; null if it selects nothing. */
        @Nullable
        String write(Scope scope, boolean contentsOnly);
    }

    static Value of(String code, int precedence, Kind kind) {
        return new Value(code, precedence, kind, false, false, null, List.of(), null, null, null, ResolvableType.NONE);
    }

    static Value unknown(String code) {
        return of(code, ATOM, Kind.UNKNOWN).nullable(true);
    }

    static Value whole(long number) {
        return of(Long.toString(number), number < 0 ? SIGN : ATOM, Kind.WHOLE);
    }

    static Value text(String text) {
        boolean bothQuotes = text.contains("'") && text.contains("\"");
        String code =
                text.contains("'") && !bothQuotes ? '"' + text + '"' : "'" + text.replace("'", "' + \"'\" + '") + "'";
        return new Value(
                code,
                bothQuotes ? SUM : ATOM,
                Kind.TEXT,
                false,
                false,
                text,
                List.of(),
                null,
                null,
                null,
                ResolvableType.NONE);
    }

    static Value fragment(Fragment fragment) {
        return new Value(
                NO_CODE, ATOM, Kind.FRAGMENT, false, false, null, List.of(), null, null, fragment, ResolvableType.NONE);
    }

    static boolean isName(String text) {
        return NAME.matcher(text).matches() && !KEYWORDS.contains(text);
    }

    static String strict(String code) {
        return code.replace(GUARD_OPEN, "(").replace(GUARD_CLOSE, " ?? null)");
    }

    /** For a condition, where a missing name is null anyway. */
    static String lenient(String code) {
        return code.replace(GUARD_OPEN, "").replace(GUARD_CLOSE, "");
    }

    Value nullable(boolean nullable) {
        return new Value(code, precedence, kind, nullable, isOptional, literal, parts, choice, test, fragment, type);
    }

    Value optional(boolean optional) {
        return new Value(
                code, precedence, kind, isNullable || optional, optional, literal, parts, choice, test, fragment, type);
    }

    Value as(Kind other) {
        return new Value(code, precedence, other, isNullable, isOptional, literal, parts, choice, test, fragment, type);
    }

    Value made(List<Value> joined, @Nullable Choice chosen) {
        return new Value(code, precedence, kind, isNullable, isOptional, literal, joined, chosen, test, fragment, type);
    }

    Value testing(Value left, String sign, Value right) {
        return new Value(
                code,
                precedence,
                kind,
                isNullable,
                isOptional,
                literal,
                parts,
                choice,
                new Test(left, sign, right),
                fragment,
                type);
    }

    /** With the kind that a Java type has. An interface or {@code Object} could be anything. */
    Value typed(ResolvableType known) {
        Class<?> raw = known.toClass();
        Class<?> boxed = ClassUtils.resolvePrimitiveIfNecessary(raw);
        Kind found;
        if (boxed == String.class) {
            found = Kind.TEXT;
        } else if (boxed == Boolean.class) {
            found = Kind.BOOLEAN;
        } else if (boxed == Integer.class || boxed == Long.class || boxed == Short.class) {
            found = Kind.WHOLE;
        } else if (Number.class.isAssignableFrom(boxed)) {
            found = Kind.NUMBER;
        } else {
            boolean open = raw.isAssignableFrom(String.class) || boxed == Character.class || raw == Optional.class;
            found = open ? Kind.UNKNOWN : Kind.OBJECT;
        }
        boolean nullable = isOptional || !raw.isPrimitive();
        return new Value(code, precedence, found, nullable, isOptional, literal, parts, choice, test, fragment, known);
    }

    /** The name that a {@code #let} gives it. */
    Value named(String name) {
        Kind held = kind == Kind.NULL || kind == Kind.FRAGMENT ? Kind.UNKNOWN : kind;
        return new Value(name, ATOM, held, isNullable, false, null, List.of(), null, null, null, type);
    }

    boolean isText() {
        return kind == Kind.TEXT || kind == Kind.WORDS;
    }

    boolean isNumber() {
        return kind == Kind.WHOLE || kind == Kind.NUMBER;
    }

    boolean isNeverEmpty() {
        if (literal != null) {
            return !literal.isEmpty();
        } else if (choice != null) {
            return choice.then.isNeverEmpty() && choice.otherwise.isNeverEmpty();
        }
        return parts.stream().anyMatch(Value::isNeverEmpty)
                || (!isNullable && (isNumber() || kind == Kind.BOOLEAN || kind == Kind.WORDS || kind == Kind.SPELLED));
    }

    /** Whether it or one of its branches is of that kind. */
    boolean mayBe(Kind wanted) {
        return kind == wanted || (choice != null && (choice.then.mayBe(wanted) || choice.otherwise.mayBe(wanted)));
    }

    Value orNull() {
        return isOptional ? Operators.coalesce(this, NULL) : this;
    }

    /** Its code as the operand of an operator that binds so tightly. */
    String operand(int needed) {
        String bare = precedence < needed || (isOptional && precedence < ATOM) ? "(" + code + ")" : code;
        return isOptional ? GUARD_OPEN + bare + GUARD_CLOSE : bare;
    }

    /** Its code as the argument of a pipe or a template. */
    String argument() {
        boolean plain = literal != null && precedence == ATOM && !literal.contains("{{");
        return plain ? code : "[" + orNull().operand(CHOICE) + "]";
    }

    /** Sends it through a pipe that gives null for null. */
    Value pipe(String pipe, Kind result, Value... arguments) {
        String input = precedence == CHOICE ? "(" + code + ")" : operand(PIPE);
        String given = Stream.of(arguments)
                .map(value ->
                        " " + (value.code.matches("\\d+") && !pipe.equals("Message") ? value.code : value.argument()))
                .collect(Collectors.joining());
        return of(input + " | " + pipe + given, PIPE, result).nullable(isNullable);
    }

    /** Thymeleaf fails on a property of null, so only one that is read with {@code ?.} stays optional. */
    Value property(String name, boolean safe) {
        if (type.resolve() == Security.Authority.class && name.equals("authority")) {
            return as(Kind.TEXT);
        }
        String step = NAME.matcher(name).matches() ? "." + name : "[" + text(name).code + "]";
        Value read = unknown(optional(false).operand(ATOM) + step).optional(safe && isOptional);
        ResolvableType found = ModelTypes.ofProperty(type, name);
        return found.resolve() == null
                ? read
                : read.typed(found).nullable(safe || !found.toClass().isPrimitive());
    }

    Value index(Value key) {
        String base = optional(false).operand(ATOM);
        return key.literal != null && isName(key.literal)
                ? property(key.literal, false).optional(true)
                : unknown(base + "[" + key.orNull().operand(CHOICE) + "]")
                        .optional(key.kind != Kind.WHOLE || !isList());
    }

    private boolean isList() {
        return type.isArray() || List.class.isAssignableFrom(type.toClass());
    }
}
