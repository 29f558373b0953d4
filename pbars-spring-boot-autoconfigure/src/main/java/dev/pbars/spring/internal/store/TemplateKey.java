package dev.pbars.spring.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.load.TemplateNames;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whose template it is, and its name. A null tenant is everyone. */
public record TemplateKey(@Nullable String tenant, String name) {
    public static final String TENANTS_FOLDER = "tenants/";

    private static final int LONGEST_TENANT = 100;
    private static final int LONGEST_NAME = 255;

    /** The key of a template that may be stored. */
    static TemplateKey checked(@Nullable String tenant, String name) {
        String reason = faultOf(Objects.requireNonNull(name, "name"));
        if (reason != null) {
            throw new IllegalArgumentException(quote(name) + " cannot be the name of a stored template: " + reason);
        }
        return new TemplateKey(checkedTenant(tenant), name);
    }

    private static @Nullable String faultOf(String name) {
        if (name.length() > LONGEST_NAME) {
            return "it is longer than " + LONGEST_NAME + " characters";
        }
        // MySQL compares text without its closing spaces.
        String plain = TemplateNames.normalize(name.strip());
        if (plain == null || !UTF_8.newEncoder().canEncode(name)) {
            return "a name, such as mail/welcome.html, has / between its parts, stays inside the root, and holds no"
                    + " backslash, colon, control character or encoded slash";
        }
        if (isInTenantsFolder(plain)) {
            return "the folder " + TENANTS_FOLDER + " is for files. Give the tenant, and the name inside its folder";
        }
        return plain.equals(name) ? null : "write it as " + quote(plain);
    }

    /** In any case, since some file systems ignore it. */
    public static boolean isInTenantsFolder(String name) {
        return name.regionMatches(true, 0, TENANTS_FOLDER, 0, TENANTS_FOLDER.length());
    }

    public static @Nullable String checkedTenant(@Nullable String id) {
        if (id != null && !isTenantId(id)) {
            throw new IllegalArgumentException(quote(id) + " is not a tenant's id. An id has 1 to " + LONGEST_TENANT
                    + " ASCII letters, digits, '_', '-' and inner dots; null stands for no tenant");
        }
        return id;
    }

    /** An id is a folder's name too. This runs for every render, so it uses no regular expression. */
    static boolean isTenantId(String id) {
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            boolean innerDot = c == '.' && i > 0 && i < id.length() - 1;
            if (!((c < 128 && Character.isLetterOrDigit(c)) || c == '_' || c == '-' || innerDot)) {
                return false;
            }
        }
        return !id.isEmpty() && id.length() <= LONGEST_TENANT;
    }

    private static String quote(String text) {
        String start = text.length() > LONGEST_NAME ? text.substring(0, LONGEST_NAME) + "…" : text;
        return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
    }

    @Override
    public String toString() {
        return tenant == null ? "the shared template " + name : "the template " + name + " of the tenant " + tenant;
    }
}
