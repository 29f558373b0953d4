package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Page;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.attributes.methodaccess.NoOpMethodAccessValidator;
import io.pebbletemplates.pebble.extension.AbstractExtension;
import io.pebbletemplates.pebble.extension.Filter;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Pebble, without its check of each method. Its own format filters would make a formatter for each value. */
final class PebbleTemplatesEngine implements Engine {
    private final PebbleEngine engine;

    PebbleTemplatesEngine() {
        var loader = new ClasspathLoader();
        loader.setPrefix("templates/pebble");
        loader.setSuffix(".peb");
        engine = new PebbleEngine.Builder()
                .loader(loader)
                .methodAccessValidator(new NoOpMethodAccessValidator())
                .extension(new Formats())
                .build();
    }

    @Override
    public View view(Page page) {
        PebbleTemplate template = engine.getTemplate(page.template());
        return new TextView((model, out) -> template.evaluate(out, model.variables()));
    }

    private static final class Formats extends AbstractExtension {
        @Override
        public Map<String, Filter> getFilters() {
            return Map.of(
                    "pad", new Format(value -> JdkFormats.pad((String) value)),
                    "day", new Format(value -> JdkFormats.date((LocalDate) value)),
                    "money", new Format(value -> JdkFormats.money((BigDecimal) value)));
        }
    }

    private record Format(Function<Object, String> format) implements Filter {
        @Override
        public List<String> getArgumentNames() {
            return List.of();
        }

        @Override
        public Object apply(
                Object input, Map<String, Object> arguments, PebbleTemplate self, EvaluationContext context, int line) {
            return format.apply(input);
        }
    }
}
