package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;

/** A number format: a standard one, which is a letter and a precision, or a custom one. */
record NumberFormat(Notation notation) implements ValueFormat {
    private static final int HIGHEST_PRECISION = 999;

    /** Writes a finite number of one of the {@link Decimals#known} types. */
    interface Notation {
        void write(Number value, FormatContext context, Output out);
    }

    static NumberFormat parse(String format) {
        return new NumberFormat(
                isStandard(format)
                        ? StandardNotations.of(format.charAt(0), precision(format))
                        : CustomNotation.parse(format));
    }

    @Override
    public void write(Object value, FormatContext context, Output out) {
        Number number = Decimals.known(value);
        if (Decimals.isFloatingPoint(number) && !Double.isFinite(number.doubleValue())) {
            Numbers.write(number.doubleValue(), '.', out);
        } else {
            notation.write(number, context, out);
        }
    }

    private static boolean isStandard(String format) {
        for (int i = 1; i < format.length(); i++) {
            if (format.charAt(i) < '0' || format.charAt(i) > '9') {
                return false;
            }
        }
        return format.charAt(0) < 0x80 && Character.isLetter(format.charAt(0));
    }

    private static int precision(String format) {
        if (format.length() == 1) {
            return StandardNotations.NO_PRECISION;
        }
        int precision = 0;
        for (int i = 1; i < format.length(); i++) {
            precision = precision * 10 + (format.charAt(i) - '0');
            if (precision > HIGHEST_PRECISION) {
                throw new Fault(
                        Code.INVALID_FORMAT,
                        "the precision of the format " + format.charAt(0) + " is too high. Write at most "
                                + format.charAt(0) + HIGHEST_PRECISION);
            }
        }
        return precision;
    }
}
