package dev.pbars.sample.orders;

import java.time.LocalDate;
import java.util.List;

/** An order with all that its invoice and its confirmation mail show. */
public record Order(
        long id,
        Shop shop,
        Customer customer,
        String email,
        LocalDate delivery,
        Status status,
        boolean express,
        String note,
        List<Line> lines) {
    /** A quantity of one product. */
    public record Line(long productId, String product, Money price, int quantity) {
        public Money total() {
            return price.times(quantity);
        }
    }

    public Money total() {
        return lines.stream().map(Line::total).reduce(Money.ZERO, Money::plus);
    }
}
