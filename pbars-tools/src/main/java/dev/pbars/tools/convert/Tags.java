package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Value.Kind;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes PBars' tags. Until {@link #finish} their braces are two of Unicode's noncharacters, so that they cannot be confused
 * with the braces of the page's own text.
 */
final class Tags {
    private static final char OPEN = '\uFDD0';
    private static final char CLOSE = '\uFDD1';

    /** Beside it, a tag does not stand alone on its line. */
    static final String KEEPS_LINE_BREAK = comment(" keeps the line break ");

    private Tags() {}

    private static String raw(String content) {
        return OPEN + content + CLOSE;
    }

    /** A tag in which a missing name would be an error. */
    static String tag(String content) {
        if (content.contains(Expressions.PREPROCESSED)) {
            throw new Unconvertible(
                    "Preprocessing builds this expression from data. Write it with an index, as a[key].");
        } else if (content.contains(Value.NO_CODE)) {
            throw new Unconvertible(
                    "A fragment or _ is no value here. Choose with {{#if}}, or name it with {{#capture}}.");
        }
        String code = Value.strict(content);
        return raw(code.startsWith("{") ? " " + code : code);
    }

    static String ifTag(Value condition) {
        return tag("#if " + Value.lenient(Operators.tested(condition).code()));
    }

    static String when(Value condition, String then, String otherwise) {
        if (then.equals(otherwise)) {
            return then;
        } else if (then.isEmpty()) {
            return when(Operators.not(condition), otherwise, "");
        }
        return ifTag(condition) + then + (otherwise.isEmpty() ? "" : tag("else") + otherwise) + tag("/if");
    }

    static String let(String name, Value value) {
        if (!Value.isName(name)) {
            throw new Unconvertible("'" + name + "' cannot be a name in PBars. Rename it.");
        }
        return tag("#let " + name + " = " + value.orNull().code());
    }

    static String comment(String text) {
        return text.contains("}}") || text.startsWith("--") || text.endsWith("}") || text.endsWith("~")
                ? raw("!-- " + text.replace("--}}", "-- }}").replace("--~}}", "-- }}") + " --")
                : raw("!" + text);
    }

    /** The comment that the engine reports as {@code unconverted}. */
    static String mark(String note) {
        return raw("!-- pbars-unconverted " + note.replace("--}}", "-- }}") + " --");
    }

    /** Prints a value as {@code th:text} does, or with {@code encode} false as {@code th:utext}. */
    static String print(Value value, boolean encode) {
        return print(value, text -> encode ? escape(text) : text, encode ? "" : " | Raw");
    }

    /** {@code literal} writes the template's own text, and {@code pipes} end each tag. */
    static String print(Value value, UnaryOperator<String> literal, String pipes) {
        String text = value.literal();
        Value.Choice choice = value.choice();
        if (text != null) {
            return literal.apply(text);
        } else if (value.kind() == Kind.NULL) {
            return "";
        } else if (!value.parts().isEmpty()) {
            return value.parts().stream()
                    .map(part -> print(part, literal, pipes))
                    .collect(Collectors.joining());
        } else if (choice != null && !(choice.isOfTwoTexts() && pipes.isEmpty())) {
            return when(
                    choice.condition(),
                    print(choice.then(), literal, pipes),
                    print(choice.otherwise(), literal, pipes));
        }
        Value present = value.isOptional() ? Operators.coalesce(value, Value.text("")) : value;
        return tag((Operators.printsAsInJava(value) ? present : Operators.string(present)).code() + pipes);
    }

    /** Writes each branch of a choice on its own, for what no expression can hold. */
    static String branches(Value value, Function<Value, String> write) {
        Value.Choice choice = value.choice();
        return choice == null
                ? write.apply(value)
                : when(choice.condition(), branches(choice.then(), write), branches(choice.otherwise(), write));
    }

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /**
     * A call that stands alone on its line loses the line break. So a file that is only called that way ends with one, and
     * the calls of any other get a comment beside them.
     */
    static void keepLineBreaks(Map<String, String> drafts) {
        Pattern call = Pattern.compile("(?m)(^[ \\t]*)?" + OPEN + "#template \"?([^\\s\"" + CLOSE + "]+)[^" + CLOSE
                + "]*" + CLOSE + "(?=([ \\t]*\\r?\\n|" + OPEN + "/fragment)?)");
        Set<String> inLine = new HashSet<>();
        Set<String> alone = new HashSet<>();
        drafts.values().stream().flatMap(draft -> call.matcher(draft).results()).forEach(found -> {
            if (found.group(3) == null) {
                inLine.add(found.group(2));
            } else if (found.group(1) != null && found.group(3).endsWith("\n")) {
                alone.add(found.group(2));
            }
        });
        alone.removeIf(name -> drafts.getOrDefault(name, "").endsWith("\n"));
        drafts.replaceAll((name, draft) -> {
            String kept = call.matcher(draft).replaceAll(found -> {
                boolean loses = found.group(1) != null
                        && found.group(3) != null
                        && alone.contains(found.group(2))
                        && inLine.contains(found.group(2));
                return Matcher.quoteReplacement(found.group() + (loses ? KEEPS_LINE_BREAK : ""));
            });
            return alone.contains(name) && !inLine.contains(name)
                    ? kept + (kept.contains("\r\n") ? "\r\n" : "\n")
                    : kept;
        });
    }

    /** Gives the tags their braces, and keeps those of the text from opening one. */
    static String finish(String draft) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < draft.length()) {
            int open = draft.indexOf(OPEN, at);
            int close = open < 0 ? -1 : draft.indexOf(CLOSE, open);
            String text = draft.substring(at, close < 0 ? draft.length() : open);
            boolean verbatim = text.contains("\\{{") || (close >= 0 && text.endsWith("\\"));
            out.append(verbatim ? "{{#verbatim}}" + text + "{{/verbatim}}" : text.replace("{{", "\\{{"));
            if (close < 0) {
                break;
            }
            String content = draft.substring(open + 1, close);
            out.append(!verbatim && text.endsWith("{") ? " {{~" : "{{")
                    .append(content)
                    .append(content.endsWith("}") ? " }}" : "}}");
            at = close + 1;
        }
        return out.toString();
    }
}
