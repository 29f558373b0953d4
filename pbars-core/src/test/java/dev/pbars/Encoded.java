package dev.pbars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.DynamicTest;

/** Renders with contextual encoding in a culture whose numbers and dates differ from the machine form. */
final class Encoded {
    /** Held here, since the JDK forgets the settings of a logger that nothing holds. */
    static final Logger REJECTIONS = Logger.getLogger("dev.pbars.encoding");

    static {
        REJECTIONS.setUseParentHandlers(false);
    }

    private Encoded() {}

    static CompilerOptions.Builder options() {
        return CompilerOptions.builder()
                .contextualEncoding()
                .converterSettings(
                        ConverterSettings.builder().culture(Locale.GERMANY).build());
    }

    static Renderer compile(String name, String template) {
        return new PBarsCompiler(options().build()).compile(name, template);
    }

    /** The values are {@code a}, {@code b} and so on. */
    static Map<String, Object> model(Object... values) {
        Map<String, Object> model = new HashMap<>();
        for (int i = 0; i < values.length; i++) {
            model.put(String.valueOf((char) ('a' + i)), values[i]);
        }
        return model;
    }

    /** A test that the template gives the output for those values. */
    static DynamicTest prints(String name, String template, String output, Object... values) {
        return DynamicTest.dynamicTest(
                template + " prints " + output,
                () -> assertThat(compile(name, template).render(model(values))).isEqualTo(output));
    }

    /** A test that the template does not compile, and that the error has all of those words. */
    static DynamicTest refuses(String name, String template, String... words) {
        return DynamicTest.dynamicTest(template, () -> {
            TemplateException error = catchThrowableOfType(TemplateException.class, () -> compile(name, template));
            assertThat(error).as(template).isNotNull();
            // The lines after the first quote the template.
            assertThat(error.getMessage().lines().findFirst().orElseThrow()).contains(words);
        });
    }

    /** A map that keeps its order and takes nulls. */
    static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
