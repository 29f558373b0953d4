package dev.pbars.tools.project;

import dev.pbars.CompilerOptions;
import dev.pbars.Limits;
import dev.pbars.spring.internal.settings.CompilerProperties;
import dev.pbars.spring.internal.settings.ConverterProperties;
import dev.pbars.spring.internal.settings.PBarsProperties;
import dev.pbars.spring.internal.settings.SetupException;
import dev.pbars.spring.internal.settings.ViewProperties;
import dev.pbars.spring.internal.view.ViewNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.AbstractEnvironment;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.FileSystemResource;
import org.yaml.snakeyaml.error.YAMLException;

/** What {@code application.properties} and {@code application.yml} say when no profile is active. */
final class Settings {
    private static final Set<String> OWN_ENCODERS = Set.of("contextual", "none", "htmlencode");

    /** It has none of this machine's variables, so that a result is the same everywhere. */
    private final ConfigurableEnvironment environment = new AbstractEnvironment() {};

    private final String origin;
    private final PBarsProperties general;

    private Settings(String origin, List<PropertySource<?>> sources) {
        this.origin = origin;
        sources.forEach(environment.getPropertySources()::addLast);
        ConfigurationPropertySources.attach(environment);
        general = bind("pbars", PBarsProperties.class);
    }

    static Settings defaults() {
        return new Settings("the defaults", List.of());
    }

    static Settings in(Path resources) {
        List<PropertySource<?>> sources = new ArrayList<>();
        for (String name : List.of("application.properties", "application.yml", "application.yaml")) {
            Path file = resources.resolve(name);
            if (Files.isRegularFile(file)) {
                sources.addAll(read(file));
            }
        }
        return new Settings("the application's properties in " + resources, sources);
    }

    /** The last document of a file wins, so it comes first. */
    private static List<PropertySource<?>> read(Path file) {
        PropertySourceLoader loader = file.toString().endsWith(".properties")
                ? new PropertiesPropertySourceLoader()
                : new YamlPropertySourceLoader();
        try {
            List<PropertySource<?>> documents =
                    new ArrayList<>(loader.load(file.toString(), new FileSystemResource(file)));
            documents.removeIf(Settings::isConditional);
            Collections.reverse(documents);
            return documents;
        } catch (IOException | YAMLException | IllegalStateException e) {
            throw new InvalidPropertiesException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static boolean isConditional(PropertySource<?> document) {
        return document instanceof EnumerablePropertySource<?> listed
                && Arrays.stream(listed.getPropertyNames()).anyMatch(key -> key.startsWith("spring.config.activate."));
    }

    PBarsProperties general() {
        return general;
    }

    ViewNames viewNames() {
        ViewProperties view = bind("pbars.view", ViewProperties.class);
        return new ViewNames(general.suffix(), view.viewNames(), view.excludedViewNames());
    }

    /** A value that only the running application's environment can fill in counts as not set. */
    String text(String property, String otherwise) {
        String value = Binder.get(environment).bind(property, String.class).orElse(null);
        return value == null || value.contains("${") ? otherwise : value;
    }

    <T> T bind(String prefix, Class<T> type) {
        try {
            return Binder.get(environment).bindOrCreate(prefix, type);
        } catch (BindException e) {
            String cause = NestedExceptionUtils.getMostSpecificCause(e).getMessage();
            throw new InvalidPropertiesException("In " + origin + ", " + e.getName() + " is wrong: " + cause, e);
        }
    }

    void applyTo(CompilerOptions.Builder options) {
        CompilerProperties compiler = bind("pbars.compiler", CompilerProperties.class);
        String encoder = compiler.autoEncoder();
        try {
            if (!OWN_ENCODERS.contains(encoder.toLowerCase(Locale.ROOT)) && !ApplicationPipes.isBuiltIn(encoder)) {
                options.customPipe(encoder, new ApplicationPipe(encoder));
            }
            options.variable("dev", false);
            general.variables().forEach(options::variable);
            options.converterSettings(
                    bind("pbars.converters", ConverterProperties.class).toSettings());
            compiler.applyTo(options);
            options.limits(compiler.limits().over(Limits.defaults(), "pbars.compiler.limits."));
        } catch (SetupException | IllegalArgumentException e) {
            throw new InvalidPropertiesException("In " + origin + ": " + e.getMessage(), e);
        }
    }
}
