package dev.pbars.tools.cli;

import dev.pbars.Renderer;
import dev.pbars.TemplateException;
import dev.pbars.tools.project.Project;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that renders one template. */
@Command(name = "render", description = "Renders a template in its layouts, encoded as its extension says, in UTF-8.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class RenderCommand extends TemplateCommand {
    @Parameters(paramLabel = "FILE", description = "The template.")
    Path file;

    @Option(
            names = "--data",
            paramLabel = "FILE",
            description = "The model, as JSON or YAML. A - reads it from standard input.")
    @Nullable
    Path data;

    @Option(names = "--out", paramLabel = "FILE", description = "Write to this file, and not to standard output.")
    @Nullable
    Path target;

    @Option(names = "--no-layout", description = "Render the page alone.")
    boolean noLayout;

    @Mixin
    RenderOptions options;

    @Override
    int run(PrintWriter out, PrintWriter err) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new UsageException(
                    Files.isDirectory(file)
                            ? file + " is a folder. Name a template."
                            : "There is no file " + file + ".");
        }
        refuseToOverwrite(file);
        refuseToOverwrite(data);
        Path folder = rootFor(file);
        Data given = Data.of(data == null ? Map.of() : DataFile.read(data, err::println));
        String text;
        EngineLog log = new EngineLog(err);
        try (Project project = projectAt(folder).open()) {
            Renderer renderer = project.compiler().load(project.nameOf(file));
            text = given.render(options.applyTo(noLayout ? renderer.withoutLayout() : renderer));
        } catch (TemplateException e) {
            err.println(Finding.of(e.diagnostic(), folder).text());
            if (data == null && e.diagnostic().code().equals("unknown-name")) {
                err.println("The model is empty. Give one with --data FILE, or with --data - on standard input.");
            } else if (e.diagnostic().description().startsWith("unknown variable")) {
                err.println("There is no request here. Give the variable in the data, under its name with the @.");
            }
            return FINDINGS;
        } finally {
            log.close();
        }
        if (target == null) {
            out.print(text);
        } else {
            write(target, text);
        }
        return ExitCode.OK;
    }

    private void refuseToOverwrite(@Nullable Path input) throws IOException {
        if (target != null
                && input != null
                && Files.isRegularFile(target)
                && Files.exists(input)
                && Files.isSameFile(target, input)) {
            throw new UsageException("--out would overwrite " + input + ", which the render reads.");
        }
    }

    private static void write(Path target, String text) throws IOException {
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Files.write(target, text.getBytes(StandardCharsets.UTF_8));
    }
}
