package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What to tell someone who writes the way another template language taught them. */
final class ForeignSyntax {
    private static final Pattern TAG_START = Pattern.compile("~?\\s*#?\\s*");
    private static final Pattern VALUE_START =
            Pattern.compile("[~{&]*\\s*((#|else\\s+)(if|unless|each|with|switch)\\s*|#let\\s+[^=]+=\\s*)?");
    private static final Pattern VALUE_END = Pattern.compile("\\s*($|\\|(?!\\|)|as\\s)");
    private static final Pattern MEMBERS = Pattern.compile("(\\.\\w+)+");
    private static final Pattern ALIAS = Pattern.compile("\\s+as\\s");
    private static final Pattern TEST =
            Pattern.compile("is\\s+(?=not\\s|defined\\b|none\\b)(not\\s+)?(?:(defined|none)\\b)?");
    private static final Pattern CHOICE = Pattern.compile("if\\s+(.+?)(?:\\s+else\\s+(.+))?");
    private static final Pattern RANGE_OR_CONTAINS = Pattern.compile("\\.\\.(?=\\w)|contains\\s+");
    private static final Pattern INLINE_IF = Pattern.compile("[\\w.@]+\\s+['\"].*");

    /** The item may have a type before it, and a key before a comma. */
    private static final Pattern LOOP =
            Pattern.compile("(?:\\S+\\s+)??([\\w$]+)(?:,\\s*([\\w$]+))?(?:\\s+(?:in|of)\\s|\\s*:)\\s*(.+)");

    private static final Pattern TO_DOUBLE_QUOTE = Pattern.compile("([^\"}\\r\\n]{0,500}?)[“”«»\"](?!\\p{L})");

    /** A quote with a letter after it is an apostrophe. */
    private static final Pattern TO_SINGLE_QUOTE = Pattern.compile("([^'}\\r\\n]{0,500}?)[‘’`´'](?!\\p{L})");

    private ForeignSyntax() {}

    static boolean isCurlyQuote(int c) {
        return "“”„‘’‚«»`´".indexOf(c) >= 0;
    }

    /** The replacement is for both quotes, since one straight quote alone would open a text that never ends. */
    static Fault curlyQuote(Span quote) {
        String advice = "this is a curly quote, as word processors type them. Write a straight one: \" or '";
        String text = quote.source().text();
        boolean isDouble = "“”„«»".contains(quote.text());
        Matcher rest = (isDouble ? TO_DOUBLE_QUOTE : TO_SINGLE_QUOTE).matcher(text);
        if (!rest.region(quote.end(), text.length()).lookingAt()) {
            return new Fault(Code.INVALID_SYNTAX, quote, advice);
        }
        String straight = isDouble ? "\"" : "'";
        return new Fault(Code.INVALID_SYNTAX, quote.source().span(quote.start(), rest.end()), advice)
                .replaceWith(straight + rest.group(1) + straight);
    }

    static boolean isElseIf(String word) {
        return word.matches("elif|elseif|elsif");
    }

    static boolean isEnd(String word) {
        return word.matches("end(if|each|for|with|unless|switch|capture)?");
    }

    /** The directive that does what this word does elsewhere. */
    static @Nullable Directive directiveFor(String word) {
        return switch (word) {
            case "for", "foreach" -> Directive.EACH;
            case "set", "assign", "var" -> Directive.LET;
            case "include", "partial", "import" -> Directive.TEMPLATE;
            case "block" -> Directive.SECTION;
            case "match" -> Directive.SWITCH;
            case "when" -> Directive.CASE;
            default -> null;
        };
    }

    /** For {@code name(...)} or {@code name:...} after a bar; the cursor is after the name. */
    static String pipeCall(Cursor in, Span name) {
        String rest = in.restOfTag();
        boolean parenthesis = rest.startsWith("(");
        int end = ForeignCalls.end(rest, 1, parenthesis ? "" : "|");
        String arguments = rest.substring(Math.min(1, end), end);
        ForeignCalls calls = new ForeignCalls();
        String use = calls.pipe(name.text(), ForeignCalls.split(arguments, ","));
        int length = parenthesis
                ? Math.min(end + 1, rest.length())
                : rest.substring(0, end).stripTrailing().length();
        return "a pipe's arguments follow its name, with spaces and no parentheses. Write "
                + tagWith(in, name.start(), use, rest.substring(length)) + calls.remark();
    }

