package dev.pbars.tools.project;

import dev.pbars.CompilerOptions;
import dev.pbars.Diagnostic;
import dev.pbars.FileSystemTemplateRegistry;
import dev.pbars.PBarsCompiler;
import dev.pbars.TemplateRegistry;
import dev.pbars.spring.internal.check.OwnTemplates;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.view.ViewNames;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A folder of templates, and a compiler for it that has the starter's pipes and form components. The folder above it is taken
 * for the application's resources, where its properties and messages are. None of the application's code runs. After a rebuild,
 * or a change to the properties, close this and open another.
 */
public final class Project implements AutoCloseable {
    private static final String TEMPLATES = "templates";

    private final Path root;
    private final Settings settings;
    private final ViewNames views;
    private final Charset charset;
    private final URLClassLoader classes;
    private final TemplateRegistry ownFiles;
    private final PBarsCompiler compiler;

    private Project(Builder builder) {
        root = builder.root;
        Path resources = Objects.requireNonNullElse(root.getParent(), root);
        settings = builder.readsProperties ? Settings.in(resources) : Settings.defaults();
        views = settings.viewNames();
        charset = Objects.requireNonNullElse(builder.charset, settings.general().charset());
        classes = loaderOver(builder.classpath, Project.class.getClassLoader());
        ownFiles = builder.unsaved.or(new FileSystemTemplateRegistry(root, charset));
        TemplateRegistry components = TemplateSources.components(suffix());

        CompilerOptions.Builder options =
                CompilerOptions.builder().templateRegistry(new Templates(root, ownFiles.or(components)));
        OfflinePipes.of(resources, settings).forEach(options::customPipe);
        ApplicationPipes.addTo(options, builder.classpath, builder.toleratesUnknownPipes);
        settings.applyTo(options);
        builder.customizers.forEach(customizer -> customizer.accept(options));
        compiler = new PBarsCompiler(options.build());
    }

    public static Builder at(Path root) {
        return new Builder(root.toAbsolutePath().normalize());
    }

    /** The closest folder named {@code templates}, from this one upwards, or else this one. */
    public static Path rootOf(Path folder) {
        Path start = folder.toAbsolutePath().normalize();
        for (Path above = start; above != null; above = above.getParent()) {
            if (above.endsWith(TEMPLATES)) {
                return above;
            }
        }
        return start;
    }

    static URLClassLoader loaderOver(List<Path> entries, ClassLoader parent) {
        List<URL> urls = new ArrayList<>();
        for (Path entry : entries) {
            try {
                urls.add(entry.toUri().toURL());
            } catch (MalformedURLException e) {
                throw new UncheckedIOException(e);
            }
        }
        return new URLClassLoader(urls.toArray(URL[]::new), parent);
    }

    public Path root() {
        return root;
    }

    /** Whatever resolves declared types, as its checks do, must be called inside {@link #withClasses}. */
    public PBarsCompiler compiler() {
        return compiler;
    }

    /** Ask it only with {@code Class.forName(name, false, loader)}, which initializes nothing. */
    public ClassLoader classLoader() {
        return classes;
    }

    /** That of a template with no byte-order mark. */
    public Charset charset() {
        return charset;
    }

    /** The extension of views, with its dot. */
    public String suffix() {
        return settings.general().suffix();
    }

    /** The template name of a file under the root. */
    public String nameOf(Path file) {
        return root.relativize(file.toAbsolutePath().normalize()).toString().replace(File.separatorChar, '/');
    }

    /** The names of the application's own templates, without the files that only share their folder. */
    public List<String> templateNames() {
        return ownFiles.names().stream()
                .filter(new OwnTemplates(views, name -> false))
                .sorted()
                .toList();
    }

    /** Whether {@code pbars.view} leaves this template to PBars, and not to another engine. */
    public boolean owns(String name) {
        return views.owns(name);
    }

    public List<Diagnostic> diagnose(String name) {
        return withClasses(() -> compiler.diagnose(name));
    }

    /** Runs work in which the engine finds the application's classes. */
    public <T> T withClasses(Supplier<T> work) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(classes);
        try {
            return work.get();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Override
    public void close() {
        try {
            classes.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Collects how a project is opened. */
    public static final class Builder {
        private final Path root;
        private final List<Consumer<CompilerOptions.Builder>> customizers = new ArrayList<>();
        private TemplateRegistry unsaved = TemplateRegistry.of(Map.of());
        private List<Path> classpath = List.of();
        private @Nullable Charset charset;
        private boolean toleratesUnknownPipes;
        private boolean readsProperties = true;

        private Builder(Path root) {
            this.root = root;
        }

        /** Sets what is asked before the files. When its text changes, invalidate that name in the compiler. */
        public Builder unsaved(TemplateRegistry texts) {
            unsaved = texts;
            return this;
        }

        /** Sets the folders and jars that hold declared types and the application's pipes. */
        public Builder classpath(List<Path> entries) {
            classpath = List.copyOf(entries);
            return this;
        }

        /** Overrides {@code pbars.charset}, unless it is null. */
        public Builder charset(@Nullable Charset given) {
            charset = given;
            return this;
        }

        /** Sets whether a pipe that nothing knows is taken for one of the application's, with any arguments. */
        public Builder tolerateUnknownPipes(boolean tolerate) {
            toleratesUnknownPipes = tolerate;
            return this;
        }

        /** Leaves the application's properties unread, as for another try after they were refused. */
        public Builder ignoreProperties() {
            readsProperties = false;
            return this;
        }

        /** Adds a change to the compiler's options, which comes after the properties. */
        public Builder options(Consumer<CompilerOptions.Builder> customizer) {
            customizers.add(customizer);
            return this;
        }

        /**
         * Opens the project.
         *
         * @throws InvalidPropertiesException if the application's properties cannot be read, or one for PBars is wrong
         */
        public Project open() {
            return new Project(this);
        }
    }
}
