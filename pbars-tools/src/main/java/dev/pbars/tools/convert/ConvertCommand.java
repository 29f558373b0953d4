package dev.pbars.tools.convert;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The command that converts a folder of Thymeleaf templates. */
@Command(name = "convert", description = "Converts a folder of Thymeleaf templates to PBars.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ConvertCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Override
    public Integer call() {
        spec.commandLine().getErr().println("This build cannot convert templates yet.");
        return ExitCode.USAGE;
    }
}
