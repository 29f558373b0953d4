package dev.pbars.benchmarks.engines;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import dev.pbars.benchmarks.pages.Page;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** JMustache. It has no helpers that take a value, so the report formats by type and pads through a lambda. */
final class JMustacheEngine implements Engine {
    private final Mustache.Compiler compiler = Mustache.compiler().withLoader(name -> new StringReader(source(name)));
    private final Map<String, Template> templates = new ConcurrentHashMap<>();

    @Override
    public View view(Page page) {
        if (page == Page.REPORT || page == Page.REPORT_MAPS) {
            Template report = compile(compiler.withFormatter(JMustacheEngine::format), page);
            Mustache.Lambda pad = (body, out) -> out.write(JdkFormats.pad(body.execute()));
            Map<String, Object> lambdas = Map.of("pad", pad);
            return new TextView((model, out) -> report.execute(model, lambdas, out));
        }
        Template template = compile(compiler, page);
        return new TextView(template::execute);
    }

    private Template compile(Mustache.Compiler configured, Page page) {
        return templates.computeIfAbsent(page.template(), name -> configured.compile(source(name)));
    }

    private static String source(String name) {
        return TemplateFiles.read("jmustache", name + ".mustache").orElseThrow();
    }

    private static String format(Object value) {
        if (value instanceof BigDecimal amount) {
            return JdkFormats.money(amount);
        }
        return value instanceof LocalDate date ? JdkFormats.date(date) : value.toString();
    }
}
