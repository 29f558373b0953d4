package dev.pbars.spring.internal.files;

import dev.pbars.EmbeddedResourceTemplateRegistry;
import dev.pbars.TemplateRegistry;
import dev.pbars.internal.encoding.Language;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Source;
import dev.pbars.spring.PBarsAutoConfiguration;
import dev.pbars.spring.internal.settings.DevProperties;
import dev.pbars.spring.internal.settings.PBarsProperties;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.function.SingletonSupplier;

/** Assembles the compiler's registry: the application's registry beans, then the files, then the form components. */
public final class TemplateSources {
    private static final List<String> COMPONENTS =
            List.of("input", "textarea", "select", "checkbox", "radios", "errors");

    private final TemplateRegistry registry;

    public TemplateSources(
            PBarsProperties properties,
            DevProperties dev,
            ResourceLoader loader,
            ObjectProvider<TemplateRegistry> registryBeans) {
        TemplateRegistry files = files(properties, loader).orSources(dev);
        registry = new Layers(
                SingletonSupplier.of(() -> Stream.concat(registryBeans.orderedStream(), Stream.of(files))
                        .reduce(TemplateRegistry::or)
                        .orElseThrow()),
                components(properties.suffix()));
    }

    public static ResourceFolder files(PBarsProperties properties, ResourceLoader loader) {
        return ResourceFolder.ofProperty("pbars.prefix", properties.prefix(), loader, properties.charset());
    }

    public TemplateRegistry registry() {
        return registry;
    }

    /** A call without an extension takes the caller's, so each component is there under the views' suffix too. */
    public static TemplateRegistry components(String suffix) {
        TemplateRegistry shipped = new EmbeddedResourceTemplateRegistry(PBarsAutoConfiguration.class);
        Map<String, String> sources = new HashMap<>();
        for (String component : COMPONENTS) {
            String source = shipped.source("components/" + component + ".html").orElseThrow() + Source.BUILT_IN;
            sources.put("pbars/" + component + ".html", source);
            if (!Language.isKnownExtension(TemplateNames.extension(component + suffix))) {
                sources.put("pbars/" + component + suffix, source);
            }
        }
        return TemplateRegistry.of(sources);
    }

    /** Makes the registry beans on first use, so that one can depend on the compiler, to invalidate what it changes. */
    private record Layers(SingletonSupplier<TemplateRegistry> application, TemplateRegistry components)
            implements TemplateRegistry {
        @Override
        public Optional<String> source(String name) {
            return application.obtain().or(components).source(name);
        }

        @Override
        public Collection<String> names() {
            return application.obtain().or(components).names();
        }

        @Override
        public long version(String name) {
            return application.obtain().version(name);
        }

        @Override
        public String toString() {
            return application.obtain().toString();
        }
    }
}
