package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.load.Folders;
import dev.pbars.tools.project.ApplicationPipe;
import dev.pbars.tools.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that finds the mistakes in templates. */
@Command(name = "check", description = "Finds the errors and warnings in templates, without rendering them.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CheckCommand extends TemplateCommand {
    /** A fix can uncover another, since a tag is read only as far as its first mistake. */
    private static final int MOST_FIX_ROUNDS = 20;

    private static final int SNIFFED_BYTES = 64 * 1024;

    enum Format {
        TEXT,
        JSON,
        SARIF
    }

    @Parameters(paramLabel = "FOLDER", description = "A folder of templates, a module that has one, or one template.")
    Path given;

    @Option(names = "--strict", description = "Treat each warning as an error.")
    boolean strict;

    @Option(
            names = {"--classpath", "--class-path", "-cp"},
            paramLabel = "PATH",
            description =
                    "The folders and jars with declared types and the application's pipes. None of their code runs."
                            + " By default the module's compiled classes.")
    List<String> classpath = new ArrayList<>();

    @Option(
            names = "--pipe",
            paramLabel = "NAME",
            split = ",",
            description = "A pipe of the application's that the class path does not show.")
    List<String> pipes = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json or sarif.")
    Format format = Format.TEXT;

    @Option(names = "--fix", description = "Apply the replacements that are certain, and report what is left.")
    boolean fix;

    @Override
    int run(PrintWriter out, PrintWriter err) throws IOException {
        if (!Files.exists(given)) {
            throw new UsageException("There is no folder " + given + ".");
        }
        Path target = templatesIn(given);
        Path folder = rootFor(target);
        try (Project project = open(folder)) {
            List<String> names = namesIn(target, project);
            List<Finding> findings = diagnose(project, names, folder);
            int fixed = 0;
            for (int round = 0; fix && round < MOST_FIX_ROUNDS; round++) {
                int count = Fixes.apply(within(target, findings, project), project.charset());
                if (count == 0) {
                    break;
                }
                fixed += count;
                project.compiler().invalidateAll();
                findings = diagnose(project, names, folder);
            }
            switch (format) {
                case JSON -> out.println(Reports.json(findings));
                case SARIF -> out.println(Reports.sarif(findings));
                case TEXT -> findings.forEach(finding -> out.println(finding.text() + "\n"));
            }
            err.println(summary(findings, names.size(), fixed));
            return findings.stream().anyMatch(Finding::isError) ? FINDINGS : ExitCode.OK;
        }
    }

    private Project open(Path folder) throws IOException {
        return projectAt(folder)
                .classpath(classpath.isEmpty() ? Classpath.builtBeside(folder) : Classpath.parse(classpath))
                .options(options -> {
                    if (strict) {
                        options.strict(true);
                    }
                    for (String name : pipes) {
                        try {
                            options.customPipe(name, new ApplicationPipe(name));
                        } catch (IllegalArgumentException e) {
                            throw new UsageException("--pipe " + name + ": " + e.getMessage());
                        }
                    }
                })
                .open();
    }

    private static List<String> namesIn(Path target, Project project) throws IOException {
        if (!Files.isDirectory(target)) {
            return List.of(project.nameOf(target));
        }
        String prefix = prefixOf(target, project);
        Set<String> byExtension = new HashSet<>(project.templateNames());
        List<String> names = new ArrayList<>();
        for (String name : Folders.fileNames(project.root())) {
            if (name.startsWith(prefix)
                    && project.owns(name)
                    && (byExtension.contains(name) || holdsTags(project.root().resolve(name)))) {
                names.add(name);
            }
        }
        if (names.isEmpty()) {
            throw new UsageException("There are no templates in " + target + ".");
        }
        names.sort(null);
        return names;
    }

    private static String prefixOf(Path folder, Project project) {
        String name = project.nameOf(folder);
        return name.isEmpty() ? "" : name + "/";
    }

    /** Tells a template with an unusual extension from an image or a font. */
    private static boolean holdsTags(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(SNIFFED_BYTES), ISO_8859_1);
            return start.contains("{{") && start.indexOf('\0') < 0;
        }
    }

    /** A check also reports on the layouts and components around the target, but a fix leaves those alone. */
    private static List<Finding> within(Path target, List<Finding> findings, Project project) {
        boolean isFolder = Files.isDirectory(target);
        String name = isFolder ? prefixOf(target, project) : project.nameOf(target);
        return findings.stream()
                .filter(finding -> isFolder
                        ? finding.diagnostic().templateName().startsWith(name)
                        : finding.diagnostic().templateName().equals(name))
                .toList();
    }

    private static List<Finding> diagnose(Project project, List<String> names, Path folder) {
        try {
            return project.withClasses(() -> Hooks.of(project.compiler()).diagnose(null, names)).stream()
                    .map(diagnostic -> Finding.of(diagnostic, folder))
                    .toList();
        } catch (LinkageError | TypeNotPresentException e) {
            throw new UsageException("A declared type needs a class that cannot be loaded (" + e
                    + "). Give --classpath with the application's classes and its libraries.");
        }
    }

    private String summary(List<Finding> findings, int templates, int fixed) {
        long errors = findings.stream().filter(Finding::isError).count();
        long fixable = findings.stream().filter(Finding::isFixable).count();
        StringBuilder text = new StringBuilder();
        if (fix) {
            text.append("Made ").append(count(fixed, "replacement")).append(". ");
        }
        text.append("%s and %s in %s."
                .formatted(
                        count(errors, "error"),
                        count(findings.size() - errors, "warning"),
                        count(templates, "template")));
        if (fixable > 0 && !fix) {
            text.append(" --fix mends ").append(fixable).append(" of them.");
        }
        if (classpath.isEmpty()
                && findings.stream()
                        .anyMatch(finding -> finding.diagnostic().code().equals("unknown-type"))) {
            text.append(" For the application's own types, build it or give --classpath.");
        }
        return text.toString();
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
