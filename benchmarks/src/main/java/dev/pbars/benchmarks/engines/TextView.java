package dev.pbars.benchmarks.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.benchmarks.pages.Model;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;

/**
 * The view of an engine that writes characters. They are gathered without locks in a reused buffer and encoded at once,
 * which spares the engine the lock and the encoder call that an {@code OutputStreamWriter} takes for each piece.
 */
final class TextView implements View {
    @FunctionalInterface
    interface Source {
        void write(Model model, Writer out) throws IOException;
    }

    private final Source source;
    private final StringBuilder text = new StringBuilder();
    private final Writer writer = new Writer() {
        @Override
        public void write(int character) {
            text.append((char) character);
        }

        @Override
        public void write(char[] characters, int offset, int length) {
            text.append(characters, offset, length);
        }

        @Override
        public void write(String string) {
            text.append(string);
        }

        @Override
        public void write(String string, int offset, int length) {
            text.append(string, offset, offset + length);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    TextView(Source source) {
        this.source = source;
    }

    @Override
    public void render(Model model, OutputStream out) throws IOException {
        text.setLength(0);
        source.write(model, writer);
        out.write(text.toString().getBytes(UTF_8));
    }
}
