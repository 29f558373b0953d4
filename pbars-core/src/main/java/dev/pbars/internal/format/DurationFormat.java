package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.time.Duration;
import java.util.List;

/** A duration format: {@code c}, {@code g}, {@code G} or a custom one, which shows no sign. */
abstract sealed class DurationFormat implements ValueFormat {
    private static final int SECONDS_A_DAY = 86_400;
    private static final int FRACTION_DIGITS = 7;

    static DurationFormat parse(String format) {
        return switch (format) {
            case "", "c", "t", "T" -> new Standard('c');
            case "g", "G" -> new Standard(format.charAt(0));
            default -> new Custom(format);
        };
    }

    static Duration duration(Object value) {
        if (value instanceof Duration duration) {
            return duration;
        }
        throw new Fault(
                Code.INVALID_FORMAT,
                "a duration format needs a Duration, not a " + value.getClass().getName());
    }

    @Override
    public final void write(Object value, FormatContext context, Output out) {
        Duration duration = duration(value);
        long seconds = duration.getSeconds();
        int nanos = duration.getNano();
        if (duration.isNegative()) {
            seconds = nanos == 0 ? -seconds : -(seconds + 1);
            nanos = nanos == 0 ? 0 : 1_000_000_000 - nanos;
        }
        // Unsigned, because the most negative duration has no positive twin.
        long days = seconds < 0 ? Long.divideUnsigned(seconds, SECONDS_A_DAY) : seconds / SECONDS_A_DAY;
        write(duration.isNegative(), days, (int) (seconds - days * SECONDS_A_DAY), nanos, context.culture(), out);
    }

    abstract void write(boolean negative, long days, int seconds, int nanos, Culture culture, Output out);

    private static final class Standard extends DurationFormat {
        private final char letter;

        Standard(char letter) {
            this.letter = letter;
        }

        @Override
        void write(boolean negative, long days, int seconds, int nanos, Culture culture, Output out) {
            int fraction = Digits.fractionWidth(nanos, FRACTION_DIGITS);
            if (negative && (days > 0 || seconds > 0 || fraction > 0)) {
                out.write('-');
            }
            if (days > 0 || letter == 'G') {
                Digits.write(days, 1, out);
                out.write(letter == 'c' ? '.' : ':');
            }
            Digits.write(seconds / 3600, letter == 'g' ? 1 : 2, out);
            out.write(':');
            Digits.write(seconds / 60 % 60, 2, out);
            out.write(':');
            Digits.write(seconds % 60, 2, out);
            if (fraction > 0 || letter == 'G') {
                Digits.writeSeparator(letter == 'c' ? '.' : culture.decimalSeparator(), out);
                Digits.writeFraction(nanos, letter == 'g' ? fraction : FRACTION_DIGITS, out);
            }
        }
    }

    private static final class Custom extends DurationFormat {
        private final List<Token> tokens;

        Custom(String format) {
            if (format.length() == 1) {
                throw new Fault(
                        Code.INVALID_FORMAT,
                        "'" + format + "' is not a duration format. Write c, g, G or a pattern such as"
                                + " \"hh\\:mm\". A pattern of one letter starts with %, as in \"%h\"");
            }
            tokens = Token.split(format);
            for (Token token : tokens) {
                if (!token.quoted()) {
                    token.widthUpTo(widest(token.letter()));
                }
            }
        }

        private static int widest(char letter) {
            return switch (letter) {
                case 'd' -> 8;
                case 'h', 'm', 's' -> 2;
                case 'f', 'F' -> FRACTION_DIGITS;
                case 'H' ->
                    throw new Fault(Code.INVALID_FORMAT, "a duration format has no 'H'. Write h or hh for the hours");
                default ->
                    throw new Fault(
                            Code.INVALID_FORMAT,
                            "'" + letter + "' means nothing in a duration format, whose letters are d h m s f F."
                                    + " Quote or escape other text, as in \"hh\\:mm\" or \"d' days'\"");
            };
        }

        @Override
        void write(boolean negative, long days, int seconds, int nanos, Culture culture, Output out) {
            for (Token token : tokens) {
                if (token.quoted()) {
                    out.write(token.text());
                    continue;
                }
                int width = token.width();
                switch (token.letter()) {
                    case 'd' -> Digits.write(days, width, out);
                    case 'h' -> Digits.write(seconds / 3600, width, out);
                    case 'm' -> Digits.write(seconds / 60 % 60, width, out);
                    case 's' -> Digits.write(seconds % 60, width, out);
                    case 'f' -> Digits.writeFraction(nanos, width, out);
                    default -> Digits.writeFraction(nanos, Digits.fractionWidth(nanos, width), out);
                }
            }
        }
    }
}
