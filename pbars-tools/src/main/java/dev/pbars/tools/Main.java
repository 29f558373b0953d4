package dev.pbars.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.tools.cli.CheckCommand;
import dev.pbars.tools.cli.RenderCommand;
import dev.pbars.tools.cli.ReplCommand;
import dev.pbars.tools.cli.UsageException;
import dev.pbars.tools.convert.ConvertCommand;
import dev.pbars.tools.lsp.LspCommand;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code pbars} command. It exits with 0 when all is well, 1 for findings and 2 for wrong use. */
@Command(
        name = "pbars",
        description = "Tools for PBars templates.",
        subcommands = {
            RenderCommand.class,
            CheckCommand.class,
            ReplCommand.class,
            ConvertCommand.class,
            LspCommand.class,
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(System.out, System.err, args));
    }

    /** Runs a command, which writes UTF-8 to the two streams, and gives its exit code. */
    public static int run(OutputStream out, OutputStream err, String... args) {
        CommandLine command = new CommandLine(new Main())
                .setOut(new PrintWriter(new OutputStreamWriter(out, UTF_8), true))
                .setErr(new PrintWriter(new OutputStreamWriter(err, UTF_8), true))
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, failed, parsed) -> {
                    if (failure instanceof UsageException) {
                        failed.getErr().println(failure.getMessage());
                        return ExitCode.USAGE;
                    }
                    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
                    if (!(cause instanceof IOException)) {
                        throw failure;
                    }
                    failed.getErr().println("Cannot read or write a file: " + cause);
                    return ExitCode.USAGE;
                });
        try {
            return command.execute(args);
        } finally {
            command.getOut().flush();
            command.getErr().flush();
        }
    }
}
