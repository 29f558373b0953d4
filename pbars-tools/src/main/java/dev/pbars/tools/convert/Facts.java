package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Test;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What the conditions around a place say of the paths that they test.
 *
 * @param least has each path that is not null, with a number that it is not below
 */
record Facts(Map<String, Long> least) {
    static final Facts NONE = new Facts(Map.of());

    private static final long ANY = Long.MIN_VALUE;
    private static final Pattern PATH = Pattern.compile("\\p{L}[\\w.]*");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}");

    /** A name of the model is written from the root in a loop, and is still the same. */
    private static String path(Value value) {
        return value.code().replaceFirst("^@root\\.", "");
    }

    /** These, and what follows where the condition holds. */
    Facts given(Value condition) {
        Test test = condition.test();
        if (test == null) {
            return with(condition, ANY);
        }
        String right = test.right().code();
        return switch (test.sign()) {
            case "and" -> given(test.left()).given(test.right());
            case Test.TRUTH -> with(test.left(), ANY);
            case "!=" -> right.equals("null") ? with(test.left(), ANY) : this;
            case ">", ">=" -> with(test.left(), DIGITS.matcher(right).matches() ? Long.parseLong(right) : ANY);
            default -> this;
        };
    }

    private Facts with(Value value, long bound) {
        String path = path(value);
        if (!PATH.matcher(path).matches()) {
            return this;
        }
        Map<String, Long> more = new HashMap<>(least);
        more.merge(path, bound, Math::max);
        for (int dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
            more.putIfAbsent(path.substring(0, dot), ANY);
        }
        return new Facts(more);
    }

    /** For a place where the name gets another meaning. */
    Facts without(String name) {
        Map<String, Long> rest = new HashMap<>(least);
        rest.keySet().removeIf(path -> path.equals(name) || path.startsWith(name + "."));
        return new Facts(rest);
    }

    Value narrow(Value value) {
        return least.containsKey(path(value)) ? value.optional(false).nullable(false) : value;
    }

    /** Whether a value is known not to be below a number that is written out. */
    boolean isAtLeast(Value value, Value bound) {
        long known = DIGITS.matcher(value.code()).matches()
                ? Long.parseLong(value.code())
                : least.getOrDefault(path(value), ANY);
        return DIGITS.matcher(bound.code()).matches() && known >= Long.parseLong(bound.code());
    }
}
