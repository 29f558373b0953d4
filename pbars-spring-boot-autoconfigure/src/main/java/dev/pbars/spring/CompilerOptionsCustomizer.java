package dev.pbars.spring;

import dev.pbars.CompilerOptions;

/** A bean that has the last word on the auto-configured {@link CompilerOptions}. Several run in their {@code @Order}. */
@FunctionalInterface
public interface CompilerOptionsCustomizer {
    /** Changes the builder, which already holds the properties and the pipe, converter and registry beans. */
    void customize(CompilerOptions.Builder builder);
}
