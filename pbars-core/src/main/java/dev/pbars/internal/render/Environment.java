package dev.pbars.internal.render;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.internal.format.Culture;
import dev.pbars.internal.format.FormatContext;
import dev.pbars.internal.pipes.Converters;
import dev.pbars.internal.source.Warnings;
import dev.pbars.internal.values.Budget;
import dev.pbars.internal.values.Models;
import dev.pbars.internal.values.ReadableTypes;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all the renders of one compiler share. */
public final class Environment {
    public final CompilerOptions options;
    final Models models;
    public final Converters converters;
    final Locale locale;
    private final Warnings warnings;
    final Set<String> hiddenFromSandbox;
    private final @Nullable ReadableTypes readable;
    private final Limits untrustedLimits;
    private final ReadableTypes untrustedReadable;
    private volatile @Nullable FormatContext formats;

    /** The last three are for templates that a registry does not trust. */
    public Environment(
            CompilerOptions options,
            Warnings warnings,
            Limits untrustedLimits,
            List<Class<?>> untrustedReadable,
            Set<String> hiddenFromSandbox) {
        this.hiddenFromSandbox = hiddenFromSandbox;
        this.options = options;
        this.warnings = warnings;
        this.models = new Models(options.modelAdapters());
        this.converters = new Converters(options.converterSettings(), models);
        this.locale = Objects.requireNonNullElse(
                options.converterSettings().culture(), Locale.getDefault(Locale.Category.FORMAT));
        this.readable = options.sandbox() ? new ReadableTypes(options.readableTypes()) : null;
        this.untrustedLimits = untrustedLimits;
        this.untrustedReadable = new ReadableTypes(untrustedReadable);
    }

    public CompilerOptions options() {
        return options;
    }

    public Models models() {
        return models;
    }

    public Converters converters() {
        return converters;
    }

    public Warnings warnings() {
        return warnings;
    }

    public Limits limits(boolean trusted) {
        return trusted ? options.limits() : untrustedLimits;
    }

    /** Null where there is no sandbox. */
    public @Nullable ReadableTypes readable(boolean trusted) {
        return trusted ? readable : untrustedReadable;
    }

    public Budget newBudget(boolean trusted) {
        return new Budget(limits(trusted), readable(trusted));
    }

    /** Made on first use, since the JDK takes a while to load its time zones and currencies. */
    FormatContext formats() {
        FormatContext known = formats;
        if (known == null) {
            ZoneId zone = options.converterSettings().timeZone();
            known = new FormatContext(Culture.of(locale), zone != null ? zone : ZoneId.systemDefault(), currency());
            formats = known;
        }
        return known;
    }

    private @Nullable Currency currency() {
        Currency set = options.converterSettings().currency();
        try {
            return set != null ? set : Currency.getInstance(locale);
        } catch (IllegalArgumentException localeWithoutCountry) {
            return null;
        }
    }
}
