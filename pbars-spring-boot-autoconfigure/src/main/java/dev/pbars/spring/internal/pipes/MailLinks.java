package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/**
 * Makes the links of a mail whole, since its reader has no page to resolve them against.
 *
 * @param baseUrl the application's root with no closing slash; null when the property is not set
 */
public record MailLinks(@Nullable String baseUrl) {
    /** No template can spell this name. */
    public static final String VARIABLE = "pbars:mail";

    /** Null in a render that is no mail. */
    static @Nullable MailLinks of(PipeContext context) {
        return (MailLinks) RenderContext.of(context).variable(VARIABLE);
    }

    String whole(String url) {
        if (url.startsWith("#") || url.startsWith("//") || hasScheme(url)) {
            return url;
        }
        if (baseUrl == null) {
            throw new Fault(
                    Code.APPLICATION_ERROR,
                    "a link in a mail must be a whole URL. Set pbars.mail.base-url to the address of the application,"
                            + " such as https://example.com/shop");
        }
        return baseUrl + (url.startsWith("/") ? "" : "/") + url;
    }

    private static boolean hasScheme(String url) {
        String path = UrlText.path(url);
        int colon = path.indexOf(':');
        return colon > 0 && path.lastIndexOf('/', colon) < 0;
    }
}
