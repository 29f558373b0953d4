package dev.pbars.spring.internal.include;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.spring.internal.pipes.UrlText;
import dev.pbars.spring.internal.settings.SetupException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The schemes, hosts and ports that may be asked. A host is compared by its name and is never looked up for that. */
record AllowedOrigins(Set<String> origins) {
    private static final String PROPERTY = "pbars.include-url.allowed-origins";

    static AllowedOrigins of(List<String> configured) {
        return new AllowedOrigins(
                configured.stream().map(AllowedOrigins::checked).collect(Collectors.toUnmodifiableSet()));
    }

    private static String checked(String origin) {
        URI url = parse(origin);
        if (url == null || !isWebAddress(url) || url.getRawPath().length() > 1 || url.getRawQuery() != null) {
            throw SetupException.badProperty(
                    PROPERTY,
                    origin,
                    "an origin is a scheme, a host and maybe a port, such as https://cms.example.com");
        }
        return originOf(url);
    }

    /** Without the fragment, which is never sent; null for text that is no URL. */
    static @Nullable URI parse(String url) {
        try {
            return new URI(UrlText.legal(url.strip().split("#", 2)[0]));
        } catch (URISyntaxException e) {
            return null;
        }
    }

    /** Gives the URL back if it may be asked. {@code what} is how the error speaks of it. */
    URI require(@Nullable URI url, String what) {
        if (url == null || !isWebAddress(url)) {
            throw new Fault(Code.INVALID_ARGUMENT, what + " must be a whole http or https URL with no user name");
        }
        if (!origins.contains(originOf(url))) {
            throw new Fault(
                    Code.INVALID_ARGUMENT, what + " leads to " + originOf(url) + ", which is not in " + PROPERTY);
        }
        return url;
    }

    private static boolean isWebAddress(URI url) {
        return ("http".equalsIgnoreCase(url.getScheme()) || "https".equalsIgnoreCase(url.getScheme()))
                && url.getHost() != null
                && url.getRawUserInfo() == null;
    }

    /** Errors name this much of a URL, since its path or query may hold a secret. */
    static String originOf(URI url) {
        int standardPort = url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        String port = url.getPort() < 0 || url.getPort() == standardPort ? "" : ":" + url.getPort();
        return (url.getScheme() + "://" + url.getHost() + port).toLowerCase(Locale.ROOT);
    }
}
