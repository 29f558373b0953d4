package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;

/** How a format writes a power of ten: {@code E+003} is the letter, a plus sign and a width of three. */
record Exponent(char letter, boolean showsPlus, int width) {
    void write(long exponent, NumberStyle style, Output out) {
        out.write(letter);
        if (exponent < 0) {
            style.writeMinus(out);
        } else if (showsPlus) {
            out.write('+');
        }
        Digits.write(Math.abs(exponent), width, out);
    }
}
