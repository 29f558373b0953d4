package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.RejectionLog;
import dev.pbars.internal.encoding.ValueContext;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.encoding.text.XmlEncoder;
import dev.pbars.internal.output.Escapes;
import dev.pbars.internal.output.Output;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value where no escape exists: it is kept if it passes the check, and rejected if not. */
public record CheckedEncoder(Check check, boolean xml, RejectionLog rejections) implements Encoder {
    public static final String REJECTED = "pbars-invalid";

    private static final Ascii IN_WORD = Ascii.ALPHANUMERIC.with("#._-");
    private static final Ascii IN_SECONDS = Ascii.NONE.with("0123456789.");
    private static final Ascii SPACES = Ascii.NONE.with(" \t\n\r\f");
    private static final Ascii BEFORE_URL = SPACES.with("0123456789.;,");
    private static final Ascii AFTER_KEY = SPACES.with("='\"");

    /** What a value must be. */
    public enum Check {
        TRIGGER("a list of events without a [filter]", REJECTED),
        WORD("one word", REJECTED),
        SECONDS("a number of seconds", REJECTED),
        REFRESH("a refresh to a harmless URL", UrlFilter.REJECTED);

        private final String wanted;
        private final String replacement;

        Check(String wanted, String replacement) {
            this.wanted = wanted;
            this.replacement = replacement;
        }
    }

    public static CheckedEncoder of(Check check, ValueContext context) {
        return new CheckedEncoder(check, context.carrier() == ValueContext.Carrier.XML_ATTRIBUTE, context.rejections());
    }

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        if (value == null) {
            return;
        }
        String text = forms.forMachines(value);
        boolean passes =
                switch (check) {

                    // htmx 4 reads the escapes of JSON in a modifier, and one of them is a bracket.
                    case TRIGGER -> text.indexOf('[') < 0 && !text.contains("\\u") && !text.endsWith("\\");
                    case WORD -> isPlain(text, IN_WORD);
                    case SECONDS -> IN_SECONDS.skip(text, 0) == text.length();
                    case REFRESH -> isHarmlessRefresh(text, forms.options().linkSchemes());
                };
        if (passes) {
            out.write(xml ? XmlEncoder.legal(text) : text, Escapes.HTML);
        } else {
            rejections.reject(check.wanted, check.replacement, out);
        }
    }

    private static boolean isPlain(String text, Ascii kept) {
        for (int at = kept.skip(text, 0); at < text.length(); at = kept.skip(text, at + 1)) {
            if (!Character.isLetterOrDigit(text.charAt(at))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isHarmlessRefresh(String text, List<String> linkSchemes) {
        int at = BEFORE_URL.skip(text, 0);
        at = AFTER_KEY.skip(text, Ascii.hasAt(text, at, "url") ? at + "url".length() : at);
        return UrlFilter.isHarmless(text.substring(at), linkSchemes);
    }
}