    /** For a path with parentheses after it, and any calls on their result; the cursor is after the path. */
    static String methodCall(Cursor in, Span path) {
        ForeignCalls calls = new ForeignCalls();
        String value = path.text();
        String rest = in.restOfTag();
        while (rest.startsWith("(")) {
            int end = ForeignCalls.end(rest, 1, "");
            List<String> arguments = ForeignCalls.split(rest.substring(1, end), ",");
            int dot = value.lastIndexOf('.');
            String name = value.substring(dot + 1);
            value = dot > 0
                    ? calls.method(value.substring(0, dot), name, arguments)
                    : arguments.isEmpty() ? ForeignCalls.property(name) : calls.function(name, arguments);
            rest = rest.substring(Math.min(end + 1, rest.length()));
            Matcher more = MEMBERS.matcher(rest);
            if (!more.lookingAt()) {
                break;
            }
            value = ForeignCalls.operand(value) + more.group();
            rest = rest.substring(more.end());
        }
        return "a template calls no methods; it reads properties and uses pipes. Write "
                + tagWithValue(in, path.start(), value, rest) + calls.remark();
    }

    /** For a complete expression, {@code first}, that more follows where nothing should. */
    static Fault leftOver(Cursor in, Span first, boolean afterHash) {
        String rest = in.rest();
        String advice = advice(in, first, afterHash);
        if (advice != null) {
            boolean misspelt = afterHash
                    && Suggestions.closest(first.text(), Directive.words()).isPresent()
                    && directiveFor(first.text()) == null;
            return in.unexpected(misspelt ? Code.INVALID_SYNTAX : Code.FOREIGN_SYNTAX, advice);
        } else if (rest.startsWith("}")) {
            return in.unexpected(Code.UNCLOSED_TAG, "this tag needs two closing braces. Write }}");
        }
        return in.unexpected("unexpected '" + rest.split("\\s+", 2)[0]
                + "'. A value is followed by an operator, a | and a pipe, or the end of the tag");
    }

    static String loop(String item, String items) {
        return "a loop names its items first. Write {{#each " + items + " as " + item + "}}";
    }

    static String noOperator(String word) {
        return "there is no operator '" + word + "'. Write " + ForeignCalls.operatorFor(word);
    }

    private static @Nullable String advice(Cursor in, Span span, boolean afterHash) {
        String first = span.text();
        String rest = in.restOfTag();
        String word = rest.startsWith("=") ? "=" : rest.split("\\s+", 2)[0];
        String before = in.before(span.start());
        String directive =
                before != null && TAG_START.matcher(before).matches() ? tagFor(first, rest.strip(), afterHash) : null;
        if (directive != null) {
            return directive;
        } else if (first.equals("$") && rest.startsWith("{")) {
            int end = ForeignCalls.end(rest, 1, "");
            return "a name needs no ${ } inside a tag. Write "
                    + tagWithValue(
                            in, span.start(), rest.substring(1, end), rest.substring(Math.min(end + 1, rest.length())));
        } else if (word.equals("of")) {
            return loop(first, rest.substring(2).strip());
        }
        String idiom = idiom(in, span, rest);
        if (idiom != null) {
            return idiom;
        } else if (ForeignCalls.operatorFor(word) != null && ForeignCalls.operatorFor(first) == null) {
            return noOperator(word);
        } else if (rest.isBlank()
                || !first.codePoints().allMatch(Cursor::isNamePart)
                || first.codePoints().allMatch(Character::isDigit)
                || !(Cursor.isNamePart(rest.codePointAt(0)) || "\"'@(.".indexOf(rest.charAt(0)) >= 0)) {
            return null;
        }
        return helperCall(in, span, rest, afterHash);
    }

    /** Jinja's and Liquid's tests, choices and ranges. */
    private static @Nullable String idiom(Cursor in, Span first, String rest) {
        Matcher test = TEST.matcher(rest);
        if (test.lookingAt()) {
            boolean equal = (test.group(1) == null) != "defined".equals(test.group(2));
            String instead = (equal ? "== " : "!= ") + (test.group(2) == null ? "" : "null");
            return "there is no operator 'is'. Write "
                    + tagWith(in, in.position(), instead, rest.substring(test.end()));
        }
        int end =
                rest.substring(0, ForeignCalls.end(rest, 0, "")).stripTrailing().length();
        Matcher choice = CHOICE.matcher(rest).region(0, end);
        Matcher operation = RANGE_OR_CONTAINS.matcher(rest);
        if (choice.matches()) {
            String value = choice.group(1) + " ? " + ForeignCalls.operand(first.text()) + " : "
                    + Objects.requireNonNullElse(choice.group(2), "null");
            return "a choice begins with its condition. Write "
                    + tagWithValue(in, first.start(), value, rest.substring(end));
        } else if (!operation.lookingAt()) {
            return null;
        }
        // The left operand is the last piece of what has been read.
        List<String> pieces = ForeignCalls.split(first.text(), " ");
        String left = pieces.isEmpty() ? "" : pieces.get(pieces.size() - 1);
        end = ForeignCalls.end(rest, operation.end(), " |");
        String right = rest.substring(operation.end(), end);
        boolean range = rest.startsWith("..");
        return "there is no operator '" + operation.group().strip() + "'. Write "
                + tagWithValue(
                        in,
                        first.end() - left.length(),
                        range ? left + " | To [" + right + "]" : right + " in " + left,
                        rest.substring(end));
    }

