package dev.pbars.spring.internal.mail;

import dev.pbars.spring.internal.pipes.MailLinks;
import dev.pbars.spring.internal.settings.SetupException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.StringUtils;

/**
 * Mail.
 *
 * @param baseUrl Address at which a mail's reader reaches the application, with its context path, such as https://example.com/shop.
 */
@ConfigurationProperties("pbars.mail")
record MailProperties(@Nullable String baseUrl) {
    private static final Pattern ADDRESS = Pattern.compile("(?i)https?://[^/?#\\s]+[^?#\\s]*");

    MailLinks links() {
        if (baseUrl == null || baseUrl.isBlank()) {
            return new MailLinks(null);
        }
        if (!ADDRESS.matcher(baseUrl).matches()) {
            throw SetupException.badProperty(
                    "pbars.mail.base-url",
                    baseUrl,
                    "it must be a whole URL with no query, such as https://example.com/shop");
        }
        return new MailLinks(StringUtils.trimTrailingCharacter(baseUrl, '/'));
    }
}
