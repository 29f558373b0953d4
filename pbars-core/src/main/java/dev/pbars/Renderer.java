package dev.pbars;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.render.Page;
import dev.pbars.internal.render.RenderSettings;
import dev.pbars.internal.source.Fault;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A compiled template. Immutable, and safe to share between threads; the {@code with} methods give cheap copies.
 *
 * <pre>{@code
 * Renderer page = compiler.load("orders.html").withLocale(Locale.GERMANY);
 * String whole = page.render(Map.of("orders", orders));
 * String rows = page.fragment("rows").render(Map.of("orders", orders));
 * }</pre>
 */
public final class Renderer {
    private final Page page;
    private final RenderSettings settings;

    Renderer(Page page) {
        this(page, RenderSettings.NONE);
    }

    private Renderer(Page page, RenderSettings settings) {
        this.page = page;
        this.settings = settings;
    }

    /**
     * Renders to a string. The model may be a map, a record, a bean or null.
     *
     * @throws TemplateException if the template fails
     */
    public String render(@Nullable Object model) {
        return run(model, null);
    }

    private String run(@Nullable Object model, Output.@Nullable Sink sink) {
        try {
            return page.render(model, settings, sink);
        } catch (Fault fault) {
            throw TemplateException.of(fault);
        }
    }

    /**
     * Renders to a writer, which is neither flushed nor closed. After a failure it may hold a part of a long output.
     *
     * @throws TemplateException if the template fails
     * @throws UncheckedIOException if the writer fails
     */
    public void render(@Nullable Object model, Writer out) {
        Objects.requireNonNull(out, "out");
        run(model, (bytes, length) -> out.write(new String(bytes, 0, length, UTF_8)));
    }

    /**
     * Renders as UTF-8 to a stream, which is neither flushed nor closed. After a failure it may hold a part of a long
     * output.
     *
     * @throws TemplateException if the template fails
     * @throws UncheckedIOException if the stream fails
     */
    public void render(@Nullable Object model, OutputStream out) {
        Objects.requireNonNull(out, "out");
        run(model, out instanceof Output.Sink sink ? sink : (bytes, length) -> out.write(bytes, 0, length));
    }

    /** A copy that formats for this locale. The currency stays that of the settings. */
    public Renderer withLocale(Locale locale) {
        return new Renderer(page, settings.withLocale(Objects.requireNonNull(locale, "locale")));
    }

    /** A copy that shows instants in this time zone. */
    public Renderer withTimeZone(ZoneId timeZone) {
        return new Renderer(page, settings.withTimeZone(Objects.requireNonNull(timeZone, "timeZone")));
    }

    /** A copy with these further variables, read as {@code @name}. A {@code Supplier} is called on first use in a render. */
    public Renderer withVariables(Map<String, ?> variables) {
        return new Renderer(page, settings.withVariables(variables));
    }

    /** A copy that renders the page alone. */
    public Renderer withoutLayout() {
        return new Renderer(page.withoutLayout(), settings);
    }

    /**
     * A copy that renders only the {@code #fragment} of that name, with the model as its scope and no layout.
     *
     * @throws TemplateException if the template has no such fragment
     */
    public Renderer fragment(String name) {
        try {
            return new Renderer(page.fragment(Objects.requireNonNull(name, "name")), settings);
        } catch (Fault fault) {
            throw TemplateException.of(fault);
        }
    }
}
