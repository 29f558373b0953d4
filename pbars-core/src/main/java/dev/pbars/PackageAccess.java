package dev.pbars;

import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.link.Engine;
import dev.pbars.internal.render.Page;
import dev.pbars.internal.source.Fault;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lends the starter and the tools what only this package can see or make. */
final class PackageAccess implements Hooks.Api {
    @Override
    public Engine engineOf(PBarsCompiler compiler) {
        return compiler.engine;
    }

    @Override
    public Renderer renderer(Page page) {
        return new Renderer(page);
    }

    @Override
    public TemplateException exception(Fault fault) {
        return TemplateException.of(fault);
    }

    @Override
    public List<Diagnostic> diagnostics(List<Fault> faults, boolean strict) {
        return Diagnostic.allOf(faults, strict);
    }

    @Override
    public List<Problem> errorsAmong(List<Diagnostic> diagnostics) {
        return Diagnostic.errorsAmong(diagnostics);
    }

    @Override
    public @Nullable Fault faultOf(Diagnostic diagnostic) {
        return diagnostic.fault;
    }
}
