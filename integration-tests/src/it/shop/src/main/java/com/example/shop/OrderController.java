package com.example.shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

/** A form of nested records, rows and a map. */
@Controller
class OrderController {
    private static final Order ORDER = new Order(
            new Buyer("ada@example.com"),
            List.of(new Row("Rope", 2), new Row("Nuts", 1200)),
            Map.of("door", "green"),
            LocalTime.of(14, 30),
            LocalDateTime.of(2027, 3, 1, 9, 15),
            "sea");

    record Buyer(@Email String email) {}

    record Row(String item, int count) {}

    record Order(
            @Valid Buyer buyer,
            List<Row> rows,
            Map<String, String> notes,
            LocalTime callAt,
            @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm") LocalDateTime due,
            String by) {}

    @GetMapping("/order")
    String show(Model model) {
        model.addAttribute("order", ORDER);
        return "order";
    }

    @PostMapping("/order")
    String save(@Valid Order order, BindingResult result, Model model) {
        model.addAttribute("unchanged", ORDER.equals(order));
        return "order";
    }
}
