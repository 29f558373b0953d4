package dev.pbars.spring.site;

import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.springframework.core.convert.converter.Converter;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.format.annotation.NumberFormat;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Shows the form object that a test gives it, and keeps the one that comes back. */
@Controller
public class Specimens {
    public static final List<Country> COUNTRIES =
            List.of(new Country("AT", "Austria"), new Country("DE", "Germany"), new Country("SE", "Sweden"));

    public volatile Object shown;
    public volatile BindingResult received;

    /** Nothing prints it as its code. */
    public record Country(String code, String name) {}

    @Component
    static class CountryConverter implements Converter<String, Country> {
        @Override
        public Country convert(String code) {
            return COUNTRIES.stream()
                    .filter(country -> country.code().equals(code))
                    .findFirst()
                    .orElse(null);
        }
    }

    /** Its text is not its name. */
    public enum Tone {
        LIGHT_BLUE,
        DARK_RED {};

        @Override
        public String toString() {
            return this == LIGHT_BLUE ? "Light blue" : "Dark red";
        }
    }

    /** The application reads it by its number, and has nothing that prints that. */
    public enum Grade {
        GOOD,
        POOR;

        public int getNumber() {
            return ordinal() + 1;
        }
    }

    @Component
    static class GradeConverter implements Converter<String, Grade> {
        @Override
        public Grade convert(String number) {
            return number.isEmpty() ? null : Grade.values()[Integer.parseInt(number) - 1];
        }
    }

    public record Row(
            String text,

            @BindParam("nick-name") @NotBlank(message = "Needed")
            String nickName,

            boolean flag,
            int count,
            @BindParam("the-size") Long size,
            @NumberFormat(pattern = "#,##0") Integer grouped,
            Double ratio,
            Float weight,
            BigDecimal amount,
            @NumberFormat(pattern = "#,##0.00") BigDecimal price,
            @NumberFormat(style = NumberFormat.Style.NUMBER) Double measure,

            @NumberFormat(style = NumberFormat.Style.PERCENT)
            BigDecimal share,

            LocalDate day,
            @DateTimeFormat(iso = DateTimeFormat.ISO.DATE) LocalDate isoDay,
            @DateTimeFormat(pattern = "yyyy-dd-MM") LocalDate swappedDay,

            @DateTimeFormat(pattern = "dd.MM.yyyy", fallbackPatterns = "d/M/yyyy")
            LocalDate strictDay,

            @DateTimeFormat(style = "L-") LocalDate longDay,
            LocalTime time,
            LocalDateTime moment,
            @DateTimeFormat(pattern = "dd.MM.yyyy HH:mm") LocalDateTime patternMoment,
            YearMonth month,
            Instant instant,
            OffsetDateTime offset,
            @DateTimeFormat(pattern = "yyyy-MM-dd") Date oldDay,
            @DateTimeFormat(pattern = "dd.MM.yyyy") Date germanOldDay,
            UUID key,
            Tone tone,
            Grade grade,
            Country country,
            List<Tone> tones,
            List<Country> countries) {}

    public record Sheet(
            @Valid @BindParam("main-row") Row main,
            List<Row> rows,
            Map<String, Row> named,
            List<BigDecimal> prices,
            @DateTimeFormat(pattern = "dd.MM.yyyy") Map<String, LocalDate> days) {}

    /** A bean, whose elements Spring converts by the annotation of their list. */
    public static class Ledger {
        @NumberFormat(pattern = "#,##0.00")
        private List<BigDecimal> prices;

        private Map<String, LocalDate> days;
        private Country country;

        public List<BigDecimal> getPrices() {
            return prices;
        }

        public void setPrices(List<BigDecimal> prices) {
            this.prices = prices;
        }

        public Map<String, LocalDate> getDays() {
            return days;
        }

        public void setDays(Map<String, LocalDate> days) {
            this.days = days;
        }

        public Country getCountry() {
            return country;
        }

        public void setCountry(Country country) {
            this.country = country;
        }
    }

    @GetMapping({"/sheet", "/ledger"})
    String show(@RequestParam String view, Model model) {
        model.addAttribute("form", Objects.requireNonNull(shown));
        return view(view, model);
    }

    @PostMapping("/sheet")
    String sheet(
            @RequestParam String view, @Valid @ModelAttribute("form") Sheet form, BindingResult result, Model model) {
        received = result;
        return view(view, model);
    }

    @PostMapping("/ledger")
    String ledger(@RequestParam String view, @ModelAttribute("form") Ledger form, BindingResult result, Model model) {
        received = result;
        return view(view, model);
    }

    private static String view(String view, Model model) {
        model.addAllAttributes(
                Map.of("countries", COUNTRIES, "tones", List.of(Tone.values()), "grades", List.of(Grade.values())));
        return view;
    }

    @DeleteMapping("/sheet")
    @ResponseBody
    String delete() {
        return "deleted";
    }
}
