package dev.pbars.tools.convert;

import dev.pbars.Diagnostic;
import dev.pbars.tools.cli.Classpath;
import dev.pbars.tools.project.Project;
import java.io.File;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command that converts a folder of Thymeleaf templates. */
@Command(
        name = "convert",
        description = {
            "Converts a folder of Thymeleaf templates to PBars, and never changes that folder.",
            "Exits with 0 when nothing is left to convert by hand, and with 1 when it lists such places."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class ConvertCommand implements Callable<Integer> {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FOLDER", description = "The templates, such as src/main/resources/templates.")
    Path input;

    @Option(names = "--out", required = true, paramLabel = "FOLDER", description = "Where to write the new templates.")
    Path output;

    @Option(names = "--force", description = "Overwrite files that are already there.")
    boolean force;

    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description =
                    "The application's classes and libraries, whose types make tags plainer. By default, the module's built classes.")
    @Nullable
    String classpath;

    private final List<Conversion.Finding> unreadable = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        checkFolders();
        List<Path> entries = classpath == null ? Classpath.builtBeside(input) : Classpath.parse(List.of(classpath));
        Map<String, Path> copied = new TreeMap<>();
        List<Document> documents = read(copied);
        if (documents.isEmpty() && unreadable.isEmpty()) {
            throw wrongUse(input + " has no templates");
        }
        Application application = new Application(input);
        Conversion conversion;
        Map<String, String> files;
        try (Controllers controllers = new Controllers(entries)) {
            var models = controllers.models(
                    documents.stream().map(document -> document.name).toList());
            conversion = new Conversion(documents, application, models);
            files = conversion.run();
            noteTypes(conversion, controllers, models.isEmpty() ? List.of() : entries, files);
        } catch (TypeNotPresentException | LinkageError absent) {
            conversion = new Conversion(documents, application, Map.of());
            files = conversion.run();
            conversion.note(
                    "No types were used, since a class is missing. Add its library to --classpath",
                    String.valueOf(absent.getMessage()));
        }
        write(files, copied);
        List<Conversion.Finding> findings = new ArrayList<>(unreadable);
        findings.addAll(conversion.findings());
        findings.addAll(application.findingsInCode(conversion));
        List<String> refused = check(files);
        new Report(spec.commandLine().getOut()).print(input, findings, refused, conversion, application.steps());
        return findings.isEmpty() && refused.isEmpty() ? ExitCode.OK : 1;
    }

    /** {@code used} is the class path, if it gave any types. */
    private void noteTypes(Conversion conversion, Controllers controllers, List<Path> used, Map<String, String> files) {
        controllers.unread.forEach(
                name -> conversion.note("These classes gave no types. Add their libraries to --classpath", name));
        if (!used.isEmpty()) {
            used.stream()
                    .filter(Files::isDirectory)
                    .forEach(folder -> conversion.note(
                            "The types came from these classes, which must be up to date", folder.toString()));
        } else if (classpath != null) {
            conversion.note("No types were used, since no folder of this class path has a controller", classpath);
        } else if (files.values().stream().anyMatch(text -> text.contains("| ToString"))) {
            conversion.note(
                    "For plainer tags, compile the application and convert again with its types",
                    "--classpath target/classes" + File.pathSeparator + "LIBRARIES");
        }
    }

    private ParameterException wrongUse(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private void checkFolders() throws IOException {
        if (!Files.isDirectory(input)) {
            throw wrongUse(input + " is not a folder");
        } else if (Files.exists(output) && !Files.isDirectory(output)) {
            throw wrongUse(output + " is not a folder");
        }
        requireOutsideInput(output);
    }

    /** Follows links as far as the path exists. */
    private void requireOutsideInput(Path path) throws IOException {
        Path existing = path.toAbsolutePath().normalize();
        while (!Files.exists(existing) && existing.getParent() != null) {
            existing = existing.getParent();
        }
        if (existing.toRealPath().startsWith(input.toRealPath())) {
            throw wrongUse(path + " is inside " + input + ", which is never changed. Give --out another folder");
        }
    }

    /** A file that is no template, or that cannot be read as one, goes into {@code copied}. */
    private List<Document> read(Map<String, Path> copied) throws IOException {
        List<Document> documents = new ArrayList<>();
        Path root = input.toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                try {
                    if (Document.isMarkup(name) || name.matches(".*\\.(txt|js|css)")) {
                        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                        Document document =
                                new Document(name, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
                        documents.add(document);
                        requireUtf8(file, document);

                        continue;
                    }
                } catch (Unconvertible broken) {
                    unreadable.add(new Conversion.Finding(name, "1:1", "the whole file", broken.advice()));
                }
                copied.put(name, file);
            }
        }
        return documents;
    }

    /** The file is converted as Thymeleaf reads it by default, so that its callers still find it. */
    private void requireUtf8(Path file, Document document) throws IOException {
        try {
            Files.readString(file);
        } catch (CharacterCodingException notUtf8) {
            unreadable.add(new Conversion.Finding(
                    document.name,
                    document.place(document.source.indexOf('\uFFFD')),
                    "a character",
                    "The file is not UTF-8, so such characters are lost. Save it as UTF-8, and convert again."));
        }
    }

    private void write(Map<String, String> files, Map<String, Path> copied) throws IOException {
        List<String> names =
                Stream.concat(files.keySet().stream(), copied.keySet().stream()).toList();
        for (String name : names) {
            requireOutsideInput(output.resolve(name));
            if (!force && Files.exists(output.resolve(name))) {
                throw wrongUse(
                        output.resolve(name) + " is already there, so nothing was written. Add --force to overwrite");
            }
        }
        for (String name : names) {
            Path file = output.resolve(name);
            Files.createDirectories(file.toAbsolutePath().getParent());
            String text = files.get(name);
            // Writing into a file that is a hard link would change its twin.
            Files.deleteIfExists(file);
            Files.write(
                    file, text != null ? text.getBytes(StandardCharsets.UTF_8) : Files.readAllBytes(copied.get(name)));
        }
    }

    /** What the engine itself has against the result, other than the marks. */
    private List<String> check(Map<String, String> files) {
        Set<String> refused = new LinkedHashSet<>();
        try (Project project = Project.at(output).ignoreProperties().open()) {
            for (String name : files.keySet()) {
                for (Diagnostic found : project.diagnose(name)) {
                    if (found.severity() == Diagnostic.Severity.ERROR) {
                        refused.add(output.resolve(found.templateName()) + ":" + found.line() + ":" + found.column()
                                + ": " + found.description());
                    }
                }
            }
        }
        return List.copyOf(refused);
    }
}
