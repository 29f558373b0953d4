package com.example.report;

import com.example.report.closed.Anchor;
import com.example.report.opened.Crates;
import com.example.report.templates.Templates;
import dev.pbars.CompilerOptions;
import dev.pbars.EmbeddedResourceTemplateRegistry;
import dev.pbars.PBarsCompiler;
import dev.pbars.PipeMethod;
import dev.pbars.Renderer;
import dev.pbars.TemplateException;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;

/** Prints each of the module's templates, or why it fails. */
public final class Report {
    public record Ship(String name, List<String> ports) {}

    public interface Cargo {
        String getLabel();
    }

    private Report() {}

    @PipeMethod
    public String quoted(String text) {
        return "'" + text + "'";
    }

    public static void main(String[] arguments) {
        var registry = new EmbeddedResourceTemplateRegistry(Templates.class);
        var compiler = new PBarsCompiler(CompilerOptions.builder()
                .templateRegistry(registry)
                .customPipes(new Report())
                .contextualEncoding()
                .build());
        var model = Map.of(
                "ship", new Ship("Ebb & Flow", List.of("Oslo", "Leith")),
                "crate", Crates.of(12),
                "anchor", new Anchor(80));
        for (String name : new TreeSet<>(registry.names())) {
            print(name, () -> lastOfMany(compiler.load(name), model));
        }

        var closed = new PBarsCompiler(CompilerOptions.builder()
                .templateRegistry(new EmbeddedResourceTemplateRegistry(Anchor.class))
                .build());
        print("unopened.txt", () -> closed.load("unopened.txt").render(model));
    }

    /** The engine specializes a template that is rendered often, and that must work across modules too. */
    private static String lastOfMany(Renderer renderer, Object model) {
        for (int i = 0; i < 20_000; i++) {
            renderer.render(model);
        }
        return renderer.render(model);
    }

    private static void print(String name, Supplier<String> text) {
        try {
            System.out.println(name + " gives " + text.get().strip());
        } catch (TemplateException e) {
            System.out.println(
                    name + " fails: " + e.getMessage().lines().findFirst().orElseThrow());
        }
    }
}
