package com.example.shop;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.ResponseBody;

/** A form whose fields each need care to come back as they were. */
@Controller
class QuoteController {
    private static final List<Country> COUNTRIES = List.of(new Country("AT", "Austria"), new Country("DE", "Germany"));
    private static final Quote QUOTE = new Quote(
            "Ada", new BigDecimal("19.99"), LocalDate.of(1985, 2, 3), COUNTRIES.get(1), Speed.NEXT_DAY, false, "a < b");

    record Country(String code, String name) {}

    @Component
    static class CountryConverter implements Converter<String, Country> {
        @Override
        public Country convert(String code) {
            return COUNTRIES.stream()
                    .filter(country -> country.code().equals(code))
                    .findFirst()
                    .orElseThrow();
        }
    }

    enum Speed {
        NEXT_DAY;

        @Override
        public String toString() {
            return "Next day";
        }
    }

    record Quote(
            @BindParam("nick-name") String nickName,
            @NumberFormat(pattern = "#,##0.00") BigDecimal price,
            LocalDate since,
            Country country,
            Speed speed,
            boolean gift,
            String note) {}

    @GetMapping("/quote")
    String show(Model model) {
        model.addAttribute("quote", QUOTE);
        model.addAttribute("countries", COUNTRIES);
        return "quote";
    }

    @GetMapping("/quote/country")
    String country(Model model) {
        model.addAttribute("quote", QUOTE);
        return "quote-country";
    }

    @PutMapping("/quote")
    @ResponseBody
    String save(Quote quote) {
        return quote.equals(QUOTE) ? "unchanged" : quote.toString();
    }
}
