package dev.pbars.spring.internal.view;

import dev.pbars.spring.NavigationItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules by which a menu item is shown or hidden: {@code auth}, and {@code role:ADMIN}. */
public final class Audience {
    private static final String SIGNED_IN = "auth";
    private static final String ROLE = "role:";

    private Audience() {}

    /** The rule, unless it is none. */
    public static String checked(String rule) {
        if (!rule.equals(SIGNED_IN) && (role(rule).isEmpty() || role(rule).startsWith("ROLE_"))) {
            throw new IllegalArgumentException("a rule is auth, or a role without ROLE_, such as role:ADMIN");
        }
        return rule;
    }

    static boolean sees(Visitors.@Nullable User user, NavigationItem item) {
        return (item.show().isEmpty() || isAmong(user, item.show())) && !isAmong(user, item.hide());
    }

    private static boolean isAmong(Visitors.@Nullable User user, List<String> rules) {
        return user != null
                && rules.stream()
                        .anyMatch(rule -> rule.equals(SIGNED_IN) || user.roles().contains(role(rule)));
    }

    private static String role(String rule) {
        return rule.startsWith(ROLE) ? rule.substring(ROLE.length()).strip() : "";
    }
}
