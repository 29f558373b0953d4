package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Map;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command that evaluates lines as they are typed or piped in. */
@Command(name = "repl", description = "Evaluates each line as an expression or a template, and prints it unencoded.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ReplCommand extends TemplateCommand {
    private static final String QUIT = ":quit";

    @Option(names = "--data", paramLabel = "FILE", description = "The model, as JSON or YAML.")
    @Nullable
    Path data;

    @Mixin
    RenderOptions options;

    @Override
    int run(PrintWriter out, PrintWriter err) throws IOException {
        if (DataFile.STANDARD_INPUT.equals(data)) {
            throw new UsageException("The REPL reads its lines from standard input, so --data must name a file.");
        }
        Data given = Data.of(data == null ? Map.of() : DataFile.read(data, err::println));
        Path folder = rootFor(root == null ? templatesIn(Path.of("")) : root);
        EngineLog log = new EngineLog(err);
        try (ReplSession session = new ReplSession(projectAt(folder), given, options, out, err)) {
            if (!isTerminal()) {
                return runPiped(session, err);
            }
            out.println("Type an expression or a template. Tab completes, and Ctrl-D or " + QUIT + " ends.");
            try (Terminal terminal =
                    TerminalBuilder.builder().encoding(UTF_8).dumb(true).build()) {
                runTyped(session, terminal, Path.of(System.getProperty("user.home"), ".pbars_history"));
            }
            return ExitCode.OK;
        } finally {
            log.close();
        }
    }

    /** Java 22 to 24 have a console for a pipe too, and a method that tells. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || (boolean) Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    private static int runPiped(ReplSession session, PrintWriter err) throws IOException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        boolean allWell = true;
        for (String line = in.readLine(); line != null && !line.strip().equals(QUIT); line = in.readLine()) {
            if (line.indexOf('\uFFFD') >= 0) {
                err.println("This line is not valid UTF-8: " + line.replace("\0", ""));
                allWell = false;
                line = "";
            }
            allWell &= session.run(line.startsWith("\uFEFF") ? line.substring(1) : line);
        }
        return allWell ? ExitCode.OK : FINDINGS;
    }

    static void runTyped(ReplSession session, Terminal terminal, Path history) {
        LineReader reader = LineReaderBuilder.builder()
                .terminal(terminal)
                .parser(ReplCompleter.words())
                .completer(new ReplCompleter(session))
                .variable(LineReader.HISTORY_FILE, history)
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .option(LineReader.Option.CASE_INSENSITIVE, true)
                .option(LineReader.Option.INSERT_TAB, false)
                .build();
        for (String line = next(reader); !line.strip().equals(QUIT); line = next(reader)) {
            // Text that is pasted arrives as one input.
            line.lines().forEach(session::run);
        }
    }

    private static String next(LineReader reader) {
        try {
            return reader.readLine("pbars> ");
        } catch (UserInterruptException dropsTheLine) {
            return "";
        } catch (EndOfFileException e) {
            return QUIT;
        }
    }
}
