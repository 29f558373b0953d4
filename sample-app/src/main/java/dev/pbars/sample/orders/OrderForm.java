package dev.pbars.sample.orders;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.NullUnmarked;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.DateTimeFormat.ISO;

/** What a clerk types. The quantities are by product id. Whatever was left empty may be null. */
@NullUnmarked
record OrderForm(
        @NotNull Shop shop,
        @NotNull Long customerId,
        @NotBlank @Email @Size(max = 200) String email,
        @NotNull @DateTimeFormat(iso = ISO.DATE) LocalDate delivery,
        @NotNull Status status,
        boolean express,
        @NotNull @Size(max = 500) String note,
        Map<Long, @Min(0) @Max(999) Integer> quantities) {

    OrderForm {
        quantities = Objects.requireNonNullElse(quantities, Map.of());
    }

    static OrderForm blank() {
        return new OrderForm(Shop.HARBOUR, null, "", null, Status.OPEN, false, "", Map.of());
    }

    static OrderForm of(Order order) {
        return new OrderForm(
                order.shop(),
                order.customer().id(),
                order.email(),
                order.delivery(),
                order.status(),
                order.express(),
                order.note(),
                order.lines().stream().collect(Collectors.toMap(Order.Line::productId, Order.Line::quantity)));
    }

    int quantityOf(Product product) {
        return Objects.requireNonNullElse(quantities.get(product.id()), 0);
    }
}
