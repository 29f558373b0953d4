package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Thymeleaf's {@code #strings}, {@code #numbers} and their like. */
final class ExpressionObjects {
    /** The patterns that mean the same to {@code Format} as to Java, in every locale. */
    private static final Pattern PLAIN_DATE = Pattern.compile("((yyyy|MM|dd)[-. ]?){2,3}");

    private static final Map<String, String> SEPARATORS = Map.of("POINT", ".", "COMMA", ",", "WHITESPACE", " ");

    private ExpressionObjects() {}

    static Value call(String object, String method, List<Value> arguments, Expressions outer) {
        String signature = method + "/" + arguments.size();
        Value first = arguments.isEmpty() ? Value.NULL : arguments.get(0);
        Value result =
                switch (object) {
                    case "strings" -> strings(method, first, arguments);
                    case "numbers" -> numbers(signature, arguments, outer.scope.facts);
                    case "temporals" -> temporals(signature, first, arguments);
                    case "dates", "calendars" -> times(signature, first, arguments);
                    case "lists", "sets", "arrays", "maps" -> collections(signature, first, arguments);
                    case "fields", "ids" -> Forms.call(signature, first, outer.scope);
                    case "messages" -> messages(method, first, arguments, outer);
                    case "authorization" -> Security.authorization(signature, arguments, outer);
                    default -> others(object + "." + signature, first, arguments);
                };
        if (result == null) {
            throw new Unconvertible("No pipe matches #" + object + "." + method + " with these arguments. "
                    + "Choose the nearest, or write one with @PipeMethod.");
        }
        return result;
    }

    private static @Nullable Value strings(String method, Value first, List<Value> arguments) {
        Value text = Operators.string(first);
        Value second = arguments.size() > 1 ? arguments.get(1) : Value.NULL;
        if (method.equals("concat") || method.equals("concatReplaceNulls")) {
            boolean named = !method.equals("concat");
            return Operators.join(arguments.stream()
                    .skip(named ? 1 : 0)
                    .map(value ->
                            value.isNullable() ? Operators.coalesce(value, named ? first : Value.text("")) : value)
                    .toArray(Value[]::new));
        }
        return switch (method + "/" + arguments.size()) {
            case "toString/1" -> text;
            case "escapeXml/1" -> text.pipe("HtmlEncode", Kind.TEXT);
            case "isEmpty/1" -> Operators.not(text.pipe("Trim", Kind.TEXT));
            case "defaultString/2" -> Operators.choose(text.pipe("Trim", Kind.TEXT), text, Operators.string(second));
            case "length/1" -> text.property("length", false).as(Kind.WHOLE).nullable(false);
            case "toUpperCase/1" -> text.pipe("ToUpper", Kind.TEXT);
            case "toLowerCase/1" -> text.pipe("ToLower", Kind.TEXT);
            case "capitalize/1" -> text.pipe("Capitalize", Kind.TEXT);
            case "trim/1" -> text.pipe("Trim", Kind.TEXT);
            case "abbreviate/2" -> text.pipe("Truncate", Kind.TEXT, second, Value.text("..."));
            case "contains/2" -> Operators.compare(second, "in", text);
            case "containsIgnoreCase/2" ->
                Operators.compare(second.pipe("ToUpper", Kind.TEXT), "in", text.pipe("ToUpper", Kind.TEXT));
            case "startsWith/2" -> text.pipe("StartsWith", Kind.BOOLEAN, second);
            case "endsWith/2" -> text.pipe("EndsWith", Kind.BOOLEAN, second);
            case "indexOf/2" -> text.pipe("IndexOf", Kind.WHOLE, second);
            case "equals/2" -> Operators.compare(text, "==", Operators.string(second));
            case "equalsIgnoreCase/2" -> Methods.sameLetters(text, Operators.string(second));
            case "substring/2", "substring/3" -> Methods.substring(text, arguments.subList(1, arguments.size()));
            case "replace/3" -> text.pipe("Replace", Kind.TEXT, second, arguments.get(2));
            case "repeat/2" -> text.pipe("Repeat", Kind.TEXT, second);
            case "append/2" ->
                unlessNull(first, Operators.join(first.optional(false).nullable(false), second));
            case "prepend/2" ->
                unlessNull(first, Operators.join(second, first.optional(false).nullable(false)));
            case "substringBefore/2" ->
                Operators.choose(
                        Operators.compare(second, "in", text),
                        text.pipe("Split", Kind.OBJECT, second).pipe("First", Kind.TEXT),
                        Value.NULL);
            case "substringAfter/2" ->
                Operators.choose(
                        Operators.compare(second, "in", text),
                        text.pipe("Split", Kind.OBJECT, second)
                                .pipe("Skip 1", Kind.OBJECT)
                                .pipe("Join", Kind.TEXT, second),
                        Value.NULL);
            case "listJoin/2", "setJoin/2", "arrayJoin/2" ->
                first.pipe("Select [(this | ToString 'null')]", Kind.OBJECT).pipe("Join", Kind.TEXT, second);
            case "listSplit/2", "arraySplit/2" ->
                // Thymeleaf cuts at each character of the separator, and drops what is empty.
                second.literal() != null && second.literal().length() == 1
                        ? text.pipe("Split", Kind.OBJECT, second).pipe("Where this", Kind.OBJECT)
                        : null;
            default -> null;
        };
    }

