package dev.pbars.benchmarks.engines;

import dev.pbars.CompilerOptions;
import dev.pbars.ConverterSettings;
import dev.pbars.PBarsCompiler;
import dev.pbars.Renderer;
import dev.pbars.benchmarks.pages.Page;
import java.util.Locale;

/** PBars with contextual encoding and otherwise its defaults. */
final class PBarsEngine implements Engine {
    private final PBarsCompiler compiler = new PBarsCompiler(CompilerOptions.builder()
            .templateRegistry(name -> TemplateFiles.read("pbars", name))
            .converterSettings(ConverterSettings.builder().culture(Locale.US).build())
            .contextualEncoding()
            .build());

    @Override
    public View view(Page page) {
        Renderer renderer = compiler.load(page == Page.SHOP ? "shop/index.html" : page.template() + ".html");
        return renderer::render;
    }
}
