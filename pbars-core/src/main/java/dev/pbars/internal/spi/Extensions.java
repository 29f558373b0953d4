package dev.pbars.internal.spi;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.encoding.url.PercentEncoding;
import dev.pbars.internal.encoding.url.SvgDataUri;
import dev.pbars.internal.encoding.url.UrlFilter;
import dev.pbars.internal.load.SourceBytes;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.pipes.BuiltInPipes;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.pipes.RenderContext;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.values.NameReader;
import dev.pbars.internal.values.Sizes;
import java.lang.reflect.Method;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the starter's pipes and registries share with the built-in ones. */
public final class Extensions {
    /** What is printed in place of a URL that is not safe. */
    public static final String REJECTED_URL = UrlFilter.REJECTED;

    private Extensions() {}

    /**
     * The {@code @PipeMethod}s of a type, by name. The target is asked for on each call, and may be a proxy.
     *
     * @throws IllegalArgumentException if one is declared wrongly
     */
    public static Map<String, Pipe> pipeMethods(Class<?> type, Supplier<Object> target) {
        return MethodPipe.allOf(type, target);
    }

    /** The methods of its own that the engine finds by reflection, which a native image must therefore keep. */
    public static List<Method> reflectedMethods() {
        Stream<Method> sizes = Arrays.stream(Sizes.class.getDeclaredMethods());
        return Stream.concat(methodsOf(BuiltInPipes.all()), sizes).toList();
    }

    /** The same of an application's type: its {@code @PipeMethod}s. */
    public static List<Method> reflectedMethods(Class<?> type) {
        return methodsOf(MethodPipe.allOf(type, Object::new)).toList();
    }

    private static Stream<Method> methodsOf(Map<String, Pipe> pipes) {
        return pipes.values().stream().filter(MethodPipe.class::isInstance).map(pipe -> ((MethodPipe) pipe).method());
    }

    /** The built-in pipe of that name, in any case. */
    public static Optional<Pipe> builtInPipe(String name) {
        return Optional.ofNullable(BuiltInPipes.all().get(name));
    }

    /** One of the render's variables, also one that no template can spell; null when there is none. */
    public static @Nullable Object variable(PipeContext context, String name) {
        return ((RenderContext) context).variable(name);
    }

    /** The value as URLs and attributes print it: {@code 1234.5}, {@code true}, ISO 8601. */
    public static String machineText(PipeContext context, Object value) {
        return ((RenderContext) context).converters().forMachines(value, (RenderContext) context);
    }

    /** Whether the pipe was reached from the sandbox, where it must give away nothing that the template could not read. */
    public static boolean isSandboxed(PipeContext context) {
        return ((RenderContext) context).values().budget().isSandbox();
    }

    /** Fails if the pipe was reached from the sandbox and the value is no map, record or type that it may read. */
    public static void requireReadable(PipeContext context, Object value) {
        ((RenderContext) context).budget().requireReadable(value);
    }

    /** Reads {@code owner.name} as the template itself would, the sandbox's rules included; null when it is absent. */
    public static @Nullable Object property(PipeContext context, Object owner, String name) {
        Object value = new NameReader(name).read(owner, ((RenderContext) context).values());
        return value == NameReader.ABSENT ? null : value;
    }

    /** The items of a sequence, within the limits, or else the value alone. Nulls are left out. */
    public static List<Object> items(PipeContext context, @Nullable Object value) {
        if (value == null || !RenderContext.of(context).values().isSequence(value)) {
            return value == null ? List.of() : List.of(value);
        }
        return ((RenderContext) context)
                .values().list(value, "the pipe").stream()
                        .filter(Objects::nonNull)
                        .toList();
    }

    /** Counts text that the pipe builds against the limits. */
    public static void allowText(PipeContext context, long characters) {
        ((RenderContext) context).budget().allowText(characters);
    }

    /** Whether the render was given its locale with {@code withLocale}. */
    public static boolean hasOwnLocale(PipeContext context) {
        return ((RenderContext) context).hasOwnLocale();
    }

    /** As the {@code UrlEncode} pipe. */
    public static String urlEncode(String text) {
        return PercentEncoding.encodeComponent(text);
    }

    /** The application's own SVG as a {@code data:} URI, which contextual encoding keeps where it would reject mere text. */
    public static CharSequence svgDataUri(String svg) {
        return SvgDataUri.of(svg);
    }

    /** For a pipe to throw: an error at the pipe's place with this description, which must hold no value of the model. */
    public static RuntimeException failure(String description) {
        return new Fault(Code.INVALID_ARGUMENT, description);
    }

    /** Like {@link #failure}, but the pipe gives null wherever a missing name would be null. */
    public static RuntimeException missingName(String description) {
        return new Fault(Code.UNKNOWN_MESSAGE, description);
    }

    /** Gives {@code ". Did you mean 'x'?"}, or nothing when no candidate is close. */
    public static String didYouMean(String word, Collection<String> candidates) {
        return Suggestions.didYouMean(word, candidates);
    }

    /** The plain name from the root, or null for one that leaves the root or that no template may have. */
    public static @Nullable String normalizeName(String name) {
        return TemplateNames.normalize(name);
    }

    /** Whether the name ends in an extension that has a rule of encoding. */
    public static boolean hasKnownExtension(String name) {
        return Language.isKnownExtension(TemplateNames.extension(name));
    }

    /** Decodes a template file as the built-in registries do. */
    public static String decode(String name, byte[] bytes, Charset charset) {
        try {
            return SourceBytes.decode(name, bytes, charset);
        } catch (Fault fault) {
            throw Hooks.exception(fault);
        }
    }
}
