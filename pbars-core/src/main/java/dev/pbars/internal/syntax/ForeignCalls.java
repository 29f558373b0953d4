package dev.pbars.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Says in PBars what another language says with a helper, a filter or a method. It works on text, for advice only. */
public final class ForeignCalls {
    /** The names that other languages share with a built-in pipe. */
    private static final Set<String> SAME_NAME =
            Set.of(("abs capitalize center chunk concat contains count default distinct endsWith "
                            + "first flatten floor format groupBy indent indexOf join json keys last markdown max min repeat "
                            + "replace reverse round skip split startsWith substring sum take trim truncate urlEncode values where wordWrap")
                    .toLowerCase(Locale.ROOT)
                    .split(" "));

    private static final Set<String> PER_ITEM = Set.of("OrderBy", "Where", "Select", "GroupBy", "Groupby", "Sum");
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");
    private static final Pattern NAMED = Pattern.compile("(\\w+)\\s*=(?!=)\\s*(.+)", Pattern.DOTALL);

    /** What the advice must add about the pipes that it has named. */
    private String remark = "";

    ForeignCalls() {}

    String remark() {
        return remark;
    }

    /** The PBars pipe for a helper or filter of Handlebars, Jinja or Liquid, or the name itself. */
    public static String pipeFor(String name) {
        String known = renamed(name);
        return known != null ? known : Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static @Nullable String renamed(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "upper", "uppercase", "upcase", "touppercase", "toupper" -> "ToUpper";
            case "lower", "lowercase", "downcase", "tolowercase", "tolower" -> "ToLower";
            case "safe", "noescape" -> "Raw";
            case "escape", "e" -> "HtmlEncode";
            case "length", "size", "len" -> "Count";
            case "date", "formatdate", "dateformat", "strftime", "number", "formatnumber" -> "Format";
            case "ceil" -> "Ceiling";
            case "float", "parsefloat", "parsedouble" -> "ToNumber";
            case "filesizeformat" -> "FileSize";
            case "timeago", "fromnow", "naturaltime" -> "RelativeTime";
            case "pluralize" -> "Plural";
            case "slugify" -> "Slug";
            case "batch" -> "Chunk";
            case "keyset" -> "Keys";
            case "tojson", "stringify", "jsonify" -> "Json";
            case "sort", "sortby" -> "OrderBy";
            case "filter", "selectattr" -> "Where";
            case "map" -> "Select";
            case "unique", "uniq" -> "Distinct";
            case "strip" -> "Trim";
            case "nl2br" -> "LineBreaks";
            case "limit" -> "Take";
            default -> null;
        };
    }

