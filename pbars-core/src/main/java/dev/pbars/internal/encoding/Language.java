package dev.pbars.internal.encoding;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a template writes, which decides how its values are encoded. */
public enum Language {
    NONE,
    /** Also SVG and XHTML, since browsers run script in them. */
    HTML,
    XML,
    JSON,
    CSV;

    /** Script, CSS and server pages are not here: a browser may run them, and unknown never means unencoded. */
    private static final Set<String> UNENCODED = Set.of(
            "txt",
            "text",
            "log",
            "adoc",
            "rst",
            "java",
            "kt",
            "kts",
            "groovy",
            "gradle",
            "scala",
            "cs",
            "fs",
            "vb",
            "c",
            "h",
            "cc",
            "cpp",
            "hpp",
            "go",
            "rs",
            "swift",
            "dart",
            "py",
            "rb",
            "ts",
            "sql",
            "proto",
            "graphql",
            "sh",
            "bat",
            "ps1",
            "properties",
            "yaml",
            "yml",
            "toml",
            "ini",
            "conf",
            "cfg",
            "env",
            "tf");

    /** Whether the extension names a language; any other template is taken for HTML. */
    public static boolean isKnownExtension(String templateName) {
        return ofExtension(extensionOf(templateName)) != null;
    }

    static @Nullable Language ofExtension(String extension) {
        return switch (extension) {
            case "html", "htm", "md", "svg", "xhtml" -> HTML;
            case "xml", "rss", "atom" -> XML;
            case "json" -> JSON;
            case "csv" -> CSV;
            default -> UNENCODED.contains(extension) ? NONE : null;
        };
    }

    /** In lower case, and empty when there is none. */
    static String extensionOf(String templateName) {
        int dot = templateName.lastIndexOf('.');
        return dot > templateName.lastIndexOf('/')
                ? templateName.substring(dot + 1).toLowerCase(Locale.ROOT)
                : "";
    }
}
