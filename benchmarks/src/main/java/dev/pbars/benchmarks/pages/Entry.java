package dev.pbars.benchmarks.pages;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;

/** A row of the {@code report} page. */
public record Entry(String account, String customer, LocalDate booked, BigDecimal amount, BigDecimal balance) {
    /** The width to which the report pads an account with zeros. */
    public static final int ACCOUNT_WIDTH = 10;

    /** Reads a row of the {@code reportMaps} page. */
    public static Entry of(Map<String, Object> columns) {
        return new Entry(
                (String) column(columns, "account"),
                (String) column(columns, "customer"),
                (LocalDate) column(columns, "booked"),
                (BigDecimal) column(columns, "amount"),
                (BigDecimal) column(columns, "balance"));
    }

    private static Object column(Map<String, Object> columns, String name) {
        return Objects.requireNonNull(columns.get(name), name);
    }
}
