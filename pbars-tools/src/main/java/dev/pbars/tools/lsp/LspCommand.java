package dev.pbars.tools.lsp;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command that runs the language server. */
@Command(name = "lsp", description = "Runs the language server on standard input and output.")
public final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", hidden = true, description = "Changes nothing. Some editors always pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        PrintStream protocol = System.out;
        // A stray line on standard output would end the conversation.
        System.setOut(System.err);
        try {
            return new Server().serve(System.in, protocol);
        } finally {
            System.setOut(protocol);
        }
    }
}
