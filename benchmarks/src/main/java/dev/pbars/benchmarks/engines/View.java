package dev.pbars.benchmarks.engines;

import dev.pbars.benchmarks.pages.Model;
import java.io.IOException;
import java.io.OutputStream;

/** A compiled page. It may keep a buffer between renders, so it belongs to one thread. */
@FunctionalInterface
public interface View {
    /** Writes the page as UTF-8, with its values HTML-encoded. */
    void render(Model model, OutputStream out) throws IOException;
}
