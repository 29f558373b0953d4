package dev.pbars.spring.site;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import java.time.LocalDate;
import java.util.List;
import org.springframework.format.annotation.DateTimeFormat;

/** A form as a record. */
public record Owner(
        @NotBlank(message = "Needed") String name,
        @Email(message = "Not an address") String email,
        String password,
        int age,
        @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate born,
        boolean active,
        Size size,
        List<Size> sizes,
        String notes,
        @Valid Address address,
        List<Pet> pets) {
    public enum Size {
        SMALL,
        LARGE
    }

    public record Address(@NotBlank(message = "Needed") String city, Integer floor) {}

    public record Pet(long id, String name) {}

    public static Owner ada() {
        return new Owner(
                "Ada",
                "ada@example.org",
                "s3cret",
                36,
                LocalDate.of(1815, 12, 10),
                true,
                Size.LARGE,
                List.of(Size.SMALL),
                "\nTwo",
                new Address("London", 2),
                List.of(new Pet(7, "Rex"), new Pet(8, "Tom")));
    }
}
