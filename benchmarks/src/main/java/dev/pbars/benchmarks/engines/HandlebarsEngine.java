package dev.pbars.benchmarks.engines;

import com.github.jknack.handlebars.Context;
import com.github.jknack.handlebars.Handlebars;
import com.github.jknack.handlebars.Template;
import com.github.jknack.handlebars.ValueResolver;
import com.github.jknack.handlebars.cache.ConcurrentMapTemplateCache;
import com.github.jknack.handlebars.context.MapValueResolver;
import com.github.jknack.handlebars.context.MethodValueResolver;
import com.github.jknack.handlebars.io.ClassPathTemplateLoader;
import dev.pbars.benchmarks.pages.Page;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;

/** Handlebars.java, with a template cache and only the value resolvers that the pages need. */
final class HandlebarsEngine implements Engine {
    private static final ValueResolver[] RESOLVERS = {MapValueResolver.INSTANCE, MethodValueResolver.INSTANCE};

    private final Handlebars handlebars = new Handlebars(new ClassPathTemplateLoader("/templates/handlebars"))
            .with(new ConcurrentMapTemplateCache())
            .prettyPrint(true)
            // Otherwise the body of a layout is rendered twice.
            .preEvaluatePartialBlocks(false)
            .<String>registerHelper("pad", (account, options) -> JdkFormats.pad(account))
            .<LocalDate>registerHelper("date", (date, options) -> JdkFormats.date(date))
            .<BigDecimal>registerHelper("money", (amount, options) -> JdkFormats.money(amount));

    @Override
    public View view(Page page) throws IOException {
        Template template = handlebars.compile(page.template());
        return new TextView((model, out) ->
                template.apply(Context.newBuilder(model).resolver(RESOLVERS).build(), out));
    }
}
