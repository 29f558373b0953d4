package com.example.shop;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Date;
import java.util.Map;
import org.springframework.core.convert.converter.Converter;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;

@Controller
class DeliveryController {
    enum State {
        ON_HOLD;

        @Override
        public String toString() {
            return "On hold";
        }
    }

    enum Carrier {
        FERRY
    }

    @Component
    static class CarrierConverter implements Converter<Carrier, String> {
        @Override
        public String convert(Carrier carrier) {
            return "c" + carrier.ordinal();
        }
    }

    record Delivery(int id, State state, LocalDate due) {}

    @GetMapping("/delivery")
    String delivery(Model model) {
        model.addAttribute("delivery", new Delivery(7, State.ON_HOLD, LocalDate.of(2027, 3, 1)));
        model.addAttribute("filter", Map.of("by", "sea"));
        return "delivery";
    }

    @GetMapping("/tracking")
    String tracking(Model model, @RequestParam(defaultValue = "/products") String back) {
        Instant left = Instant.parse("2027-03-01T23:30:00Z");
        model.addAttribute("left", left);
        model.addAttribute("leftAsDate", Date.from(left));
        model.addAttribute("carrier", Carrier.FERRY);
        model.addAttribute("back", back);
        return "tracking";
    }

    @GetMapping("/delivery/written")
    String afterTheWriter(Model model, HttpServletResponse response) throws IOException {
        response.getWriter();
        return delivery(model);
    }
}
