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
    CSV,
    JAVASCRIPT,
    CSS;

    /** Server pages are not here: a browser may run what they write, and unknown never means unencoded. */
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

    /** Whether the extension, with its dot, names a language; any other template is taken for HTML. */
    public static boolean isKnownExtension(String extension) {
        return ofExtension(extension) != null;
    }

    public static @Nullable Language ofExtension(String extension) {
        String word = extension.isEmpty() ? "" : extension.substring(1).toLowerCase(Locale.ROOT);
        return switch (word) {
            case "html", "htm", "md", "svg", "xhtml" -> HTML;
            case "xml", "rss", "atom" -> XML;
            case "json" -> JSON;
            case "csv" -> CSV;
            case "js", "mjs", "cjs" -> JAVASCRIPT;
            case "css" -> CSS;
            default -> UNENCODED.contains(word) ? NONE : null;
        };
    }
}
