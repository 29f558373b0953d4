package dev.pbars.tools.lsp;

import dev.pbars.CompilerOptions;
import dev.pbars.Pipe;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.compile.Catalogue;
import dev.pbars.internal.inferred.Application;
import dev.pbars.internal.link.Engine;
import dev.pbars.tools.project.ApplicationPipe;
import dev.pbars.tools.project.InvalidPropertiesException;
import dev.pbars.tools.project.Project;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;

/** A compiler for a module as it was last built, and what the application said of itself. */
record Build(Project project, Engine engine, ProjectJson recorded) {
    static Build open(Modules modules, Snapshot files, TemplateRegistry texts, Consumer<String> warn) {
        Path projectFile = modules.projectFile(files);
        ProjectJson recorded = projectFile == null ? ProjectJson.NONE : ProjectJson.read(projectFile, warn);
        List<Path> folders = modules.classFolders(files);
        Project.Builder builder = Project.at(modules.templates())
                .unsaved(texts)
                .classpath(
                        Stream.concat(folders.stream(), recorded.jars.stream()).toList())
                .tolerateUnknownPipes(!modules.isBuilt(files));
        if (!recorded.pipes.isEmpty()) {
            builder.options(options -> addPipes(options, recorded.pipes));
        }
        Project project = open(builder, warn);
        Engine engine = Hooks.of(project.compiler()).engine();
        if (!recorded.views.isEmpty()) {
            SingletonSupplier<List<Class<?>>> classes = SingletonSupplier.of(() -> classes(project, folders, files));
            Application application = new RecordedApplication(recorded, classes::obtain);
            engine.checkAgainst(() -> application);
        }
        return new Build(project, engine, recorded);
    }

    private static Project open(Project.Builder builder, Consumer<String> warn) {
        try {
            return builder.open();
        } catch (InvalidPropertiesException e) {
            warn.accept(e.getMessage() + ". Templates are checked with the default properties");
            return builder.ignoreProperties().open();
        }
    }

    /** The application has named its pipes, so no library need be searched for a half-typed one. */
    private static void addPipes(CompilerOptions.Builder options, Set<String> names) {
        CompilerOptions known = options.pipeResolver(name -> Optional.empty()).build();
        Map<String, Pipe> present = new Catalogue(known, name -> true).all();
        for (String name : names) {
            try {
                if (!present.containsKey(name)) {
                    options.customPipe(name, new ApplicationPipe(name));
                }
            } catch (IllegalArgumentException noTemplateCanWriteIt) {
                // No application has a pipe of this name.
            }
        }
    }

    private static List<Class<?>> classes(Project project, List<Path> folders, Snapshot files) {
        List<Class<?>> classes = new ArrayList<>();
        for (Path file : files.build().keySet()) {
            for (Path folder : folders) {
                if (file.startsWith(folder)) {
                    String name = folder.relativize(file).toString().replace(File.separatorChar, '.');
                    try {
                        classes.add(Class.forName(name.replaceFirst("\\.class$", ""), false, project.classLoader()));
                    } catch (ClassNotFoundException | LinkageError | SecurityException cannotBeLoaded) {
                        // Nothing is known of this class.
                    }
                }
            }
        }
        return classes;
    }
}
