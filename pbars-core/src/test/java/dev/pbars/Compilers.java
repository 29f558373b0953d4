package dev.pbars;

import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Compilers for tests, in en-US and UTC whatever the machine's settings. */
final class Compilers {
    private Compilers() {}

    static ConverterSettings.Builder settings() {
        return ConverterSettings.builder().culture(Locale.US).timeZone(ZoneOffset.UTC);
    }

    static CompilerOptions.Builder options() {
        return CompilerOptions.builder().converterSettings(settings().build());
    }

    /** Contextual encoding over templates given as name, source, name, source. */
    static CompilerOptions.Builder site(String... files) {
        Map<String, String> sources = new HashMap<>();
        for (int i = 0; i < files.length; i += 2) {
            sources.put(files[i], files[i + 1]);
        }
        return options().contextualEncoding().templateRegistry(TemplateRegistry.of(sources));
    }

    static PBarsCompiler of(CompilerOptions.Builder options) {
        return new PBarsCompiler(options.build());
    }

    static String render(String template, Object model) {
        return render(options(), template, model);
    }

    static String render(CompilerOptions.Builder options, String template, Object model) {
        return of(options).compile(template).render(model);
    }

    static TemplateException failure(String template, Object model) {
        return failure(options(), template, model);
    }

    static TemplateException failure(CompilerOptions.Builder options, String template, Object model) {
        return failure(() -> render(options, template, model));
    }

    static TemplateException failure(Runnable action) {
        return org.junit.jupiter.api.Assertions.assertThrows(TemplateException.class, action::run);
    }

    /** A map that keeps its order and may hold null, from key, value, key, value. */
    static Map<Object, Object> map(Object... entries) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            map.put(entries[i], entries[i + 1]);
        }
        return map;
    }
}
