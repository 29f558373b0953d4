package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import java.time.LocalTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A date format: a standard one, which is a single letter, one of Java's styles, or a custom one. */
sealed interface DateFormat extends ValueFormat {

    static DateFormat parse(String format) {
        FormatStyle style = Styled.named(format);
        if (style != null) {
            return new Styled(style);
        }
        if (format.length() != 1) {
            return format.isEmpty() ? new General(false) : new Custom(CustomPatterns.parse(format));
        }
        char letter = format.charAt(0);
        return switch (letter) {
            case 'd', 'D', 't', 'T', 'g', 'f', 'F' -> new Localized(letter);
            case 'G' -> new General(true);
            case 'm', 'M', 'y', 'Y' -> new Localized(Character.toUpperCase(letter));
            case 'U' -> new Universal();
            case 's' -> new Custom(CustomPatterns.parse("yyyy-MM-ddTHH':'mm':'ss"));
            case 'u' -> new Invariant(CustomPatterns.parse("yyyy-MM-dd HH':'mm':'ssZ"));
            case 'r', 'R' -> new Invariant(CustomPatterns.parse("ddd, dd MMM yyyy HH':'mm':'ss 'GMT'"));
            case 'o', 'O' ->
                new RoundTrip(CustomPatterns.parse("yyyy-MM-dd"), CustomPatterns.parse("HH':'mm':'ss.fffffffK"));
            default ->
                throw new Fault(
                        Code.INVALID_FORMAT,
                        "'" + letter
                                + "' is not a date format. Write one of d D f F g G M o r s t T u U Y, a style such as medium, or"
                                + " a pattern such as \"yyyy-MM-dd\". A pattern of one letter starts with %, as in \"%h\"");
        };
    }

    record Custom(DatePattern pattern) implements DateFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            pattern.write(Dates.of(value, context.zone()), context.culture(), context.zone(), out);
        }
    }

    record Localized(char letter) implements DateFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            Culture culture = context.culture();
            culture.datePatterns().get(letter).write(Dates.of(value, context.zone()), culture, context.zone(), out);
        }
    }

    /** Shows the parts that the value has, and if {@code alwaysTime}, a date's midnight too. */
    record General(boolean alwaysTime) implements DateFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            TemporalAccessor date = Dates.of(value, context.zone());
            int parts = Dates.parts(date);
            if (parts == Dates.YEAR) {
                Numbers.write(Dates.date(date).getYear(), out);
                return;
            }
            char letter =
                    switch (parts) {
                        case Dates.WHOLE_DATE -> alwaysTime || Dates.time(date) != null ? 'G' : 'd';
                        case Dates.YEAR | Dates.MONTH -> 'Y';
                        case Dates.MONTH | Dates.DAY -> 'M';
                        default -> 'T';
                    };
            context.culture().datePatterns().get(letter).write(date, context.culture(), context.zone(), out);
        }
    }

    /** One of Java's styles, for the parts that the value has. */
    record Styled(FormatStyle style) implements DateFormat {
        static @Nullable FormatStyle named(String format) {
            return switch (format.length() < 4 || format.length() > 6 ? "" : format.toLowerCase(Locale.ROOT)) {
                case "short" -> FormatStyle.SHORT;
                case "medium" -> FormatStyle.MEDIUM;
                case "long" -> FormatStyle.LONG;
                case "full" -> FormatStyle.FULL;
                default -> null;
            };
        }

        @Override
        public void write(Object value, FormatContext context, Output out) {
            TemporalAccessor date = Dates.of(value, context.zone());
            int parts = Dates.parts(date);
            DateTimeFormatter formatter;
            if (parts == Dates.WHOLE_DATE && Dates.time(date) == null) {
                formatter = DateTimeFormatter.ofLocalizedDate(style);
            } else if (parts == Dates.WHOLE_DATE) {
                formatter = DateTimeFormatter.ofLocalizedDateTime(style).withZone(Dates.zone(date, context.zone()));
            } else if (date instanceof OffsetTime time) {
                formatter = DateTimeFormatter.ofLocalizedTime(style).withZone(time.getOffset());
            } else if (date instanceof LocalTime) {
                // The longer styles name a zone, and with no date there is no telling summer from winter time.
                formatter = DateTimeFormatter.ofLocalizedTime(style == FormatStyle.SHORT ? style : FormatStyle.MEDIUM);
            } else {
                new General(false).write(value, context, out);
                return;
            }
            // JDKs differ in the space before PM.
            out.write(formatter
                    .withLocale(context.culture().locale())
                    .format(date)
                    .replace('\u202F', ' '));
        }
    }

    /** The full date and time in UTC. A value with no offset is taken to be in the context's zone. */
    record Universal() implements DateFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            TemporalAccessor utc = Dates.inUtc(Dates.of(value, context.zone()), context.zone());
            context.culture().datePatterns().get('F').write(utc, context.culture(), ZoneOffset.UTC, out);
        }
    }

    /** In English and UTC. A value with no offset is taken to be in UTC already. */
    record Invariant(DatePattern pattern) implements DateFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            TemporalAccessor utc = Dates.inUtc(Dates.of(value, ZoneOffset.UTC), ZoneOffset.UTC);
            pattern.write(utc, Culture.of(Locale.US), ZoneOffset.UTC, out);
        }
    }

    /** The date, the time, or both. */
    record RoundTrip(DatePattern date, DatePattern time) implements DateFormat {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            TemporalAccessor moment = Dates.of(value, context.zone());
            boolean hasDate = Dates.parts(moment) != 0;
            if (hasDate) {
                date.write(moment, context.culture(), context.zone(), out);
            }
            if (Dates.time(moment) != null) {
                out.write(hasDate ? "T" : "");
                time.write(moment, context.culture(), context.zone(), out);
            }
        }
    }
}
