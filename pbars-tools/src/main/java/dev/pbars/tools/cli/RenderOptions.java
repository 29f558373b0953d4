package dev.pbars.tools.cli;

import dev.pbars.Renderer;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.IllformedLocaleException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What a request would tell a render. */
final class RenderOptions {
    @Option(
            names = "--locale",
            paramLabel = "TAG",
            converter = LocaleTag.class,
            description = "The language of messages, numbers and dates, such as de-AT.")
    @Nullable
    Locale locale;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            converter = ZoneName.class,
            description = "The zone that instants are shown in, such as Europe/Vienna.")
    @Nullable
    ZoneId timeZone;

    Renderer applyTo(Renderer renderer) {
        Renderer localized = locale == null ? renderer : renderer.withLocale(locale);
        return timeZone == null ? localized : localized.withTimeZone(timeZone);
    }

    static final class LocaleTag implements ITypeConverter<Locale> {
        @Override
        public Locale convert(String tag) {
            try {
                return new Locale.Builder()
                        .setLanguageTag(tag.replace('_', '-'))
                        .build();
            } catch (IllformedLocaleException e) {
                throw new TypeConversionException("'" + tag + "' is no language tag, such as de-AT");
            }
        }
    }

    static final class ZoneName implements ITypeConverter<ZoneId> {
        @Override
        public ZoneId convert(String name) {
            try {
                return ZoneId.of(name);
            } catch (DateTimeException e) {
                throw new TypeConversionException("'" + name + "' is no time zone, such as Europe/Vienna");
            }
        }
    }
}
