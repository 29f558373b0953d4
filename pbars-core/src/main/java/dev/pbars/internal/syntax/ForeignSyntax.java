package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What to tell someone who writes the way another template language taught them. */
public final class ForeignSyntax {
    private ForeignSyntax() {}

    static boolean isCurlyQuote(int c) {
        return "“”„‘’‚«»`´".indexOf(c) >= 0;
    }

    static Fault curlyQuote(Span quote) {
        return new Fault(
                        Code.INVALID_SYNTAX,
                        quote,
                        "this is a curly quote, as word processors type them. Write a straight one: \" or '")
                .replaceWith("“”„«»".contains(quote.text()) ? "\"" : "'");
    }

    static boolean isElseIf(String word) {
        return word.matches("elif|elseif|elsif");
    }

    static boolean isEnd(String word) {
        return word.matches("end(if|each|for|with|unless)?");
    }

    /** The directive that does what this word does elsewhere. */
    static @Nullable Directive directiveFor(String word) {
        return switch (word) {
            case "for", "foreach" -> Directive.EACH;
            case "set", "assign", "var" -> Directive.LET;
            case "include", "partial", "import" -> Directive.TEMPLATE;
            case "block" -> Directive.SECTION;
            default -> null;
        };
    }

    /** The PBars pipe for a helper or filter of Handlebars, Jinja or Liquid, or the name itself. */
    public static String pipeFor(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "upper", "uppercase", "upcase", "touppercase" -> "ToUpper";
            case "lower", "lowercase", "downcase", "tolowercase" -> "ToLower";
            case "safe", "noescape" -> "Raw";
            case "escape", "e" -> "HtmlEncode";
            case "length", "size", "len" -> "Count";
            case "date", "formatdate", "dateformat", "strftime", "number", "formatnumber", "round" -> "Format";
            case "tojson", "stringify" -> "Json";
            case "sort", "sortby" -> "OrderBy";
            case "filter", "selectattr" -> "Where";
            case "map" -> "Select";
            case "unique", "uniq" -> "Distinct";
            case "strip" -> "Trim";
            case "nl2br" -> "LineBreaks";
            case "limit" -> "Take";
            default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
        };
    }

    /** For {@code name(...)} or {@code name:...} after a bar. */
    static String pipeCall(String name, String rest) {
        String arguments =
                rest.replaceAll("^[(:]|\\).*$", "").replace(", ", " ").strip();
        return "a pipe's arguments follow its name, with spaces and no parentheses. Write | " + pipeFor(name)
                + (arguments.isEmpty() ? "" : " " + arguments);
    }

    /** For a path with parentheses after it. */
    static String methodCall(String path, String rest) {
        int dot = path.lastIndexOf('.');
        String method = path.substring(dot + 1);
        String arguments = rest.replaceAll("^\\(|\\).*$", "").strip();
        String instead;
        if (dot < 0 && !arguments.isEmpty()) {
            String[] parts = arguments.split(",\\s*", 2);
            instead = parts[0] + " | " + pipeFor(method) + (parts.length > 1 ? " " + parts[1] : "");
        } else if (dot >= 0 && method.equals("toString")) {
            instead = path.substring(0, dot);
        } else if (dot >= 0 && method.equals("equals")) {
            instead = path.substring(0, dot) + " == " + arguments;
        } else if (dot >= 0 && method.equals("get")) {
            instead = path.substring(0, dot) + (arguments.isEmpty() ? "" : "[" + arguments + "]");
        } else if (dot >= 0 && (!arguments.isEmpty() || method.matches("trim|strip|to(Upper|Lower)Case"))) {
            instead = (path.substring(0, dot) + " | " + pipeFor(method) + " " + arguments.replace(", ", " ")).strip();
        } else {
            String property = method.replaceFirst("^(get|is)(?=\\p{Lu})", "");
            instead = path.substring(0, dot + 1)
                    + property.substring(0, 1).toLowerCase(Locale.ROOT)
                    + property.substring(1);
        }
        return "a template calls no methods; it reads properties and uses pipes. Write {{" + instead + "}}";
    }

    /** For a complete expression, {@code first}, that more follows where nothing should. */
    static Fault leftOver(Cursor in, String first, boolean afterHash) {
        String rest = in.rest();
        String advice = advice(first, rest, afterHash);
        if (advice != null) {
            boolean misspelt = afterHash
                    && Suggestions.closest(first, Directive.words()).isPresent()
                    && directiveFor(first) == null;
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
        return "there is no operator '" + word + "'. Write " + operatorFor(word);
    }

    private static @Nullable String advice(String first, String rest, boolean afterHash) {
        String[] words = rest.split("\\s+", 3);
        String operator = operatorFor(words[0]);
        String directive = tagFor(first, rest, afterHash);
        if (directive != null) {
            return directive;
        } else if (first.equals("$") && rest.startsWith("{")) {
            return "a name needs no ${ } inside a tag. Write {{"
                    + rest.substring(1).replace("}", "") + "}}";
        } else if (operator != null) {
            return noOperator(words[0]);
        } else if (words[0].equals("of")) {
            return loop(first, rest.substring(2).strip());
        } else if (rest.isEmpty()
                || !first.codePoints().allMatch(Cursor::isNamePart)
                || first.codePoints().allMatch(Character::isDigit)
                || !(Cursor.isNamePart(rest.codePointAt(0)) || "\"'@(.".indexOf(rest.charAt(0)) >= 0)) {
            return null;
        }
        return helperCall(first, rest, words, afterHash);
    }

    private static String helperCall(String helper, String rest, String[] words, boolean afterHash) {
        String operator = operatorFor(helper);
        if (operator != null && words.length > 1) {
            return "PBars has operators in place of helpers. Write " + words[0] + " " + operator + " "
                    + words[1].replace(")", "");
        } else if (helper.equals("lookup") && words.length > 1) {
            return "PBars has no helpers. Write {{" + words[0] + "[" + words[1] + "]}}";
        } else if (afterHash) {
            return "there is no directive #" + helper + Suggestions.endSentence(helper, Directive.words())
                    + " In place of a block helper, write {{#if …}} or {{#component " + helper + " …}}";
        }
        return "PBars has pipes in place of helpers. Write {{" + words[0] + " | " + pipeFor(helper)
                + rest.substring(words[0].length()) + "}}";
    }

    private static @Nullable String tagFor(String word, String rest, boolean afterHash) {
        Directive foreign = directiveFor(word);
        String instead = null;
        if (foreign == Directive.EACH) {
            instead = "#each " + rest.replaceFirst("^(\\S+)\\s+(?:in|of|:)\\s+(.*)$", "$2 as $1");
        } else if (foreign != null) {
            instead = "#" + foreign.word() + " " + rest;
        } else if (isElseIf(word)) {
            instead = "else if " + rest;
        } else if (!afterHash && Directive.named(word) != null) {
            instead = "#" + word + " " + rest;
        }
        if (word.equals("extends")) {
            return "there is no 'extends'. A page is wrapped in the closest _layout.html, which prints {{@body}}";
        }
        return instead == null
                ? null
                : "there is no '" + (afterHash ? "#" : "") + word + "' tag. Write {{" + instead + "}}";
    }

    private static @Nullable String operatorFor(String word) {
        return switch (word) {
            case "=", "===", "eq", "is", "equals" -> "==";
            case "!==", "<>", "ne", "neq" -> "!=";
            case "gt" -> ">";
            case "ge", "gte" -> ">=";
            case "lt" -> "<";
            case "le", "lte" -> "<=";
            case "?:" -> "??";
            case "~", "&" -> "+";
            case "and", "or" -> word;
            default -> null;
        };
    }
}
