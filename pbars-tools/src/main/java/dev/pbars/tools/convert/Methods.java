package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;

/** The methods of text, collections and beans that PBars has a property or a pipe for. */
final class Methods {
    private static final Pattern GETTER = Pattern.compile("(?:get|is)(\\p{Lu}.*)");

    /** Names that are a method's of the JDK far more often than a record's. */
    private static final Pattern NO_PROPERTY = Pattern.compile(
            "to\\p{Lu}.*|(double|float|short|byte|boolean)Value|stream|iterator|hashCode|abs|negate|signum|stripTrailingZeros");

    private Methods() {}

    /** The property that a getter reads; any other name stays as it is. */
    static String propertyOf(String method) {
        Matcher getter = GETTER.matcher(method);
        return getter.matches() ? StringUtils.uncapitalizeAsProperty(getter.group(1)) : method;
    }

    static Value call(Value object, String name, List<Value> arguments, Conversion conversion) {
        Value first = arguments.isEmpty() ? Value.NULL : arguments.get(0);
        Value present = object.nullable(false);
        return switch (name + "/" + arguments.size()) {
            case "toString/0" -> Operators.string(present);
            case "size/0" -> present.pipe("Count", Kind.WHOLE);
            case "length/0", "ordinal/0" ->
                object.property(name, false).as(Kind.WHOLE).nullable(false);
            case "isEmpty/0" ->
                object.kind() == Kind.TEXT
                        ? Operators.not(object)
                        : Operators.coalesce(object.property("empty", false), Operators.not(object))
                                .as(Kind.BOOLEAN);
            case "isBlank/0" -> Operators.not(present.pipe("Trim", Kind.TEXT));
            case "toUpperCase/0" -> present.pipe("ToUpper", Kind.TEXT);
            case "toLowerCase/0" -> present.pipe("ToLower", Kind.TEXT);
            case "trim/0", "strip/0" -> present.pipe("Trim", Kind.TEXT);
            case "isPresent/0" -> Operators.isPresent(object);
            case "get/0", "entrySet/0" -> name.equals("get") ? object : present.pipe("Entries", Kind.OBJECT);
            case "keySet/0" -> present.pipe("Keys", Kind.OBJECT);
            case "values/0" -> present.pipe("Values", Kind.OBJECT);
            case "intValue/0", "longValue/0" ->
                Operators.arithmetic(present, "-", Operators.arithmetic(present, "%", Value.whole(1)))
                        .pipe("Floor", Kind.WHOLE);
            case "orElse/1" -> Operators.coalesce(object, first);
            case "get/1" -> object.index(first);
            case "getOrDefault/2" -> Operators.coalesce(object.index(first), arguments.get(1));
            case "equals/1" -> Operators.compare(object, "==", first);
            case "equalsIgnoreCase/1" -> sameLetters(object, first);
            case "contains/1", "containsKey/1" -> Operators.compare(first, "in", object);
            case "startsWith/1" -> present.pipe("StartsWith", Kind.BOOLEAN, first);
            case "endsWith/1" -> present.pipe("EndsWith", Kind.BOOLEAN, first);
            case "indexOf/1" -> present.pipe("IndexOf", Kind.WHOLE, first);
            case "concat/1" -> Operators.join(present, first);
            case "replace/2" -> present.pipe("Replace", Kind.TEXT, first, arguments.get(1));
            case "substring/1", "substring/2" -> substring(present, arguments);
            case "replaceAll/2" -> replaceAll(present, first, arguments.get(1));
            case "isBefore/1" -> Operators.compare(present, "<", first.optional(false));
            case "isAfter/1" -> Operators.compare(present, ">", first.optional(false));
            case "subList/2" ->
                present.pipe("Take", Kind.OBJECT, arguments.get(1)).pipe("Skip", Kind.OBJECT, first);
            case "charAt/1" -> present.pipe("Substring", Kind.TEXT, first, Value.whole(1));
            case "split/1" -> split(present, first);
            default -> getter(object, name, arguments, conversion);
        };
    }

    static Value sameLetters(Value left, Value right) {
        String literal = right.literal();
        Value lower = literal == null ? right.pipe("ToLower", Kind.TEXT) : Value.text(literal.toLowerCase(Locale.ROOT));
        return Operators.compare(left.pipe("ToLower", Kind.TEXT), "==", lower);
    }

    /** Java's second argument is the end, and PBars' the length. */
    static Value substring(Value text, List<Value> range) {
        Value start = range.get(0);
        if (range.size() == 1) {
            return text.pipe("Substring", Kind.TEXT, start);
        }
        Value length = start.code().equals("0") ? range.get(1) : Operators.arithmetic(range.get(1), "-", start);
        return text.pipe("Substring", Kind.TEXT, start, length);
    }

    private static Value replaceAll(Value text, Value pattern, Value replacement) {
        if (!isPlain(pattern) || !(isPlain(replacement) || "".equals(replacement.literal()))) {
            throw new Unconvertible(
                    "replaceAll takes a regular expression, and the pipe Replace plain text. Write that text.");
        }
        return text.pipe("Replace", Kind.TEXT, pattern, replacement);
    }

    /** Whether it is text that means only itself as a regular expression. */
    private static boolean isPlain(Value pattern) {
        String literal = pattern.literal();
        return literal != null && literal.matches("[^\\\\.\\[\\]{}()*+?^$|]+");
    }

    private static Value split(Value text, Value separator) {
        if (!isPlain(separator)) {
            throw new Unconvertible(
                    "split takes a regular expression, and the pipe Split plain text. Write that text.");
        }
        return text.pipe("Split", Kind.OBJECT, separator);
    }

    private static Value getter(Value object, String name, List<Value> arguments, Conversion conversion) {
        boolean readable = object.type().resolve() == null
                ? !NO_PROPERTY.matcher(name).matches()
                : ModelTypes.isReadable(object.type(), name);
        if (!arguments.isEmpty() || name.equals("getClass") || !readable) {
            throw new Unconvertible(
                    "A template calls no methods. For " + name + "(…) add a getter, or a pipe with @PipeMethod.");
        }
        String property = propertyOf(name);
        Value value = object.property(property, false);
        if (name.matches("(is|has)\\p{Lu}.*")) {
            return value.kind() == Kind.UNKNOWN && name.startsWith("is") ? value.as(Kind.BOOLEAN) : value;
        } else if (property.equals(name) && !name.equals("name") && value.type().resolve() == null) {
            conversion.note(
                    "These calls became properties, which works for a record or a method named like its field",
                    name + "()");
        }
        return value;
    }
}
