package dev.pbars.internal.spi;

/** Says how the application reads an enum back from a request. A render finds one among its variables. */
@FunctionalInterface
public interface EnumText {
    /** No template can spell this name. */
    String VARIABLE = "pbars:enum-text";

    String of(Enum<?> constant);
}
