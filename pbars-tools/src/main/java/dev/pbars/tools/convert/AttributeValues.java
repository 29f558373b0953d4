package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Value.Kind;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Prints a value in an attribute. Thymeleaf encodes every attribute alike. Where PBars would read the value as script or
 * refuse it, this keeps Thymeleaf's way, and notes the place.
 */
final class AttributeValues {
    private static final Pattern SCRIPT = Pattern.compile(
            "(on|[@:.#]|x-|v-|(data-)?hx-(on|vals|vars|headers|request|config|trigger)|data-(signals|computed|on:)).*|_|srcdoc");
    private static final Set<String> URL = Set.of(
            "href",
            "xlink:href",
            "src",
            "srcset",
            "action",
            "formaction",
            "poster",
            "cite",
            "data",
            "background",
            "hx-get",
            "hx-post",
            "hx-put",
            "hx-patch",
            "hx-delete",
            "hx-push-url");
    private static final Pattern OTHER_SCHEME = Pattern.compile(
            "(?i)\\s*(?!(https?|mailto|tel|cid):|data:image/(png|jpe?g|gif|webp))[a-z][a-z0-9+.-]*:.*", Pattern.DOTALL);
    private static final String AS_THYMELEAF = " | HtmlEncode | Raw";

    private AttributeValues() {}

    static String write(Element element, String name, Value value, Scope scope) {
        if (value.literal() != null) {
            return Tags.escape(value.literal());
        } else if (name.equals("style")) {
            return Tags.branches(value, branch -> style(branch, element, scope));
        } else if (SCRIPT.matcher(name).matches()) {
            return Tags.branches(value, branch -> script(branch, element, scope));
        } else if (URL.contains(name)) {
            return Tags.branches(value, branch -> url(branch, element, scope));
        }
        return Tags.print(value, true);
    }

    private static String unchecked(Value value, Element element, Scope scope) {
        String text = Tags.print(value, Tags::escape, AS_THYMELEAF);
        if (text.contains(AS_THYMELEAF)) {
            scope.conversion.noteUnchecked(element.document, element.start);
        }
        return text;
    }

    private static String script(Value value, Element element, Scope scope) {
        return (value.parts().isEmpty() ? List.of(value) : value.parts())
                .stream()
                        .map(part -> part.kind() == Kind.WHOLE || part.kind() == Kind.BOOLEAN
                                ? Tags.print(part, true)
                                : unchecked(part, element, scope))
                        .collect(Collectors.joining());
    }

    /** PBars lets data give the value of a declaration, but not a whole one. */
    private static String style(Value value, Element element, Scope scope) {
        StringBuilder text = new StringBuilder();
        boolean inDeclaration = false;
        for (Value part : value.parts().isEmpty() ? List.of(value) : value.parts()) {
            String literal = part.literal();
            if (literal != null && (literal.contains(":") || literal.contains(";"))) {
                inDeclaration = literal.lastIndexOf(':') > literal.lastIndexOf(';');
            }
            text.append(inDeclaration ? Tags.print(part, true) : unchecked(part, element, scope));
        }
        return text.toString();
    }

    /** One tag prints the whole URL, since PBars would percent-encode the slashes and question marks of a later part. */
    private static String url(Value value, Element element, Scope scope) {
        String start = Links.start(value);
        boolean loadsCode = Stream.of("script", "base", "object", "embed").anyMatch(element::is);
        boolean ownLink = value.code().matches("(?s)'/(?!/).*");
        if (value.literal() == null && (OTHER_SCHEME.matcher(start).matches() || (loadsCode && !ownLink))) {
            return unchecked(value, element, scope);
        }
        return Tags.print(value.made(List.of(), null), true);
    }
}
