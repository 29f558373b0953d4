package dev.pbars.internal.format;

import dev.pbars.internal.output.Output;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAccessor;

/** ISO 8601, in the form that both HTML and readers of JSON take. */
enum IsoFormat implements ValueFormat {
    /** Always has seconds, which RFC 3339 needs, and nothing finer than milliseconds, which HTML does not allow. */
    DATE {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            TemporalAccessor moment = Dates.of(value, ZoneOffset.UTC);
            int parts = Dates.parts(moment);
            writeDate(Dates.date(moment), parts, out);
            LocalTime time = Dates.time(moment);
            if (time != null) {
                if (parts != 0) {
                    out.write('T');
                }
                writeTime(time, out);
            }
            ZoneOffset offset = Dates.ownOffset(moment);
            if (offset != null) {
                out.write(offset.getId());
            }
        }
    },

    /** Has one sign, in front, where the JDK gives one to each field. */
    DURATION {
        @Override
        public void write(Object value, FormatContext context, Output out) {
            Duration duration = DurationFormat.duration(value);
            if (duration.isNegative()) {
                out.write('-');
            }
            out.write(duration.toString().replace("-", ""));
        }
    };

    private static void writeDate(LocalDate date, int parts, Output out) {
        if ((parts & Dates.YEAR) != 0) {
            int year = date.getYear();
            if (year < 0 || year > 9999) {
                out.write(year < 0 ? '-' : '+');
            }
            Digits.write(Math.abs(year), 4, out);
        } else if (parts != 0) {
            out.write('-');
        }
        if ((parts & Dates.MONTH) != 0) {
            writeField('-', date.getMonthValue(), out);
        }
        if ((parts & Dates.DAY) != 0) {
            writeField('-', date.getDayOfMonth(), out);
        }
    }

    private static void writeTime(LocalTime time, Output out) {
        Digits.write(time.getHour(), 2, out);
        writeField(':', time.getMinute(), out);
        writeField(':', time.getSecond(), out);
        int millis = time.getNano() / 1_000_000;
        if (millis > 0) {
            out.write('.');
            Digits.write(millis, 3, out);
        }
    }

    private static void writeField(char separator, int value, Output out) {
        out.write(separator);
        Digits.write(value, 2, out);
    }
}