    static @Nullable String operatorFor(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "=", "===", "eq", "is", "equals", "ifeq", "ifequals" -> "==";
            case "!==", "<>", "ne", "neq" -> "!=";
            case "gt" -> ">";
            case "ge", "gte" -> ">=";
            case "lt" -> "<";
            case "le", "lte" -> "<=";
            case "?:" -> "??";
            case "~", "&", "add", "plus" -> "+";
            case "subtract", "minus" -> "-";
            case "multiply", "times" -> "*";
            case "divide", "div" -> "/";
            case "mod", "modulo" -> "%";
            case "and", "or", "in" -> word.toLowerCase(Locale.ROOT);
            default -> null;
        };
    }

    /** Where the first of the {@code stops} stands outside quotes and brackets, or a bracket closes that was open before. */
    static int end(String text, int from, String stops) {
        int depth = 0;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\'' || c == '"') {
                at = Math.max(at, text.indexOf(c, at + 1));
            } else if (depth == 0 && stops.indexOf(c) >= 0) {
                return at;
            } else if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0 && depth-- == 0) {
                return at;
            }
        }
        return text.length();
    }

    static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < text.length(); ) {
            int end = end(text, from, separators);
            parts.add(text.substring(from, end).strip());
            from = end + 1;
        }
        parts.removeIf(String::isEmpty);
        return parts;
    }

    /** The expression in parentheses, unless it is one piece. */
    static String operand(String expression) {
        return end(expression, 0, " |+*/%<>=?") < expression.length() ? "(" + expression + ")" : expression;
    }

    /** For {@code name a b}, whose arguments may be calls in parentheses. */
    String helper(String name, String arguments) {
        return function(
                name, split(arguments, " \t\r\n").stream().map(this::inner).toList());
    }

    private String inner(String argument) {
        if (!argument.startsWith("(") || !argument.endsWith(")")) {
            return argument;
        }
        String[] call = argument.substring(1, argument.length() - 1).strip().split("\\s+", 2);
        return call.length == 2
                        && call[0].matches("[\\w-]+")
                        && call[1].matches("(?s)(?!(and|or|in|not) )[\\w'\"(@.].*")
                ? helper(call[0], call[1])
                : argument;
    }

    /** For {@code name(a, b)}. */
    String function(String name, List<String> arguments) {
        if (arguments.isEmpty()) {
            return name;
        }
        List<String> operands = arguments.stream().map(ForeignCalls::operand).toList();
        String first = operands.get(0);
        String operator = operatorFor(name);
        int count = operands.size();
        if (operator != null && count > 1) {
            return String.join(" " + operator + " ", operands);
        } else if (name.equals("not") && count == 1) {
            return "not " + first;
        } else if ((name.equals("lookup") || name.equals("get")) && count == 2) {
            return (first.equals(".") ? "this" : first) + "[" + arguments.get(1) + "]";
        } else if (name.equals("if") && count > 1) {
            return first + " ? " + operands.get(1) + " : " + (count > 2 ? operands.get(2) : "null");
        } else if ((name.equals("contains") || name.equals("includes")) && count == 2) {
            return operands.get(1) + " in " + first;
        } else if (name.equals("concat")) {
            return (QUOTED.matcher(first).matches() ? "" : "'' + ") + String.join(" + ", operands);
        } else if (name.equals("array") || ((name.equals("min") || name.equals("max")) && count > 1)) {
            String list = "[" + String.join(", ", operands) + (count == 1 ? ",]" : "]");
            return name.equals("array") ? list : list + " | " + pipeFor(name);
        } else if (name.equals("range") && count <= 2) {
            return (count == 1 ? "0" : first) + " | To [" + operands.get(count - 1) + " - 1]";
        }
        return arguments.get(0) + " | " + pipe(name, arguments.subList(1, count));
    }

    /** For {@code owner.name(a, b)}. */
    String method(String owner, String name, List<String> arguments) {
        String target = operand(owner);
        int count = arguments.size();
        String first = count == 0 ? "" : operand(arguments.get(0));
        return switch (name + "/" + count) {
            case "toString/0", "get/0", "entrySet/0", "items/0", "stream/0" -> owner;
            case "isEmpty/0" -> "not " + target;
            case "isPresent/0" -> target + " != null";
            case "length/0" -> target + ".length";
            case "equals/1" -> target + " == " + first;
            case "equalsIgnoreCase/1" -> "(" + owner + " | ToLower) == (" + first + " | ToLower)";
            case "orElse/1" -> target + " ?? " + first;
            case "get/1" -> target + "[" + arguments.get(0) + "]";
            case "getOrDefault/2" -> target + "[" + arguments.get(0) + "] ?? " + operand(arguments.get(1));
            case "contains/1", "containsKey/1", "includes/1" -> first + " in " + target;
            case "concat/1" -> target + " + " + first;
            case "charAt/1" -> owner + " | " + pipe("substring", List.of(first, "1"));
            case "substring/2" ->
                owner + " | " + pipe(name, List.of(first, arguments.get(1) + (first.equals("0") ? "" : " - " + first)));
            default -> {
                if (owner.equals("Math")) {
                    yield function(name, arguments);
                }
                yield count > 0 || name.matches("size|trim|strip|keySet|keys|values|upper|lower|to(Upper|Lower)Case")
                        ? owner + " | " + pipe(name, arguments)
                        : target + "." + property(name);
            }
        };
    }

    /** The name by which a getter is read. */
    static String property(String getter) {
        String name = getter.replaceFirst("^(get|is)(?=\\p{Lu})", "");
        return name.equals(getter) || name.matches(".\\p{Lu}.*")
                ? name
                : Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    /** A pipe with its arguments, of which those that are data go in square brackets. */
    String pipe(String name, List<String> arguments) {
        String pipe = pipeFor(name);
        if (renamed(name) == null && !SAME_NAME.contains(name.toLowerCase(Locale.ROOT))) {
            remark = ", and register " + pipe + " if it is not built in";
        } else if (name.equals("length") || name.equals("len")) {
            remark = ", or .length for text";
        }
        StringBuilder use = new StringBuilder(pipe);
        for (String given : arguments) {
            Matcher named = NAMED.matcher(given);
            String label = named.matches() ? named.group(1) : "";
            String value = label.isEmpty() ? given : named.group(2);
            boolean quoted = QUOTED.matcher(value).matches();
            if (PER_ITEM.contains(pipe) && label.equals("reverse")) {
                use.append(value.equalsIgnoreCase("true") ? " descending" : "");
            } else if (PER_ITEM.contains(pipe) && quoted) {
                use.append(' ').append(value, 1, value.length() - 1);
            } else {
                use.append(label.isEmpty() ? " " : " " + label + "=")
                        .append(quoted || NUMBER.matcher(value).matches() ? value : "[" + value + "]");
            }
        }
        return use.toString();
    }
}