    private static Value unlessNull(Value tested, Value result) {
        return tested.isNullable() ? Operators.choose(Operators.isPresent(tested), result, Value.NULL) : result;
    }

    private static @Nullable Value numbers(String signature, List<Value> arguments, Facts facts) {
        Value first = arguments.isEmpty() ? Value.NULL : arguments.get(0);
        for (int i = 1; i < arguments.size() && signature.startsWith("format"); i++) {
            Value.Choice choice = arguments.get(i).choice();
            if (choice != null) {
                // A pattern holds these arguments, so each branch gets its own.
                List<Value> branch = new ArrayList<>(arguments);
                branch.set(i, choice.then());
                Value then = numbers(signature, branch, facts);
                branch.set(i, choice.otherwise());
                Value otherwise = numbers(signature, branch, facts);
                return then == null || otherwise == null ? null : Operators.choose(choice.condition(), then, otherwise);
            }
        }
        List<String> words = arguments.stream()
                .map(value -> Objects.requireNonNullElse(value.literal(), value.code()))
                .toList();
        return switch (signature) {
            case "sequence/2" ->
                sequence(first.optional(false), arguments.get(1).optional(false), facts);
            case "sequence/3" ->
                words.get(2).equals("1")
                        ? up(first, arguments.get(1))
                        : words.get(2).equals("-1") ? down(first, arguments.get(1)) : null;
            case "formatInteger/2" -> decimal(first, words.get(1), "NONE", "0", "DEFAULT");
            case "formatInteger/3" -> decimal(first, words.get(1), words.get(2), "0", "DEFAULT");
            case "formatDecimal/3" -> decimal(first, words.get(1), "NONE", words.get(2), "DEFAULT");
            case "formatDecimal/4" -> decimal(first, words.get(1), "NONE", words.get(2), words.get(3));
            case "formatDecimal/5" -> decimal(first, words.get(1), words.get(2), words.get(3), words.get(4));
            case "formatPercent/3" ->
                words.get(1).equals("1") && words.get(2).matches("\\d")
                        ? first.pipe("Format P" + words.get(2), Kind.WORDS)
                        : null;
            case "formatCurrency/1" -> first.pipe("JavaFormat currency", Kind.WORDS);
            default -> null;
        };
    }

    /** Thymeleaf counts down where the end is lower, so that no pages give the numbers 1 and 0. */
    private static Value sequence(Value from, Value to, Facts facts) {
        return facts.isAtLeast(to, from)
                ? up(from, to)
                : numbered(Operators.choose(Operators.compare(from, "<=", to), up(from, to), down(from, to)));
    }

    private static Value up(Value from, Value to) {
        return numbered(from.optional(false).pipe("To", Kind.OBJECT, to.optional(false)));
    }

    private static Value down(Value from, Value to) {
        return numbered(up(to, from).pipe("Reverse", Kind.OBJECT));
    }

    private static Value numbered(Value sequence) {
        return sequence.typed(ResolvableType.forClass(int[].class)).nullable(false);
    }

