package dev.pbars.spring.internal.dev;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.PBarsCompiler;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.net.URLEncoder;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What {@code warnings.js} shows. It travels in the page itself, since a route ahead of Spring Security would give
 * template source to those who may not see the page.
 */
final class WarningPanel {
    private static final int MOST_SHOWN = 20;

    private WarningPanel() {}

    /** The warnings of a template and of all that it uses, as a query string; empty when there are none. */
    static String dataFor(PBarsCompiler compiler, String template) {
        List<Fault> warnings = Hooks.of(compiler).diagnoseWithRenders(template).stream()
                .map(Hooks::faultOf)
                .filter(Objects::nonNull)
                .filter(Fault::isWarning)
                .toList();
        return warnings.isEmpty()
                ? ""
                : warnings.stream()
                        .limit(MOST_SHOWN)
                        .map(WarningPanel::fields)
                        .collect(Collectors.joining("", "count=" + warnings.size(), ""));
    }

    private static String fields(Fault warning) {
        Span span = Objects.requireNonNull(warning.span());
        return field("place", span.place())
                + field("code", warning.code().id())
                + field("description", warning.description())
                + field("excerpt", span.excerpt());
    }

    private static String field(String name, String value) {
        return "&" + name + "=" + URLEncoder.encode(value, UTF_8);
    }
}
