package dev.pbars.internal.load;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The spelling of template names. */
public final class TemplateNames {
    /** The name of a template that was compiled without one. */
    public static final String INLINE = "<inline>";

    private static final int LONGEST = 1024;

    /** A registry that builds URLs would decode these into a dot, a slash, a colon or a further escape. */
    private static final List<String> ENCODED = List.of("%2e", "%2f", "%5c", "%3a", "%25", "%00");

    private TemplateNames() {}

    /** The plain name from the root, or null for one that leaves the root or that no template may have. */
    public static @Nullable String normalize(String name) {
        if (name.length() > LONGEST || hasForbiddenCharacter(name)) {
            return null;
        }
        Deque<String> parts = new ArrayDeque<>();
        for (String part : name.split("/", -1)) {
            if (part.equals("..")) {
                if (parts.pollLast() == null) {
                    return null;
                }
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return parts.isEmpty() || name.endsWith("/") ? null : String.join("/", parts);
    }

    private static boolean hasForbiddenCharacter(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c == '\\' || c == ':' || Character.isISOControl(c)) {
                return true;
            }
            if (c == '%'
                    && i + 3 <= name.length()
                    && ENCODED.contains(name.substring(i, i + 3).toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    /** Like {@link #normalize}, for a name that {@code caller} wrote. */
    public static @Nullable String resolve(String caller, String name) {
        return normalize(name.startsWith("./") || name.startsWith("../") ? folder(caller) + name : name);
    }

    /** Up to and including the last slash. */
    public static String folder(String name) {
        return name.substring(0, name.lastIndexOf('/') + 1);
    }

    public static String fileName(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** With its dot; empty when there is none. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') ? name.substring(dot) : "";
    }

    public static boolean isMarkdown(String name) {
        return extension(name).equalsIgnoreCase(".md");
    }

    /** Whether the template can have a header and a layout. */
    public static boolean isPage(String name) {
        String extension = extension(name);
        return extension.equalsIgnoreCase(".html") || extension.equalsIgnoreCase(".htm") || isMarkdown(name);
    }
}