    private static @Nullable Value decimal(Value number, String digits, String group, String decimals, String point) {
        if (!(digits + " " + decimals).matches("\\d\\d? \\d\\d?")
                || !(group + " " + point)
                        .matches("(POINT|COMMA|WHITESPACE|NONE|DEFAULT) (POINT|COMMA|WHITESPACE|DEFAULT)")) {
            return null;
        }
        int least = Integer.parseInt(digits);
        StringBuilder pattern =
                new StringBuilder("#".repeat(Math.max(0, (group.equals("NONE") ? 1 : 4) - least)) + "0".repeat(least));
        if (!group.equals("NONE")) {
            pattern.insert(pattern.length() - 3, ',');
        }
        pattern.append(decimals.equals("0") ? "" : "." + "0".repeat(Integer.parseInt(decimals)));
        String named = (SEPARATORS.containsKey(group) ? " group='" + SEPARATORS.get(group) + "'" : "")
                + (SEPARATORS.containsKey(point) ? " point='" + SEPARATORS.get(point) + "'" : "");
        return number.pipe("JavaFormat '" + pattern + "'" + named, Kind.WORDS);
    }

    private static @Nullable Value temporals(String signature, Value first, List<Value> arguments) {
        if (signature.equals("format/3") && arguments.get(2).code().equals(SpringExpressions.LOCALE.code())) {
            return format(first, arguments.get(1));
        }
        return signature.equals("formatISO/1")
                ? format(first, Value.text("yyyy-MM-dd'T'HH:mm:ss.SSSZZZ"))
                : times(signature, first, arguments);
    }

    private static @Nullable Value times(String signature, Value first, List<Value> arguments) {
        return switch (signature) {
            case "createNow/0" -> Value.of("@now", Value.ATOM, Kind.OBJECT);
            case "createToday/0" -> Value.of("@today", Value.ATOM, Kind.OBJECT);
            case "format/2" -> format(first, arguments.get(1));

            case "year/1" -> part(first, "yyyy");
            case "month/1" -> part(first, "M");
            case "day/1" -> part(first, "d");
            case "hour/1" -> part(first, "H");
            case "minute/1" -> part(first, "m");
            case "second/1" -> part(first, "s");
            case "monthName/1" -> format(first, Value.text("MMMM"));
            case "monthNameShort/1" -> format(first, Value.text("MMM"));
            case "dayOfWeekName/1" -> format(first, Value.text("EEEE"));
            case "dayOfWeekNameShort/1" -> format(first, Value.text("EEE"));
            default -> null;
        };
    }

    private static Value format(Value time, Value pattern) {
        String literal = pattern.literal();

        return time.pipe(
                literal != null && PLAIN_DATE.matcher(literal).matches() ? "Format" : "JavaFormat",
                Kind.WORDS,
                pattern);
    }

    private static Value part(Value time, String letter) {
        return time.pipe("JavaFormat", Kind.TEXT, Value.text(letter)).pipe("ToNumber", Kind.WHOLE);
    }

    private static @Nullable Value collections(String signature, Value first, List<Value> arguments) {
        return switch (signature) {
            case "size/1", "length/1" -> first.pipe("Count", Kind.WHOLE).nullable(false);
            case "isEmpty/1" -> Operators.not(first);
            case "contains/2", "containsKey/2" -> Operators.compare(arguments.get(1), "in", first);
            case "containsValue/2" -> Operators.compare(arguments.get(1), "in", first.pipe("Values", Kind.OBJECT));
            case "toList/1", "toArray/1" -> first;
            case "toSet/1" -> first.pipe("Distinct", Kind.OBJECT);
            case "sort/1" -> first.pipe("OrderBy", Kind.OBJECT);
            default -> null;
        };
    }

    private static @Nullable Value messages(String method, Value key, List<Value> arguments, Expressions outer) {
        if (arguments.isEmpty()) {
            return null;
        }
        List<Value> rest = arguments.subList(1, arguments.size());
        return switch (method) {
            case "msg" -> outer.message(key, rest);
            case "msgOrNull" ->
                Operators.coalesce(key.pipe("Message", Kind.WORDS, rest.toArray(Value[]::new)), Value.NULL);
            default -> null;
        };
    }

    private static @Nullable Value others(String signature, Value first, List<Value> arguments) {
        return switch (signature) {
            case "bools.isTrue/1" -> Operators.not(Operators.not(Operators.truth(first)));
            case "bools.isFalse/1" -> Operators.not(Operators.truth(first));
            case "objects.nullSafe/2" -> Operators.coalesce(first, arguments.get(1));
            case "aggregates.sum/1" -> Operators.choose(first, first.pipe("Sum", Kind.NUMBER), Value.NULL);
            case "aggregates.avg/1" -> first.pipe("Average", Kind.NUMBER).nullable(true);
            case "uris.escapeQueryParam/1", "uris.escapePathSegment/1" -> first.pipe("UrlEncode", Kind.TEXT);
            default -> null;
        };
    }
}
