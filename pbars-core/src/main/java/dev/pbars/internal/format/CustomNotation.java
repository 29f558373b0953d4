package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A custom number format, with up to three sections: {@code positive;negative;zero}. */
record CustomNotation(Section first, @Nullable Section negative, Section zero) implements NumberFormat.Notation {

    /** One section. Its layout decides what rounds to zero even if it is only text and shows no digits. */
    record Section(
            NumberStyle.Affixes affixes,
            DigitLayout layout,
            boolean showsDigits,
            @Nullable Scientific scientific) {

        /** Writes nothing, and says so, if the number rounds to zero. */
        boolean writeUnlessZero(Number value, boolean minus, NumberStyle style, Output out) {
            if (scientific != null) {
                return scientific.writeUnlessZero(this, Decimals.of(value), minus, style, out);
            }
            long rounded = layout.round(value);
            if (rounded != 0) {
                write(value, rounded, 0, minus, style, out);
            }
            return rounded != 0;
        }

        void write(Number value, long rounded, long power, boolean minus, NumberStyle style, Output out) {
            if (minus) {
                style.writeMinus(out);
            }
            affixes.open(out);
            if (showsDigits) {
                layout.write(value, rounded, style, out);
            }
            if (scientific != null) {
                out.write(scientific.gap());
                scientific.exponent().write(power, style, out);
            }
            affixes.close(out);
        }
    }

    /** A section's exponent, the text just before it, and the power of ten that the number is multiplied by. */
    record Scientific(String gap, Exponent exponent, int shift) {
        boolean writeUnlessZero(Section section, BigDecimal value, boolean minus, NumberStyle style, Output out) {
            if (value.signum() == 0) {
                return false;
            }
            DigitLayout layout = section.layout();
            Significand significand = Significand.of(value, layout.minWhole() + layout.decimals());
            BigDecimal mantissa = significand.withWholeDigits(layout.minWhole());
            long power = significand.exponent() + 1 - layout.minWhole() + shift;
            section.write(mantissa, layout.round(mantissa), power, minus, style, out);
            return true;
        }
    }

    static CustomNotation parse(String format) {
        SectionParser first = new SectionParser(format, 0);
        SectionParser negative = first.next();
        SectionParser zero = negative.next();
        Section section = first.section();
        return new CustomNotation(
                section, negative.isEmpty() ? null : negative.section(), zero.isEmpty() ? section : zero.section());
    }

    @Override
    public void write(Number value, FormatContext context, Output out) {
        NumberStyle style = context.culture().numbers();
        boolean isNegative = value instanceof BigDecimal decimal ? decimal.signum() < 0 : value.doubleValue() < 0;
        Section section = isNegative && negative != null ? negative : first;
        if (!section.writeUnlessZero(value, isNegative && negative == null, style, out)) {
            zero.write(0, 0, 0, false, style, out);
        }
    }
}
