package dev.pbars.spring.internal.store;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.internal.pipes.builtin.BuiltInPipes;
import dev.pbars.internal.source.Suggestions;
import dev.pbars.internal.spi.ScopedRegistry;
import dev.pbars.spring.TemplateStore;
import dev.pbars.spring.internal.settings.CompilerProperties;
import dev.pbars.spring.internal.settings.SetupException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.sql.init.DatabaseInitializationMode;
import org.springframework.util.unit.DataSize;

/**
 * The settings of the {@link TemplateStore}.
 *
 * @param enabled Whether to keep templates in the application's database, ahead of the files.
 * @param initializeSchema When to create the store's tables if they are missing.
 * @param refreshInterval Time within which a change on another node shows on this one.
 * @param timeout Longest wait for the database when a render needs a stored template that is not compiled yet.
 * @param readableTypes Classes, with their subtypes, that stored templates may read besides maps, sequences, records and plain values.
 * @param allowedPipes Names of the application's own pipes that stored templates may use.
 */
@ConfigurationProperties("pbars.jdbc")
public record JdbcProperties(
        @DefaultValue("false") boolean enabled,
        @DefaultValue("embedded") DatabaseInitializationMode initializeSchema,
        @DefaultValue("2s") Duration refreshInterval,
        @DefaultValue("3s") Duration timeout,
        @DefaultValue List<Class<?>> readableTypes,
        @DefaultValue List<String> allowedPipes,
        @DefaultValue SandboxLimits limits) {

    public JdbcProperties {
        requirePositive("pbars.jdbc.refresh-interval", refreshInterval);
        requirePositive("pbars.jdbc.timeout", timeout);
    }

    private static void requirePositive(String property, Duration time) {
        if (time.toMillis() < 1) {
            throw SetupException.badProperty(property, time.toMillis() + "ms", "it must be at least 1ms");
        }
    }

    public ScopedRegistry.Sandbox sandbox(CompilerOptions options) {
        Set<String> pipes = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : allowedPipes) {
            if (options.customPipe(name) == null
                    && options.pipeResolver() == null
                    && Optional.ofNullable(BuiltInPipes.all().get(name)).isEmpty()) {
                throw SetupException.badProperty(
                        "pbars.jdbc.allowed-pipes",
                        name,
                        "the application has no pipe of that name"
                                + Suggestions.didYouMean(
                                        name, options.customPipes().keySet()));
            }
            pipes.add(name);
        }
        return new ScopedRegistry.Sandbox(limits.toLimits(), readableTypes, pipes::contains, Set.of("csrf"));
    }

    /**
     * The {@link Limits} of stored templates.
     *
     * @param sourceSize Largest source of one stored template.
     * @param nesting How deep blocks, and the parts of an expression, may nest in a stored template.
     * @param callDepth How deep a stored template may call others.
     * @param valueSize Largest value that a pipe or operator may build for a stored template, in characters or items.
     * @param outputSize Largest output of the stored templates in one render.
     * @param steps Most loop turns, pipe items and calls of the stored templates in one render.
     * @param time Longest time of the stored templates in one render.
     */
    record SandboxLimits(
            @DefaultValue("256KB") DataSize sourceSize,
            @DefaultValue("64") int nesting,
            @DefaultValue("32") int callDepth,
            @DefaultValue("1048576") long valueSize,
            @DefaultValue("4MB") DataSize outputSize,
            @DefaultValue("1000000") long steps,
            @DefaultValue("2s") Duration time) {

        Limits toLimits() {
            return new CompilerProperties.LimitProperties(
                            sourceSize, nesting, callDepth, valueSize, outputSize, steps, time)
                    .over(Limits.sandbox(), "pbars.jdbc.limits.");
        }
    }
}
