package dev.pbars.spring;

import dev.pbars.CompilerOptions;

/**
 * A bean that has the last word on the auto-configured {@link CompilerOptions}. Several run in their {@code @Order}.
 *
 * <pre>
 * &#64;Bean
 * CompilerOptionsCustomizer copyrightYear() {
 *     return builder -&gt; builder.variable("since", 2020);
 * }
 * </pre>
 */
@FunctionalInterface
public interface CompilerOptionsCustomizer {
    /** Changes the builder, which already holds the properties and the pipe, converter and registry beans. */
    void customize(CompilerOptions.Builder builder);
}