    private static String helperCall(Cursor in, Span span, String rest, boolean afterHash) {
        String helper = span.text();
        int end = ForeignCalls.end(rest, 0, "|");
        Matcher alias = ALIAS.matcher(rest);
        String arguments = rest.substring(0, alias.find() ? Math.min(end, alias.start()) : end)
                .stripTrailing();
        ForeignCalls calls = new ForeignCalls();
        String value = calls.helper(helper, arguments);
        boolean piped = ForeignCalls.end(value, 0, "|") < value.length();
        if (afterHash && piped) {
            return "there is no directive #" + helper + Suggestions.endSentence(helper, Directive.words())
                    + " In place of a block helper, write {{#if …}} or {{#component " + helper + " …}}";
        } else if (afterHash) {
            return "PBars has operators in place of helpers. Write {{#if " + value + "}}, and end it with {{/if}}";
        }
        String after = rest.substring(arguments.length());
        String before = in.before(span.start());
        boolean wrapped = before != null
                && before.endsWith("(")
                && after.startsWith(")")
                && isWholeValue(before.substring(0, before.length() - 1), after.substring(1));
        return "PBars has " + (piped ? "pipes" : "operators") + " in place of helpers. Write "
                + (wrapped
                        ? tagWith(
                                in,
                                span.start() - 1,
                                (before != null && before.matches("(?s).*\\w\\(") ? " " : "") + value,
                                after.substring(1))
                        : tagWithValue(in, span.start(), value, after))
                + calls.remark();
    }

    private static @Nullable String tagFor(String word, String rest, boolean afterHash) {
        if (word.equals("extends")) {
            return "there is no 'extends'. A page is wrapped in the closest _layout.html, which prints {{@body}}";
        }
        Directive foreign = directiveFor(word);
        String instead;
        if (foreign == Directive.EACH) {
            Matcher loop = LOOP.matcher(
                    rest.startsWith("(") && rest.endsWith(")") ? rest.substring(1, rest.length() - 1) : rest);
            instead = !loop.matches()
                    ? "#each " + rest
                    : "#each " + loop.group(3) + " as "
                            + (loop.group(2) == null ? loop.group(1) : "|" + loop.group(2) + " " + loop.group(1) + "|");
        } else if (foreign != null) {
            foreign = foreign == Directive.LET && rest.matches("\\w+") ? Directive.CAPTURE : foreign;
            instead = "#" + foreign.word() + " " + rest;
        } else if (isElseIf(word)) {
            instead = "else if " + rest;
        } else if (!afterHash
                && Directive.named(word) != null
                && !(word.equals("if") && INLINE_IF.matcher(rest).matches())) {
            instead = "#" + word + " " + rest;
        } else {
            return null;
        }
        return "there is no '" + (afterHash ? "#" : "") + word + "' tag. Write {{" + instead + "}}"
                + (foreign == null || foreign.form() == Directive.Form.SINGLE
                        ? ""
                        : ", and end it with {{/" + foreign.word() + "}}");
    }

    /** Whether what stands between the two is all of a tag's value, or all that a pair of parentheses holds. */
    private static boolean isWholeValue(String before, String after) {
        return (before.endsWith("(") && after.stripLeading().startsWith(")"))
                || (VALUE_START.matcher(before).matches()
                        && VALUE_END.matcher(after).lookingAt());
    }

    /** Like {@link #tagWith}, with parentheses around the value where it needs them. */
    private static String tagWithValue(Cursor in, int start, String value, String after) {
        String before = in.before(start);
        return tagWith(
                in, start, before != null && isWholeValue(before, after) ? value : ForeignCalls.operand(value), after);
    }

    /** The whole tag, with other text from {@code start} on. A very long one is cut short. */
    private static String tagWith(Cursor in, int start, String text, String after) {
        String before = in.before(start);
        return before == null ? text : in.opening().text() + before + text + after + in.ending();
    }
}
