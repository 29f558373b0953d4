package dev.pbars.spring.internal.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.load.TemplateNames;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerMapping;

/** The content type of a view. */
public final class ContentTypes {
    private static final String HTML = MediaType.TEXT_HTML_VALUE;
    private static final Map<String, String> BY_EXTENSION = Map.ofEntries(
            Map.entry("html", HTML),
            Map.entry("htm", HTML),
            Map.entry("md", HTML),
            Map.entry("xhtml", "application/xhtml+xml"),
            Map.entry("svg", "image/svg+xml"),
            Map.entry("xml", "application/xml"),
            Map.entry("rss", "application/rss+xml"),
            Map.entry("atom", "application/atom+xml"),
            Map.entry("json", "application/json"),
            Map.entry("csv", "text/csv"),
            Map.entry("js", "text/javascript"),
            Map.entry("mjs", "text/javascript"),
            Map.entry("cjs", "text/javascript"),
            Map.entry("css", "text/css"));

    private ContentTypes() {}

    /** Follows the encoding: what is not encoded is plain text, and an unknown extension is HTML. */
    static String ofTemplate(String template) {
        String type = template.endsWith(".html") ? HTML : BY_EXTENSION.get(extension(template));
        return type != null
                ? type
                : Language.isKnownExtension(TemplateNames.extension(template)) ? MediaType.TEXT_PLAIN_VALUE : HTML;
    }

    /** In lower case; empty when there is none. */
    public static String extension(String template) {
        return Objects.requireNonNullElse(StringUtils.getFilenameExtension(template), "")
                .toLowerCase(Locale.ROOT);
    }

    /**
     * The template's type, unless the handler chose one, as for a Turbo stream or a calendar. No handler can have a
     * template that is not encoded for HTML sent as HTML.
     */
    static String ofResponse(String templateType, HttpServletRequest request, HttpServletResponse response) {
        MediaType chosen =
                request.getDispatcherType() == DispatcherType.ERROR ? null : chosenByHandler(request, response);
        return chosen == null || !chosen.isConcrete() || chosen.equalsTypeAndSubtype(MediaType.TEXT_HTML)
                ? templateType + ";charset=UTF-8"
                : new MediaType(chosen, UTF_8).toString();
    }

    private static @Nullable MediaType chosenByHandler(HttpServletRequest request, HttpServletResponse response) {
        String set = response.getContentType();
        if (set != null) {
            return MediaType.parseMediaType(set);
        }
        return request.getAttribute(HandlerMapping.PRODUCIBLE_MEDIA_TYPES_ATTRIBUTE) instanceof Set<?> produced
                        && produced.size() == 1
                        && produced.iterator().next() instanceof MediaType only
                ? only
                : null;
    }
}
