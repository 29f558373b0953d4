package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Page;
import freemarker.template.Configuration;
import freemarker.template.Template;
import freemarker.template.TemplateException;
import freemarker.template.TemplateMethodModelEx;
import freemarker.template.TemplateModel;
import freemarker.template.utility.DeepUnwrap;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Locale;
import java.util.function.Function;

/** FreeMarker, with numbers in their computer form and no look for changed templates. */
final class FreeMarkerEngine implements Engine {
    private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);

    FreeMarkerEngine() {
        configuration.setClassForTemplateLoading(FreeMarkerEngine.class, "/templates/freemarker");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.US);
        configuration.setLocalizedLookup(false);
        configuration.setNumberFormat("c");
        configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
        // The computer form would drop the last zero of a price.
        configuration.setSharedVariable("plain", method(value -> ((BigDecimal) value).toPlainString()));
        configuration.setSharedVariable("date", method(value -> JdkFormats.date((LocalDate) value)));
        configuration.setSharedVariable("money", method(value -> JdkFormats.money((BigDecimal) value)));
    }

    @Override
    public View view(Page page) throws IOException {
        Template template = configuration.getTemplate(page.template() + ".ftlh");
        return new TextView((model, out) -> {
            try {
                template.process(model.variables(), out);
            } catch (TemplateException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private static TemplateMethodModelEx method(Function<Object, String> format) {
        return arguments -> format.apply(DeepUnwrap.unwrap((TemplateModel) arguments.get(0)));
    }
}
