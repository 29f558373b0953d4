package dev.pbars.tools.cli;

import dev.pbars.tools.project.InvalidPropertiesException;
import dev.pbars.tools.project.Project;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that works on a folder of templates. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class TemplateCommand implements Callable<Integer> {
    static final int FINDINGS = 1;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--root",
            paramLabel = "FOLDER",
            description = "Where template names and layouts start. By default the closest folder named templates.")
    @Nullable
    Path root;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The charset of templates with no byte-order mark. By default pbars.charset, or UTF-8.")
    @Nullable
    Charset charset;

    /** Gives the exit code. */
    abstract int run(PrintWriter out, PrintWriter err) throws IOException;

    @Override
    public final Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        try {
            return run(spec.commandLine().getOut(), err);
        } catch (InvalidPropertiesException e) {
            err.println(e.getMessage());
            return ExitCode.USAGE;
        }
    }

    /** The root of the templates that a file or a folder is among, as the user would write it. */
    final Path rootFor(Path given) {
        Path absolute = given.toAbsolutePath().normalize();
        if (root == null) {
            Path parent = absolute.getParent();
            Path found = Project.rootOf(parent == null || Files.isDirectory(absolute) ? absolute : parent);
            return given.isAbsolute() ? found : Path.of("").toAbsolutePath().relativize(found);
        }
        if (!Files.isDirectory(root)) {
            throw new UsageException("There is no folder " + root + ", which --root names.");
        }
        if (!absolute.startsWith(root.toAbsolutePath().normalize())) {
            throw new UsageException(given + " is not inside " + root + ", which --root names.");
        }
        return root.normalize();
    }

    final Project.Builder projectAt(Path folder) {
        return Project.at(folder).charset(charset);
    }

    /** The templates of a Maven or Gradle module, or else the folder itself. */
    static Path templatesIn(Path folder) {
        Path templates = folder.resolve("src/main/resources/templates");
        return Files.isDirectory(templates) ? templates : folder;
    }
}
