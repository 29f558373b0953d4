package dev.pbars.benchmarks.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.benchmarks.pages.Model;
import dev.pbars.benchmarks.pages.Page;
import gg.jte.TemplateOutput;
import gg.jte.generated.precompiled.JteescapeGenerated;
import gg.jte.generated.precompiled.JtereportGenerated;
import gg.jte.generated.precompiled.JtereportMapsGenerated;
import gg.jte.generated.precompiled.JteshopGenerated;
import gg.jte.generated.precompiled.JtetableGenerated;
import gg.jte.html.HtmlTemplateOutput;
import gg.jte.html.OwaspHtmlTemplateOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.function.BiConsumer;

/** jte, precompiled with binary content. The generated classes are called directly, which spares a reflective call. */
final class JteEngine implements Engine {
    @Override
    public View view(Page page) {
        BiConsumer<Model, HtmlTemplateOutput> template = template(page);
        return (model, out) -> template.accept(model, new OwaspHtmlTemplateOutput(new StreamOutput(out)));
    }

    private static BiConsumer<Model, HtmlTemplateOutput> template(Page page) {
        return switch (page) {
            case TABLE ->
                (model, out) -> JtetableGenerated.render(out, null, model.title(), ((Model.Table) model).items());
            case ESCAPE ->
                (model, out) -> JteescapeGenerated.render(out, null, model.title(), ((Model.Escape) model).items());
            case SHOP ->
                (model, out) -> JteshopGenerated.render(out, null, model.title(), ((Model.Shop) model).items());
            case REPORT ->
                (model, out) -> JtereportGenerated.render(out, null, model.title(), ((Model.Report) model).items());
            case REPORT_MAPS ->
                (model, out) ->
                        JtereportMapsGenerated.render(out, null, model.title(), ((Model.ReportMaps) model).items());
        };
    }

    /** jte's own {@code Utf8ByteOutput}, less the list of chunks that it would gather and replay. */
    private record StreamOutput(OutputStream out) implements TemplateOutput {
        @Override
        public void writeContent(String text) {
            writeBinaryContent(text.getBytes(UTF_8));
        }

        @Override
        public void writeContent(String text, int start, int end) {
            writeContent(text.substring(start, end));
        }

        @Override
        public void writeBinaryContent(byte[] bytes) {
            try {
                out.write(bytes);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
