package dev.pbars.internal.load;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import java.util.Objects;
import java.util.function.BinaryOperator;

/** A template as it was loaded: its text, its header, and whether it may be trusted. */
public record Template(Source source, Header header, boolean trusted) {
    /** Checks the size, drops a byte-order mark, runs the preprocessor and reads the header. */
    public static Template of(String name, String given, boolean trusted, CompilerOptions options, Limits limits) {
        String text = given.startsWith("\uFEFF") ? given.substring(1) : given;
        checkSize(name, text, limits.sourceSize());
        BinaryOperator<String> preprocessor = options.preprocessor();
        if (preprocessor != null) {
            try {
                text = Objects.requireNonNull(preprocessor.apply(name, text), "the preprocessor gave null");
            } catch (Exception e) {
                throw Fault.thrownBy("the preprocessor", e).at(new Source(name, text).span(0, 0));
            }
            checkSize(name, text, limits.sourceSize());
        }
        Source source = new Source(name, text);
        boolean page =
                TemplateNames.isPage(name) || (name.equals(TemplateNames.INLINE) && options.contextualEncoding());
        return new Template(source, page ? Headers.read(source) : Header.NONE, trusted);
    }

    private static void checkSize(String name, String text, long limit) {
        long bytes = text.length();
        for (int i = 0; i < text.length() && bytes <= limit && text.length() > limit / 3; i++) {
            char c = text.charAt(i);
            bytes += c < 0x80 ? 0 : c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
        }
        if (bytes > limit) {
            Source start = new Source(name, text.substring(0, Math.min(text.length(), 200)));
            throw Fault.limit("the template's source is larger than " + limit + " bytes", "sourceSize")
                    .at(start.span(0, 0));
        }
    }

    public String name() {
        return source.name();
    }

    /** Whether its text is copied with its tags unread. */
    public boolean isUnread() {
        String ignore = header.text("ignore");
        return "page".equals(ignore) || "template".equals(ignore);
    }
}
