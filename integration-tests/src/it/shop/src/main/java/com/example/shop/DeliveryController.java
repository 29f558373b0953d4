package com.example.shop;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class DeliveryController {
    enum State {
        ON_HOLD;

        @Override
        public String toString() {
            return "On hold";
        }
    }

    record Delivery(int id, State state, LocalDate due) {}

    @GetMapping("/delivery")
    String delivery(Model model) {
        model.addAttribute("delivery", new Delivery(7, State.ON_HOLD, LocalDate.of(2027, 3, 1)));
        model.addAttribute("filter", Map.of("by", "sea"));
        return "delivery";
    }

    @GetMapping("/delivery/written")
    String afterTheWriter(Model model, HttpServletResponse response) throws IOException {
        response.getWriter();
        return delivery(model);
    }
}
