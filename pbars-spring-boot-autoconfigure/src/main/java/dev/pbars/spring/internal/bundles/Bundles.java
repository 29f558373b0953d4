package dev.pbars.spring.internal.bundles;

import dev.pbars.spring.internal.files.StaticFiles;
import dev.pbars.spring.internal.settings.AssetProperties;
import dev.pbars.spring.internal.settings.SetupException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The application's bundles. All are built at start-up, and in development mode again for each use. */
final class Bundles {
    private static final Log LOG = LogFactory.getLog(Bundles.class);

    private final StaticFiles files;
    private final boolean dev;
    private final boolean minify;
    private final @Nullable ClassLoader libraries;
    private final Map<String, Recipe> recipes = new TreeMap<>();
    private final Map<String, Bundle> built = new HashMap<>();

    Bundles(AssetProperties assets, StaticFiles files, boolean dev, @Nullable ClassLoader libraries) {
        this.libraries = libraries;
        this.files = files;
        this.dev = dev;
        this.minify = assets.minify() && !dev;
        assets.bundles().forEach((key, sources) -> {
            Recipe recipe = Recipe.of(key, sources);
            if (recipes.put(recipe.fileName(), recipe) != null) {
                throw recipe.mistake("another bundle is called " + recipe.fileName() + " too");
            }
            built.put(recipe.fileName(), build(recipe));
        });
    }

    /** By the name that templates use. */
    Map<String, Recipe> recipes() {
        return recipes;
    }

    Bundle current(Recipe recipe) {
        return dev ? build(recipe) : Objects.requireNonNull(built.get(recipe.fileName()));
    }

    /** The path below Spring MVC's servlet. */
    String servedAt(Recipe recipe, String hash) {
        return files.servedAt(recipe.path(hash));
    }

    private Bundle build(Recipe recipe) {
        try {
            List<String> paths = recipe.files(files);
            return new Bundle(
                    switch (recipe.kind()) {
                        case JS -> Scripts.join(read(paths), this::finishScript);
                        case CSS -> new StyleSheets(files, recipe.path("")).join(paths, this::finishStyles);
                        case SVG -> IconSheet.of(read(paths));
                    });
        } catch (IllegalArgumentException | UncheckedIOException e) {
            throw recipe.mistake(String.valueOf(e.getMessage()));
        }
    }

    private List<Piece> read(List<String> paths) {
        return paths.stream().map(path -> Piece.read(path, files)).toList();
    }

    private String finishScript(Piece script) {
        if (!minify || script.path().endsWith(".min.js")) {
            return script.text();
        }
        requireLibrary("com.google.javascript.jscomp.Compiler", "com.google.javascript:closure-compiler", script);
        return minified(script, ScriptMinifier::minify);
    }

    private String finishStyles(Piece sheet) {
        if (!minify || sheet.path().endsWith(".min.css")) {
            return sheet.text();
        }
        requireLibrary("com.helger.css.reader.CSSReader", "com.helger:ph-css", sheet);
        return minified(sheet, StyleMinifier::minify);
    }

    private void requireLibrary(String type, String coordinates, Piece file) {
        if (!ClassUtils.isPresent(type, libraries)) {
            throw new SetupException(
                    "pbars.assets.minify is on, but the library that would minify " + file.path() + " is missing.",
                    "Add the dependency " + coordinates + ", or turn the property off.");
        }
    }

    /** Browsers learn new syntax sooner than the libraries do, and a file that uses some must still work. */
    private static String minified(Piece file, Function<Piece, String> minifier) {
        try {
            return minifier.apply(file);
        } catch (RuntimeException e) {
            LOG.warn(file.path() + " goes into its bundle unminified: " + e.getMessage());
            return file.text();
        }
    }
}
