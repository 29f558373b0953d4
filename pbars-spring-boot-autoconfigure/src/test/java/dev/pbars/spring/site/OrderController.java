package dev.pbars.spring.site;

import java.math.BigDecimal;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** The README's example. */
@Controller
class OrderController {
    @GetMapping("/order")
    String order(Model model) {
        model.addAttribute("customer", "Fish & Chips Ltd");
        model.addAttribute("total", new BigDecimal("1234.5"));
        return "order"; // src/main/resources/templates/order.html
    }
}
