package dev.pbars.spring.internal.mail;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.springframework.util.ClassUtils;

/** Decodes HTML's character references. */
final class Entities {
    private static final Pattern REFERENCE =
            Pattern.compile("&(?:#([0-9]{1,7})|#[xX](\\p{XDigit}{1,6})|([A-Za-z][A-Za-z0-9]{1,31}));");

    /** The starter brings commonmark-java, which knows every name that HTML has. */
    private static final class AllNames {
        private static final Parser PARSER = Parser.builder().build();

        static String decode(String reference) {
            return ((Text) PARSER.parse(reference).getFirstChild().getFirstChild()).getLiteral();
        }
    }

    private Entities() {}

    static String decode(String html) {
        return html.indexOf('&') < 0
                ? html
                : REFERENCE
                        .matcher(html)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1) != null
                                        ? character(Integer.parseInt(found.group(1)))
                                        : found.group(2) != null
                                                ? character(Integer.parseInt(found.group(2), 16))
                                                : named(found.group())));
    }

    private static String character(int code) {
        boolean valid = code != 0 && Character.isValidCodePoint(code) && Character.getType(code) != Character.SURROGATE;
        return Character.toString(valid ? code : 0xFFFD);
    }

    private static String named(String reference) {
        return switch (reference) {
            case "&amp;" -> "&";
            case "&lt;" -> "<";
            case "&gt;" -> ">";
            case "&quot;" -> "\"";
            case "&apos;" -> "'";
            case "&nbsp;" -> "\u00A0";
            default -> {
                if (!ClassUtils.isPresent("org.commonmark.parser.Parser", Entities.class.getClassLoader())) {
                    throw new IllegalStateException("To read " + reference
                            + " in a mail, add the library org.commonmark:commonmark, or write the character itself");
                }
                yield AllNames.decode(reference);
            }
        };
    }
}
