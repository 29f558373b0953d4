package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Page;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.ClassLoaderTemplateResolver;

/** Thymeleaf as Spring applications run it, with its template cache and with expressions compiled to bytecode. */
final class ThymeleafEngine implements Engine {
    // Thymeleaf's own #numbers and #temporals would make a formatter for each value.
    private static final Map<String, Function<Object, String>> FORMATS = Map.of(
            "pad", value -> JdkFormats.pad((String) value),
            "date", value -> JdkFormats.date((LocalDate) value),
            "money", value -> JdkFormats.money((BigDecimal) value));

    private final SpringTemplateEngine engine = new SpringTemplateEngine();

    ThymeleafEngine() {
        var resolver = new ClassLoaderTemplateResolver();
        resolver.setPrefix("templates/thymeleaf/");
        resolver.setSuffix(".html");
        resolver.setCharacterEncoding("UTF-8");
        engine.setTemplateResolver(resolver);
        engine.setEnableSpringELCompiler(true);
    }

    @Override
    public View view(Page page) {
        return new TextView((model, out) -> {
            var context = new Context(Locale.US, model.variables());
            FORMATS.forEach(context::setVariable);
            engine.process(page.template(), context, out);
        });
    }
}
