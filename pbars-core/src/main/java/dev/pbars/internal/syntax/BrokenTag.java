package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.source.Suggestions;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guesses where a tag that cannot be read ends, and what it was meant to be. */
final class BrokenTag {
    private static final String NAME = "[\\p{L}\\p{M}\\p{N}_$-]++";
    private static final Pattern START = Pattern.compile("~?\\s*+([#^/!=]?)\\s*+(>|" + NAME + "|)");
    private static final Pattern FIRST_NAME = Pattern.compile(NAME);
    private static final Pattern ALIASES = Pattern.compile("\\sas[\\s|]++(" + NAME + ")[\\s,]*+(" + NAME + ")?");
    private static final Pattern FOREIGN_ALIASES =
            Pattern.compile("^[\\s(]*+(" + NAME + ")(?:,\\s*+(" + NAME + "))?\\s++(?:in|of|:)\\s");

    private BrokenTag() {}

    /**
     * Where the content of a tag with no closing delimiter ends: before the next tag, line break, quote or angle
     * bracket, so that the HTML around it still reads right. A quoted argument belongs to the tag.
     */
    static int unclosedEnd(String text, int content, int nextTag) {
        Matcher start = START.matcher(text).region(content, nextTag);
        int at = start.lookingAt() && !start.group(2).isEmpty() ? start.end() : content;
        while (at < nextTag && "\r\n<>".indexOf(text.charAt(at)) < 0) {
            char c = text.charAt(at);
            if (c == '"' || c == '\'') {
                int end = at + 1;
                while (end < nextTag && text.charAt(end) != c && "\r\n<>=".indexOf(text.charAt(end)) < 0) {
                    end++;
                }
                if (" =".indexOf(text.charAt(at - 1)) < 0 || end == nextTag || text.charAt(end) != c) {
                    break;
                }
                at = end;
            }
            at++;
        }
        return at;
    }

    /** {@code content} is what stands between the delimiters of the tag at {@code span}. */
    static Tag standIn(Span span, String content) {
        Matcher start = START.matcher(content);
        boolean found = start.lookingAt();
        String sign = found ? start.group(1) : "";
        String word = found ? start.group(2) : "";
        String arguments = found ? content.substring(start.end()) : content;
        if (sign.equals("!") || sign.equals("=")) {
            return new Tag.Comment();
        } else if (sign.equals("/")) {
            return new Tag.Close(word + arguments.split("[^\\w.]", 2)[0]);
        } else if (word.equals("else") || ForeignSyntax.isElseIf(word)) {
            Directive next = Directive.named(firstName(arguments));
            Directive chained = next != null && next.form() == Directive.Form.CHAINABLE_BLOCK ? next : Directive.IF;
            return new Tag.Else((Tag.Open) standIn(chained, span, arguments));
        }
        boolean apart = arguments.isEmpty() || Cursor.isSpace(arguments.charAt(0)) || arguments.charAt(0) == '(';
        Directive meant = sign.equals("^") || !apart ? null : meant(word, sign.equals("#"));
        if (meant != null && meant.form() == Directive.Form.SINGLE) {
            return standIn(meant, span, arguments);
        } else if (meant == Directive.VERBATIM && word.equals(meant.word())) {
            return new Tag.Verbatim();
        }
        return meant != null || !sign.isEmpty() ? new Tag.MaybeOpen(word, arguments) : value(span);
    }

    static Tag value(Span span) {
        return new Tag.Single(new Node.Print(span, new Expr.Invalid(span), false));
    }

    /** The block that ends with the closing tag {@code closing}. One of no known kind has a scope of unknown type. */
    static Tag.Open block(Span span, String closing, String arguments) {
        Directive meant = meant(closing.split(" ", 2)[0], true);
        Tag.Open open = meant != null && standIn(meant, span, arguments) instanceof Tag.Open known
                ? known
                : (Tag.Open) standIn(Directive.WITH, span, arguments);
        return new Tag.Open(closing, open.first(), open.build());
    }

    /** Only after a {@code #} is a word that is close to a directive taken for it. */
    static @Nullable Directive meant(String word, boolean afterHash) {
        Directive exact = Directive.named(word);
        Directive known = exact != null ? exact : ForeignSyntax.directiveFor(word);
        return known != null || !afterHash
                ? known
                : Suggestions.closest(word, Directive.words())
                        .map(Directive::named)
                        .orElse(null);
    }

    private static Tag standIn(Directive directive, Span span, String arguments) {
        return directive.standIn(span, firstName(arguments), aliases(arguments));
    }

    private static String firstName(String arguments) {
        Matcher name = FIRST_NAME.matcher(arguments);
        return name.find() ? name.group() : "";
    }

    private static List<String> aliases(String arguments) {
        for (Pattern pattern : List.of(ALIASES, FOREIGN_ALIASES)) {
            Matcher names = pattern.matcher(arguments);
            if (names.find()) {
                return Stream.of(names.group(1), names.group(2))
                        .filter(Objects::nonNull)
                        .toList();
            }
        }
        return List.of();
    }
}
