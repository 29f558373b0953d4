package dev.pbars.spring.internal.bundles;

import dev.pbars.spring.internal.files.StaticFiles;
import dev.pbars.spring.internal.settings.SetupException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One entry of {@code pbars.assets.bundles}, such as {@code js.app: /js/b.js, /js/}. */
record Recipe(Kind kind, String name, List<String> sources) {
    private static final Pattern KEY = Pattern.compile("(js|css|svg)\\.([\\w.-]+)");

    /** What the sources are. */
    enum Kind {
        JS("js", "text/javascript"),
        CSS("css", "text/css"),
        SVG("css", "text/css");

        final String bundleExtension;
        final String contentType;

        Kind(String bundleExtension, String contentType) {
            this.bundleExtension = bundleExtension;
            this.contentType = contentType;
        }

        String sourceExtension() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Recipe of(String key, List<String> sources) {
        Matcher parts = KEY.matcher(key);
        if (!parts.matches()) {
            throw new SetupException(
                    "The property pbars.assets.bundles." + key + " names no kind of bundle.",
                    "Call it js.NAME, css.NAME or svg.NAME, with letters, digits, dots and dashes in the name.");
        }
        Recipe recipe = new Recipe(Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT)), parts.group(2), sources);
        if (sources.isEmpty()) {
            throw recipe.mistake("it needs a source");
        }
        return recipe;
    }

    /** The name that templates use, such as {@code app.js}. */
    String fileName() {
        return name + "." + kind.bundleExtension;
    }

    /** Under {@code /js/} or {@code /css/}, which an application's security rules tend to leave open already. */
    String path(String hash) {
        return "/" + kind.bundleExtension + "/bundles/" + name + "-" + hash + "." + kind.bundleExtension;
    }

    /** The paths of its files in order, each once. */
    List<String> files(StaticFiles files) {
        Set<String> paths = new LinkedHashSet<>();
        String extension = "." + kind.sourceExtension();
        for (String source : sources) {
            List<String> found = files.resolve(source)
                    .map(List::of)
                    .orElseGet(() -> files.below(source).stream()
                            .filter(path -> path.endsWith(extension))
                            .toList());
            if (found.isEmpty()) {
                throw mistake(
                        source + " is no static file, and no folder with a " + extension + " file. Looked in " + files);
            }
            paths.addAll(found);
        }
        return List.copyOf(paths);
    }

    SetupException mistake(String reason) {
        return SetupException.badProperty(
                "pbars.assets.bundles." + kind.sourceExtension() + "." + name, String.join(", ", sources), reason);
    }
}
