package dev.pbars;

import dev.pbars.internal.encoding.FrontEnd;
import dev.pbars.internal.encoding.url.AllowedUrls;
import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.internal.values.Models;
import java.time.Clock;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a {@link PBarsCompiler} can be told. Immutable. Each accessor gives what the builder's method of that name set. */
public final class CompilerOptions {
    private final TemplateRegistry templateRegistry;
    private final ConverterSettings converterSettings;
    private final @Nullable Pipe autoEncoder;
    private final boolean contextualEncoding;
    private final boolean strict;
    private final Clock clock;
    private final List<String> frontEnds;
    private final List<String> scriptOrigins;
    private final List<String> linkSchemes;
    private final MissingNames missingNames;
    private final Map<String, Pipe> customPipes;
    private final Map<Class<?>, Function<Object, @Nullable Object>> modelAdapters;
    private final @Nullable Function<String, Optional<Pipe>> pipeResolver;
    private final Map<String, Object> variables;
    private final @Nullable BinaryOperator<String> preprocessor;
    private final @Nullable Function<Object, String> jsonWriter;
    private final boolean convertTabsToSpaces;
    private final int tabSize;
    private final LineEnding lineEnding;
    private final Limits limits;
    private final @Nullable List<Class<?>> readableTypes;

    private CompilerOptions(Builder builder) {
        templateRegistry = builder.templateRegistry;
        converterSettings = builder.converterSettings;
        autoEncoder = builder.autoEncoder;
        contextualEncoding = builder.contextualEncoding;
        strict = builder.strict;
        clock = builder.clock;
        frontEnds = builder.frontEnds;
        scriptOrigins = builder.scriptOrigins;
        linkSchemes = builder.linkSchemes;
        missingNames = builder.missingNames;
        customPipes = Collections.unmodifiableMap(new TreeMap<>(builder.customPipes));
        modelAdapters = Collections.unmodifiableMap(new LinkedHashMap<>(builder.modelAdapters));
        pipeResolver = builder.pipeResolver;
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(builder.variables));
        preprocessor = builder.preprocessor;
        jsonWriter = builder.jsonWriter;
        convertTabsToSpaces = builder.convertTabsToSpaces;
        tabSize = builder.tabSize;
        lineEnding = builder.lineEnding;
        readableTypes = builder.readableTypes;
        limits = Objects.requireNonNullElse(
                builder.limits, readableTypes == null ? Limits.defaults() : Limits.sandbox());
    }

    /** Starts from the defaults: no templates by name, no encoding, and missing names that fail. */
    public static Builder builder() {
        return new Builder();
    }

    /** Where templates come from. */
    public TemplateRegistry templateRegistry() {
        return templateRegistry;
    }

    /** How values become text. */
    public ConverterSettings converterSettings() {
        return converterSettings;
    }

    /** The pipe that every printed value goes through, or null. */
    public @Nullable Pipe autoEncoder() {
        return autoEncoder;
    }

    /** Whether values are encoded for their position. */
    public boolean contextualEncoding() {
        return contextualEncoding;
    }

    /** The front-end libraries that were named, in lower case and in alphabetical order. */
    public List<String> frontEnds() {
        return frontEnds;
    }

    /** The origins that a value may load code from, in lower case and with no default port. */
    public List<String> scriptOrigins() {
        return scriptOrigins;
    }

    /** The further schemes that a value may give a link, in lower case. */
    public List<String> linkSchemes() {
        return linkSchemes;
    }

    /** What a missing name does. */
    public MissingNames missingNames() {
        return missingNames;
    }

    /** The clock behind {@code @now} and {@code @today}. */
    public Clock clock() {
        return clock;
    }

    /** Whether each warning is an error. */
    public boolean strict() {
        return strict;
    }

    /** The custom pipe of that name, in any case, or null. */
    public @Nullable Pipe customPipe(String name) {
        return customPipes.get(name);
    }

    /** The custom pipes by name. */
    public Map<String, Pipe> customPipes() {
        return customPipes;
    }

    /** The model adapters by type. */
    public Map<Class<?>, Function<Object, @Nullable Object>> modelAdapters() {
        return modelAdapters;
    }

    /** What is asked for pipe names that nothing else knows, or null. */
    public @Nullable Function<String, Optional<Pipe>> pipeResolver() {
        return pipeResolver;
    }

    /** The global variable of that name, or null. */
    public @Nullable Object variable(String name) {
        return variables.get(name);
    }

    /** The global variables by name. */
    public Map<String, Object> variables() {
        return variables;
    }

    /** What rewrites each source before it is parsed, or null. */
    public @Nullable BinaryOperator<String> preprocessor() {
        return preprocessor;
    }

    /** What writes JSON in place of the built-in writer, or null. */
    public @Nullable Function<Object, String> jsonWriter() {
        return jsonWriter;
    }

    /** Whether tabs in template text become spaces. */
    public boolean convertTabsToSpaces() {
        return convertTabsToSpaces;
    }

    /** How many spaces a tab becomes. */
    public int tabSize() {
        return tabSize;
    }

    /** The line breaks of template text. */
    public LineEnding lineEnding() {
        return lineEnding;
    }

    /** The limits in force. */
    public Limits limits() {
        return limits;
    }

    /** Whether templates run in the sandbox. */
    public boolean sandbox() {
        return readableTypes != null;
    }

    /** The application's types that the sandbox may read. */
    public List<Class<?>> readableTypes() {
        return readableTypes == null ? List.of() : readableTypes;
    }

    /** Collects options. Each method changes this builder and returns it. */
    public static final class Builder {
        private TemplateRegistry templateRegistry = TemplateRegistry.of(Map.of());
        private ConverterSettings converterSettings =
                ConverterSettings.builder().build();
        private @Nullable Pipe autoEncoder;
        private boolean contextualEncoding;
        private boolean strict;
        private Clock clock = Clock.systemUTC();
        private final Map<Class<?>, Function<Object, @Nullable Object>> modelAdapters = new LinkedHashMap<>();
        private List<String> frontEnds = List.of();
        private List<String> scriptOrigins = List.of();
        private List<String> linkSchemes = List.of();
        private MissingNames missingNames = MissingNames.FAIL;
        private final TreeMap<String, Pipe> customPipes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        private @Nullable Function<String, Optional<Pipe>> pipeResolver;
        private final Map<String, Object> variables = new LinkedHashMap<>();
        private @Nullable BinaryOperator<String> preprocessor;
        private @Nullable Function<Object, String> jsonWriter;
        private boolean convertTabsToSpaces;
        private int tabSize = 4;
        private LineEnding lineEnding = LineEnding.KEEP;
        private @Nullable Limits limits;
        private @Nullable List<Class<?>> readableTypes;

        private Builder() {}

        /** Sets where templates come from. */
        public Builder templateRegistry(TemplateRegistry registry) {
            templateRegistry = Objects.requireNonNull(registry, "registry");
            return this;
        }

        /** Sets how values become text. */
        public Builder converterSettings(ConverterSettings settings) {
            converterSettings = Objects.requireNonNull(settings, "settings");
            return this;
        }

        /** Sends every printed value through this pipe, in place of contextual encoding; null encodes nothing. */
        public Builder autoEncoder(@Nullable Pipe encoder) {
            autoEncoder = encoder;
            contextualEncoding = false;
            return this;
        }

        /** Encodes each value for its template's type and its position there, in place of an auto encoder. */
        public Builder contextualEncoding() {
            autoEncoder = null;
            contextualEncoding = true;
            return this;
        }

        /**
         * Names the libraries that the pages load: {@code alpine}, {@code datastar}, {@code htmx}, {@code hyperscript},
         * {@code knockout} or {@code vue}. Contextual encoding then treats as script those of their attributes that other
         * sites use for plain data, such as {@code data-text} and {@code data-bind}. None by default.
         *
         * @throws IllegalArgumentException if a name is not one of those
         */
        public Builder frontEnds(String... names) {
            frontEnds = FrontEnd.named(List.of(names)).stream()
                    .map(FrontEnd::toString)
                    .toList();
            return this;
        }

        /**
         * Names origins, such as {@code https://cdn.example}, that a value may give to a URL that loads code, as in
         * {@code <script src>}. Any file there can then run in the page. None by default.
         *
         * @throws IllegalArgumentException if one is not a whole origin of http or https
         */
        public Builder scriptOrigins(String... origins) {
            scriptOrigins =
                    Stream.of(origins).map(AllowedUrls::scriptOrigin).distinct().toList();
            return this;
        }

        /**
         * Names schemes, such as {@code sms}, that a value may give to a link besides {@code http}, {@code https},
         * {@code mailto}, {@code tel} and {@code cid}. None by default.
         *
         * @throws IllegalArgumentException if one is no scheme, or one that can run script
         */
        public Builder linkSchemes(String... schemes) {
            linkSchemes =
                    Stream.of(schemes).map(AllowedUrls::linkScheme).distinct().toList();
            return this;
        }

        /** Sets what a missing name does. */
        public Builder missingNames(MissingNames behaviour) {
            missingNames = Objects.requireNonNull(behaviour, "behaviour");
            return this;
        }

        /** Sets the clock behind {@code @now} and {@code @today}; the system's by default. The time zone stays the render's. */
        public Builder clock(Clock source) {
            clock = Objects.requireNonNull(source, "clock");
            return this;
        }

        /** Sets whether each warning is an error, in checks, compiles and renders alike; off by default. */
        public Builder strict(boolean warningsAreErrors) {
            strict = warningsAreErrors;
            return this;
        }

        /**
         * Adds a pipe, in place of any other of that name.
         *
         * @throws IllegalArgumentException if a template could not write the name, or the compiler owns it
         */
        public Builder customPipe(String name, Pipe pipe) {
            customPipes.put(CompilerPipe.requireFree(name), Objects.requireNonNull(pipe, "pipe"));
            return this;
        }

        /**
         * Adds each {@link PipeMethod} of the object, and the object itself if it is a pipe with a {@link PipeName}.
         *
         * @throws IllegalArgumentException if it has no pipe, or one that is declared wrongly
         */
        public Builder customPipes(Object withPipeMethods) {
            Class<?> type = withPipeMethods.getClass();
            Map<String, Pipe> pipes = new HashMap<>(MethodPipe.allOf(type, () -> withPipeMethods));
            PipeName name = type.getAnnotation(PipeName.class);
            if (name != null && withPipeMethods instanceof Pipe pipe) {
                pipes.put(name.value(), pipe);
            }
            if (pipes.isEmpty()) {
                throw new IllegalArgumentException(type.getName() + " has no public method with @PipeMethod");
            }
            pipes.forEach(this::customPipe);
            return this;
        }

        /** Sets what is asked, when a template compiles, for a pipe name that nothing else knows. */
        public Builder pipeResolver(Function<String, Optional<Pipe>> resolver) {
            pipeResolver = Objects.requireNonNull(resolver, "resolver");
            return this;
        }

        /**
         * Shows a type and its subtypes to templates as what the function gives: a map, a list, a plain value or null. The
         * most specific type wins. The application's own pipes and converters still get the value itself.
         *
         * <pre>{@code
         * builder.modelAdapter(Sku.class, Sku::code).modelAdapter(Row.class, Row::toMap)
         * }</pre>
         *
         * @throws IllegalArgumentException for a type such as {@code String}, {@code List} or {@code Object}, which would
         *     take in what adapters give
         */
        public <T> Builder modelAdapter(Class<T> type, Function<T, @Nullable Object> adapter) {
            Objects.requireNonNull(adapter, "adapter");
            Models.requireAdaptable(type);
            modelAdapters.put(type, value -> adapter.apply(type.cast(value)));
            return this;
        }

        /** Adds a variable that all templates read as {@code @name}. A {@code Supplier} is asked at most once a render. */
        public Builder variable(String name, Object value) {
            variables.put(Objects.requireNonNull(name, "name"), Objects.requireNonNull(value, "value"));
            return this;
        }

        /** Sets a function from a template's name and source to the source to parse. Errors point into its result. */
        public Builder preprocessor(BinaryOperator<String> rewrite) {
            preprocessor = Objects.requireNonNull(rewrite, "rewrite");
            return this;
        }

        /** Sets what writes objects as JSON, for the {@code Json} pipe and in script. The sandbox does not use it. */
        public Builder jsonWriter(Function<Object, String> writer) {
            jsonWriter = Objects.requireNonNull(writer, "writer");
            return this;
        }

        /** Sets whether each tab in template text becomes {@link #tabSize} spaces; off by default. */
        public Builder convertTabsToSpaces(boolean convert) {
            convertTabsToSpaces = convert;
            return this;
        }

        /** Sets how many spaces a tab becomes, from 0 to 64; 4 by default. */
        public Builder tabSize(int spaces) {
            if (spaces < 0 || spaces > 64) {
                throw new IllegalArgumentException("tabSize must be from 0 to 64, but is " + spaces);
            }
            tabSize = spaces;
            return this;
        }

        /** Sets the line breaks of template text. */
        public Builder lineEnding(LineEnding ending) {
            lineEnding = Objects.requireNonNull(ending, "ending");
            return this;
        }

        /** Sets all the limits, in the sandbox too: there, start from {@link Limits#sandbox()}. */
        public Builder limits(Limits newLimits) {
            limits = Objects.requireNonNull(newLimits, "limits");
            return this;
        }

        /**
         * Runs templates in the sandbox. It has tight limits, refuses {@code Raw} when encoding is on, and reads only
         * maps, sequences, record components, plain values, and these types with their subtypes.
         */
        public Builder sandbox(Class<?>... readable) {
            readableTypes = List.of(readable);
            return this;
        }

        /** Makes the options. Later changes to the builder do not reach them. */
        public CompilerOptions build() {
            return new CompilerOptions(this);
        }
    }
}
