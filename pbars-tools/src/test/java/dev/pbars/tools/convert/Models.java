package dev.pbars.tools.convert;

import static org.springframework.security.core.authority.AuthorityUtils.createAuthorityList;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.security.authentication.AnonymousAuthenticationToken;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;

/** The same names as ordinary values, as empty ones, as those that Thymeleaf reads as false, as null, and missing. */
public final class Models {
    public enum Size {
        SMALL,
        LARGE
    }

    public record Pet(String name, int age) {}

    public static final class Owner {
        private final String name;

        Owner(String name) {
            this.name = name;
        }

        public String getName() {
            return name;
        }

        public boolean isActive() {
            return name != null;
        }

        public Size getSize() {
            return Size.LARGE;
        }

        public List<Pet> getPets() {
            return name == null ? List.of() : List.of(new Pet("Rex", 7), new Pet("Bo", 2), new Pet(null, 3));
        }
    }

    private Models() {}

    static List<Map<String, Object>> all() {
        Owner owner = new Owner("Ada <&> \"K\"");
        Map<String, Object> full = model("full", "Tom & 'Jerry' <i>x</i>", 7, true, List.of("a", "b", "c"), owner);
        full.putAll(Map.of(
                "price",
                new BigDecimal("1234.565"),
                "ratio",
                5.0,
                "day",
                LocalDate.of(2026, 3, 7),
                "map",
                new TreeMap<>(Map.of("a", 1, "b", 2))));
        full.putAll(Map.of(
                "at",
                LocalDateTime.of(2026, 3, 7, 21, 5),
                "date",
                new Date(1_800_000_000_000L),
                "size",
                Size.SMALL,
                "view",
                "parts"));
        Map<String, Object> empty = model("empty", "", 0, false, List.of(), new Owner(null));
        empty.putAll(Map.of("price", BigDecimal.ZERO, "ratio", 0.25, "map", Map.of()));
        Map<String, Object> rejected = model("rejected", " Off ", -3, true, Arrays.asList("no", null), owner);
        BindingResult errors = new BeanPropertyBindingResult(owner, "owner");
        errors.rejectValue("name", "a", "too <short>");
        errors.rejectValue("name", "b", "taken");
        errors.reject("c", "try again");
        rejected.put(BindingResult.MODEL_KEY_PREFIX + "owner", errors);
        return List.of(full, empty, rejected, model("null", null, null, null, null, null), Map.of("model", "missing"));
    }

    /** An administrator asks for the full model, a user for the empty one, and nobody is signed in for the rest. */
    static Authentication visitor(Map<String, Object> model) {
        UserDetails user =
                switch ((String) model.get("model")) {
                    case "full" -> new User("ada", "", createAuthorityList("ROLE_ADMIN", "read"));
                    case "empty" -> new User("bo", "", createAuthorityList("ROLE_USER"));
                    default -> null;
                };
        return user == null
                ? new AnonymousAuthenticationToken("key", "anonymousUser", createAuthorityList("ROLE_ANONYMOUS"))
                : UsernamePasswordAuthenticationToken.authenticated(user, null, user.getAuthorities());
    }

    private static Map<String, Object> model(
            String model, String name, Integer n, Boolean flag, List<String> list, Owner owner) {
        Map<String, Object> values = new HashMap<>();
        values.put("model", model);
        values.put("name", name);
        values.put("n", n);
        values.put("flag", flag);
        values.put("list", list);
        values.put("owner", owner);
        return values;
    }
}
