package dev.pbars.spring.internal.settings;

import static dev.pbars.spring.internal.settings.SetupException.applyProperty;

import dev.pbars.CompilerOptions;
import dev.pbars.HtmlEncodePipe;
import dev.pbars.Limits;
import dev.pbars.LineEnding;
import dev.pbars.MissingNames;
import dev.pbars.Pipe;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import dev.pbars.internal.source.Suggestions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings of {@link CompilerOptions}.
 *
 * @param autoEncoder How printed values are encoded: "contextual", "none", or the name of a pipe, such as "HtmlEncode".
 * @param frontEnds Libraries that the pages load, whose attributes are then encoded as script: "alpine", "datastar",
 *     "htmx", "hyperscript", "knockout" or "vue".
 * @param scriptOrigins Origins that a value may load code from, such as "https://cdn.example".
 * @param linkSchemes Schemes that a value may give a link besides http, https, mailto, tel and cid, such as "sms".
 * @param missingNames Whether a name that is found nowhere fails the render or prints nothing.
 * @param strict Whether each warning is an error, which stops start-up or fails the render.
 * @param convertTabsToSpaces Whether each tab in template text becomes spaces.
 * @param tabSize How many spaces a tab becomes.
 * @param lineEnding Line breaks of template text.
 */
@ConfigurationProperties("pbars.compiler")
public record CompilerProperties(
        @DefaultValue("contextual") String autoEncoder,
        @DefaultValue List<String> frontEnds,
        @DefaultValue List<String> scriptOrigins,
        @DefaultValue List<String> linkSchemes,
        @DefaultValue("fail") MissingNames missingNames,
        @DefaultValue("false") boolean strict,
        @DefaultValue("false") boolean convertTabsToSpaces,
        @DefaultValue("4") int tabSize,
        @DefaultValue("keep") LineEnding lineEnding,
        @DefaultValue LimitProperties limits) {

    /** Sets all but the limits. The pipe beans must be on the builder already, since one may be the encoder. */
    public void applyTo(CompilerOptions.Builder builder) {
        builder.missingNames(missingNames)
                .strict(strict)
                .convertTabsToSpaces(convertTabsToSpaces)
                .lineEnding(lineEnding);
        applyProperty("pbars.compiler.tab-size", tabSize, builder::tabSize);
        applyProperty(
                "pbars.compiler.front-ends",
                String.join(",", frontEnds),
                names -> builder.frontEnds(frontEnds.toArray(String[]::new)));
        applyProperty(
                "pbars.compiler.script-origins",
                String.join(",", scriptOrigins),
                origins -> builder.scriptOrigins(scriptOrigins.toArray(String[]::new)));
        applyProperty(
                "pbars.compiler.link-schemes",
                String.join(",", linkSchemes),
                schemes -> builder.linkSchemes(linkSchemes.toArray(String[]::new)));
        applyProperty("pbars.compiler.auto-encoder", autoEncoder, name -> {
            switch (name.toLowerCase(Locale.ROOT)) {
                case "contextual" -> builder.contextualEncoding();
                case "none" -> builder.autoEncoder(null);
                default -> builder.autoEncoder(encoder(name, builder.build()));
            }
        });
    }

    private static Pipe encoder(String name, CompilerOptions options) {
        return Optional.ofNullable(options.customPipe(name))
                .or(() -> Optional.<Pipe>of(new HtmlEncodePipe()).filter(pipe -> name.equalsIgnoreCase("HtmlEncode")))
                .or(() -> Optional.ofNullable(BuiltInPipes.all().get(name))
                        .filter(pipe -> !(pipe instanceof CompilerPipe)
                                && pipe.parameters().stream().noneMatch(PipeParameter::isRequired)))
                .orElseThrow(() -> {
                    List<String> choices = new ArrayList<>(List.of("contextual", "none", "HtmlEncode"));
                    choices.addAll(options.customPipes().keySet());
                    return new IllegalArgumentException(
                            "it must be contextual, none, or the name of a pipe that needs no argument, such as HtmlEncode"
                                    + Suggestions.didYouMean(name, choices));
                });
    }

    /**
     * The settings of {@link Limits}.
     *
     * @param sourceSize Largest source of one template.
     * @param nesting How deep blocks, and the parts of an expression, may nest.
     * @param callDepth How deep templates may call each other.
     * @param valueSize Largest value that a pipe or operator may build, in characters or items.
     * @param outputSize Largest output of one render. No limit by default.
     * @param steps Most loop turns, pipe items and calls of one render. No limit by default.
     * @param time Longest time of one render. No limit by default.
     */
    public record LimitProperties(
            @Nullable DataSize sourceSize,
            @Nullable Integer nesting,
            @Nullable Integer callDepth,
            @Nullable Long valueSize,
            @Nullable DataSize outputSize,
            @Nullable Long steps,
            @Nullable Duration time) {

        /** These limits, with those that are set in their place. An error names its property by the prefix. */
        public Limits over(Limits base, String prefix) {
            Limits limits =
                    with(base, prefix + "source-size", sourceSize, (all, size) -> all.withSourceSize(size.toBytes()));
            limits = with(limits, prefix + "nesting", nesting, Limits::withNesting);
            limits = with(limits, prefix + "call-depth", callDepth, Limits::withCallDepth);
            limits = with(limits, prefix + "value-size", valueSize, Limits::withValueSize);
            limits =
                    with(limits, prefix + "output-size", outputSize, (all, size) -> all.withOutputSize(size.toBytes()));
            limits = with(limits, prefix + "steps", steps, Limits::withSteps);
            return with(limits, prefix + "time", time, Limits::withTime);
        }

        private static <T> Limits with(
                Limits limits, String property, @Nullable T value, BiFunction<Limits, T, Limits> copy) {
            if (value == null) {
                return limits;
            }
            try {
                return copy.apply(limits, value);
            } catch (IllegalArgumentException e) {
                throw SetupException.badProperty(property, value, e.getMessage());
            }
        }
    }
}
