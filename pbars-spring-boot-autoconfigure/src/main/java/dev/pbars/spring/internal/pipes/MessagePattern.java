package dev.pbars.spring.internal.pipes;

import dev.pbars.PipeContext;
import java.text.ChoiceFormat;
import java.text.DateFormat;
import java.text.FieldPosition;
import java.text.Format;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A message in one locale. {@link MessageFormat} reads its pattern, and this fills it in the same way, but for dates and
 * times: each element gets the form of its value that it needs, and shows it in the render's zone.
 */
final class MessagePattern {
    /** The numbers below this have no grouping in any locale. */
    private static final int SMALL = 1000;

    /** Such as {@code {0,date,long}}, and the text before it. */
    private record Element(
            String before, int argument, @Nullable Format format) {}

    private record Parsed(List<Element> elements, String end, NumberFormat numbers, boolean hasAsciiDigits) {}

    private final String source;
    private final Locale locale;

    /** The texts of its choices that have elements of their own. */
    private final Map<String, MessagePattern> choices = new ConcurrentHashMap<>(0);

    /** Made on first use, since a message that takes no arguments need be no pattern at all. */
    private volatile @Nullable Parsed parsed;

    MessagePattern(String source, Locale locale) {
        this.source = source;
        this.locale = locale;
    }

    Locale locale() {
        return locale;
    }

    /** The message for no arguments, which Spring gives as it is written. */
    String source() {
        return source;
    }

    /** What {@code MessageFormat} is given for a value: it needs numbers and Dates, and of others knows only toString(). */
    static Object plain(@Nullable Object value, PipeContext context) {
        return value instanceof Number || value instanceof Date ? value : context.toText(value);
    }

    /** False too for a pattern in another syntax, such as ICU's. */
    boolean formatsMoments() {
        try {
            for (Element element : parsed().elements()) {
                if (element.format() instanceof DateFormat) {
                    return true;
                } else if (element.format() instanceof ChoiceFormat choice) {
                    for (Object text : choice.getFormats()) {
                        if (new MessagePattern(text.toString(), locale).formatsMoments()) {
                            return true;
                        }
                    }
                }
            }
            return false;
        } catch (IllegalArgumentException notThisSyntax) {
            return false;
        }
    }

    String format(@Nullable Object[] values, PipeContext context) {
        if (values.length == 0) {
            return source;
        }
        Parsed pattern = parsed();
        StringBuilder text = new StringBuilder(source.length() + 16 * values.length);
        for (Element element : pattern.elements()) {
            text.append(element.before());
            if (element.argument() >= values.length) {
                text.append('{').append(element.argument()).append('}');
            } else if (element.format() == null) {
                text.append(unformatted(values[element.argument()], pattern, context));
            } else {
                text.append(formatted(element.format(), values[element.argument()], values, context));
            }
        }
        return text.append(pattern.end()).toString();
    }

    private String unformatted(@Nullable Object value, Parsed pattern, PipeContext context) {
        if (value instanceof Integer whole && whole >= 0 && whole < SMALL && pattern.hasAsciiDigits()) {
            return whole.toString();
        } else if (value instanceof Number) {
            return locked(pattern.numbers(), value);
        }
        return value instanceof Date
                ? DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, locale)
                        .format(value)
                : context.toText(value);
    }

    private String formatted(Format format, @Nullable Object value, @Nullable Object[] values, PipeContext context) {
        if (format instanceof DateFormat shared && value != null) {
            TimeZone zone = TimeZone.getTimeZone(context.timeZone());
            Object date = Moments.isOne(value) ? Moments.inZone(value, zone) : plain(value, context);
            synchronized (shared) {
                shared.setTimeZone(zone);
                return shared.format(date);
            }
        }
        String text = locked(format, plain(value, context));
        return format instanceof ChoiceFormat && text.indexOf('{') >= 0
                ? choices.computeIfAbsent(text, chosen -> new MessagePattern(chosen, locale))
                        .format(values, context)
                : text;
    }

    private static String locked(Format format, Object value) {
        synchronized (format) {
            return format.format(value);
        }
    }

    private Parsed parsed() {
        Parsed known = parsed;
        if (known == null) {
            known = parse();
            parsed = known;
        }
        return known;
    }

    /** {@code MessageFormat} tells neither its texts nor its indexes, so it is run once with a probe in each element. */
    @SuppressWarnings("JdkObsolete") // A Format writes only to a StringBuffer.
    private Parsed parse() {
        MessageFormat message = new MessageFormat(source, locale);
        Format[] formats = message.getFormats();
        int count = message.getFormatsByArgumentIndex().length;
        StringBuffer text = new StringBuffer();
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < formats.length; i++) {
            message.setFormat(i, new Probe(text, formats[i], elements));
        }
        message.format(IntStream.range(0, count).boxed().toArray(), text, null);
        NumberFormat numbers = NumberFormat.getInstance(locale);
        return new Parsed(
                List.copyOf(elements),
                text.toString(),
                numbers,
                numbers.format(SMALL - 1).equals("999"));
    }

    /** Takes the text so far, and notes the argument, whose value is its own index. */
    @SuppressWarnings({"serial", "JdkObsolete"})
    private static final class Probe extends Format {
        private final StringBuffer text;
        private final @Nullable Format format;
        private final List<Element> elements;

        Probe(StringBuffer text, @Nullable Format format, List<Element> elements) {
            this.text = text;
            this.format = format;
            this.elements = elements;
        }

        @Override
        public StringBuffer format(Object index, StringBuffer result, FieldPosition position) {
            elements.add(new Element(text.toString(), (Integer) index, format));
            text.setLength(0);
            return result;
        }

        @Override
        public Object parseObject(String source, ParsePosition position) {
            throw new UnsupportedOperationException();
        }
    }
}
