package dev.pbars.sample.orders;

import java.math.BigDecimal;
import java.util.Currency;

/** An amount in euros. Templates print it through {@link MoneyConverter}. */
public record Money(BigDecimal amount) {
    static final Currency CURRENCY = Currency.getInstance("EUR");
    static final Money ZERO = new Money(BigDecimal.ZERO);

    Money plus(Money other) {
        return new Money(amount.add(other.amount));
    }

    Money times(int quantity) {
        return new Money(amount.multiply(BigDecimal.valueOf(quantity)));
    }
}
