package dev.pbars.tools.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.Pipe;
import dev.pbars.PipeContext;
import dev.pbars.PipeParameter;
import dev.pbars.internal.pipes.DescribedPipe;
import dev.pbars.internal.pipes.PipeDescription;
import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.spring.internal.files.ResourceFolder;
import dev.pbars.spring.internal.forms.BindPipe;
import dev.pbars.spring.internal.forms.FieldPipe;
import dev.pbars.spring.internal.pipes.AssetPipe;
import dev.pbars.spring.internal.pipes.BasePaths;
import dev.pbars.spring.internal.pipes.Messages;
import dev.pbars.spring.internal.pipes.StarterPipes;
import dev.pbars.spring.internal.settings.AssetProperties;
import java.lang.reflect.Constructor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.resource.ResourceUrlProvider;

/** The starter's own pipes, outside an application. They read messages, icons and manifests from its resource folder. */
final class OfflinePipes {
    private static final String STARTER = "dev.pbars.spring.internal.";

    private OfflinePipes() {}

    static Map<String, Pipe> of(Path resources, Settings settings) {
        ApplicationContext context = messagesAndResources(resources, settings);
        AssetProperties assets = settings.bind("pbars.assets", AssetProperties.class);
        BasePaths paths =
                new BasePaths(path(settings, "server.servlet.context-path"), path(settings, "spring.mvc.servlet.path"));
        ResourceFolder icons = ResourceFolder.ofProperty("pbars.assets.svg", assets.svg(), context, UTF_8);
        return StarterPipes.of(context, paths, icons, assets.vite(), false)
                .with("Asset", new AssetPipe(context.getBeanProvider(ResourceUrlProvider.class), paths))
                .with("Bind", new BindPipe())
                .with("Field", new FieldPipe(new Messages(context)))
                .with("Bundle", NeedsApplication.like("Bundle", "bundles.BundlePipe"))
                .with("IncludeUrl", NeedsApplication.like("IncludeUrl", "include.IncludeUrlPipe"))
                .byName();
    }

    private static String path(Settings settings, String property) {
        return StringUtils.trimTrailingCharacter(settings.text(property, ""), '/');
    }

    /** The pipes ask a context for both. This one has no bean but its messages. */
    private static ApplicationContext messagesAndResources(Path resources, Settings settings) {
        ClassLoader files = Project.loaderOver(List.of(resources), ClassLoader.getPlatformClassLoader());
        ResourceBundleMessageSource messages = new ResourceBundleMessageSource();
        messages.setBundleClassLoader(files);
        messages.setBasenames(
                StringUtils.tokenizeToStringArray(settings.text("spring.messages.basename", "messages"), ","));
        messages.setDefaultEncoding(settings.text("spring.messages.encoding", "UTF-8"));
        messages.setFallbackToSystemLocale(false);
        GenericApplicationContext context = new GenericApplicationContext();
        context.getBeanFactory().registerSingleton(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME, messages);
        context.refresh();
        context.setClassLoader(files);
        return context;
    }

    /** A pipe that is described and checked like the starter's, and that fails when it is run. */
    private record NeedsApplication(String name, DescribedPipe real) implements DescribedPipe {
        /** The real pipe is made without its collaborators, so it is asked only to describe itself. */
        static NeedsApplication like(String name, String className) {
            Constructor<?> constructor = ClassUtils.resolveClassName(
                            STARTER + className, OfflinePipes.class.getClassLoader())
                    .getDeclaredConstructors()[0];
            return new NeedsApplication(name, (DescribedPipe)
                    BeanUtils.instantiateClass(constructor, new Object[constructor.getParameterCount()]));
        }

        @Override
        public PipeDescription description() {
            return real.description();
        }

        @Override
        public List<PipeParameter> parameters() {
            return real.parameters();
        }

        @Override
        public Object evaluate(@Nullable Object input, PipeContext context) {
            throw new Fault(Code.MISPLACED_PIPE, name + " works only in the running application");
        }
    }
}
