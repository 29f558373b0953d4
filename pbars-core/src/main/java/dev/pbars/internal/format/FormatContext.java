package dev.pbars.internal.format;

import java.time.ZoneId;
import java.util.Currency;
import org.jspecify.annotations.Nullable;

/** What a render brings to a format. Without a currency, {@code C} is a fault. */
public record FormatContext(
        Culture culture, ZoneId zone, @Nullable Currency currency) {}
