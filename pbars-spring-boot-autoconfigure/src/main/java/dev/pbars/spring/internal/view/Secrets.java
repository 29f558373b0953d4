package dev.pbars.spring.internal.view;

import dev.pbars.internal.values.JavaTypes;
import dev.pbars.internal.values.ValueKind;
import java.security.Key;
import java.time.temporal.Temporal;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells credentials and tokens from the rest of a principal: by name, by type and by value.
 *
 * @param texts the password and the token of this very user, under whatever name they turn up
 */
record Secrets(Set<String> texts) {
    private static final List<String> WORDS = List.of(
            "password",
            "passwd",
            "passphrase",
            "passcode",
            "secret",
            "credential",
            "token",
            "apikey",
            "privatekey",
            "accesskey",
            "signingkey",
            "recoverycode",
            "backupcode",
            "sessionid",
            "bearer");
    private static final List<String> ENDINGS = List.of("hash", "pwd", "salt", "jwt", "otp");

    /** Whether nothing may be shown of a property of that name and type. A flag or a date gives no secret away. */
    static boolean isSecret(String name, Class<?> type) {
        if (type == boolean.class
                || type == Boolean.class
                || type.isEnum()
                || Temporal.class.isAssignableFrom(type)
                || Date.class.isAssignableFrom(type)) {
            return false;
        }
        String letters =
                name.toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace("secretar", "");
        return WORDS.stream().anyMatch(letters::contains) || ENDINGS.stream().anyMatch(letters::endsWith);
    }

    boolean isSecret(@Nullable Object value) {
        if (value == null || (ValueKind.of(value.getClass()) == ValueKind.PLAIN && !(value instanceof CharSequence))) {
            return false;
        } else if (value instanceof CharSequence) {
            return texts.contains(value.toString());
        }
        // OAuth 2 is known by name, since it may be absent.
        return value instanceof Key
                || value instanceof char[]
                || JavaTypes.supertypes(value.getClass()).stream()
                        .anyMatch(
                                type -> type.getName().equals("org.springframework.security.oauth2.core.OAuth2Token"));
    }
}
