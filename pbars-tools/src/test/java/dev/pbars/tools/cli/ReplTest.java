package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pbars.tools.project.Project;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplTest {
    private static final String PREVIOUS_LINE = "\u0010";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private ReplSession session;

    @BeforeEach
    void open() {
        Data data = Data.of(Map.of("owner", Map.of("firstName", "<Ada>"), "paid", false));
        session = new ReplSession(
                Project.at(folder.resolve("templates")),
                data,
                new RenderOptions(),
                new PrintWriter(out),
                new PrintWriter(err));
    }

    @AfterEach
    void close() {
        session.close();
    }

    @Test
    void namesLastAndALineThatFailsDefinesNone() {
        Stream.of(
                        "#let n = 2",
                        "#let n = n + 1",
                        "{{#let n = 9}}{{absent}}",
                        "{{#let none = null}}{{#capture b}}<b>{{owner.firstName}}</b>{{/capture}}",
                        "{{b}} {{n}} {{none ?? 'none'}}",
                        "!paid")
                .forEach(session::run);

        assertThat(out.toString().lines()).containsExactly("<b><Ada></b> 3 none", "true");
    }

    @Test
    void anErrorPointsIntoTheLineAsItWasTyped() {
        session.run("#let n = 2");

        assertThat(session.run("n | ToUper")).isFalse();
        assertThat(err.toString().lines())
                .containsExactly(
                        "input:2:5: unknown pipe 'ToUper'. Did you mean 'ToUpper'?",
                        "    2 | n | ToUper",
                        "      |     ^^^^^^");
    }

    @Test
    void completesAndRemembersBetweenRuns() throws IOException {
        type("own\t.fi\t|toup\t\n#le\t total = 7\ntot\t\n");
        type(PREVIOUS_LINE.repeat(3) + "\n");

        assertThat(err.toString()).isEmpty();
        assertThat(out.toString().lines()).containsExactly("<ADA>", "7", "<ADA>");
    }

    private void type(String keys) throws IOException {
        try (Terminal terminal = new DumbTerminal(
                "test",
                "xterm",
                new ByteArrayInputStream(keys.getBytes(UTF_8)),
                OutputStream.nullOutputStream(),
                UTF_8)) {
            terminal.setSize(new Size(80, 24));
            ReplCommand.runTyped(session, terminal, folder.resolve("history"));
        }
    }
}
