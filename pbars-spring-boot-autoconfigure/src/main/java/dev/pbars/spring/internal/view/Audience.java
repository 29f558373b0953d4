package dev.pbars.spring.internal.view;

import dev.pbars.spring.NavigationItem;
import dev.pbars.spring.internal.pipes.AllowedPipe;
import dev.pbars.spring.internal.pipes.UrlText;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The rules by which a menu item is shown or hidden: {@code auth}, {@code allowed} and {@code role:ADMIN}. */
public final class Audience {
    private static final String SIGNED_IN = "auth";
    private static final String ALLOWED = "allowed";
    private static final String ROLE = "role:";

    private Audience() {}

    /** The rule, unless it is none. */
    public static String checked(String rule) {
        if (!rule.equals(SIGNED_IN)
                && !rule.equals(ALLOWED)
                && (role(rule).isEmpty() || role(rule).startsWith("ROLE_"))) {
            throw new IllegalArgumentException("a rule is auth, allowed, or a role without ROLE_, such as role:ADMIN");
        }
        return rule;
    }

    static boolean sees(Supplier<Visitors.@Nullable User> user, AllowedPipe.Access access, NavigationItem item) {
        return (item.show().isEmpty() || isAmong(item.show(), user.get(), access, item))
                && (item.hide().isEmpty() || !isAmong(item.hide(), user.get(), access, item));
    }

    private static boolean isAmong(
            List<String> rules, Visitors.@Nullable User user, AllowedPipe.Access access, NavigationItem item) {
        for (String rule : rules) {
            if (rule.equals(ALLOWED)
                    ? mayFollow(item.href(), access)
                    : user != null && (rule.equals(SIGNED_IN) || user.roles().contains(role(rule)))) {
                return true;
            }
        }
        return false;
    }

    /** The application's rules say nothing of a link that leaves it. */
    private static boolean mayFollow(@Nullable String href, AllowedPipe.Access access) {
        return href == null || !UrlText.isRooted(href) || access.allows("GET", UrlText.legal(UrlText.path(href)));
    }

    private static String role(String rule) {
        return rule.startsWith(ROLE) ? rule.substring(ROLE.length()).strip() : "";
    }
}
