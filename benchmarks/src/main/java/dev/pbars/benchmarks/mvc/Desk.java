package dev.pbars.benchmarks.mvc;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;

/** The models of the two pages that every Spring application has: a list with links and messages, and a form. */
public final class Desk {
    public enum Status {
        OPEN,
        PAID,
        SHIPPED
    }

    public record Customer(long id, String name) {}

    public record Order(long id, String number, Customer customer, Status status, LocalDate placed, BigDecimal total) {}

    public record Contact(String firstName, String lastName, String email, String phone, String street, String city) {}

    public record Link(String label, String href) {}

    /** The same as {@code pbars.navigation.main}. */
    public static final List<Link> MENU = List.of(
            new Link("Orders", "/orders"),
            new Link("Customers", "/customers"),
            new Link("Reports", "/reports"),
            new Link("Settings", "/settings"));

    private static final List<String> NAMES =
            List.of("Harbour Tools", "Fish & Chips Ltd", "Müller GmbH", "O'Neil Freight", "Northwind");

    private Desk() {}

    static Map<String, Object> model(String page) {
        return page.equals("list")
                ? Map.of("orders", IntStream.range(0, 25).mapToObj(Desk::order).toList())
                : rejectedForm();
    }

    private static Order order(int row) {
        return new Order(
                10_400 + row,
                "SO-" + (10_400 + row),
                new Customer(70 + row % NAMES.size(), NAMES.get(row % NAMES.size())),
                Status.values()[row % 3],
                LocalDate.of(2026, 1, 5).plusDays(11L * row),
                BigDecimal.valueOf(1999 + 73_117L * row, 2));
    }

    private static Map<String, Object> rejectedForm() {
        var contact = new Contact("Ada", "King", "ada@", "020 7946 0000", "12 St James's Square", "London");
        BindingResult errors = new BeanPropertyBindingResult(contact, "contact");
        errors.rejectValue("email", "Email");
        return errors.getModel();
    }
}
