package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Entry;
import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The JDK's formatters, made once, with which the peers write the report. */
public final class JdkFormats {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("dd MMM yyyy", Locale.US);

    // A NumberFormat cannot be shared between threads.
    private static final ThreadLocal<NumberFormat> MONEY =
            ThreadLocal.withInitial(() -> NumberFormat.getCurrencyInstance(Locale.US));

    private JdkFormats() {}

    public static String money(BigDecimal amount) {
        return MONEY.get().format(amount);
    }

    public static String date(LocalDate date) {
        return DATE.format(date);
    }

    public static String pad(String account) {
        return "0".repeat(Math.max(0, Entry.ACCOUNT_WIDTH - account.length())) + account;
    }
}
