package dev.pbars.spring.internal.aot;

import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.spring.internal.files.TemplateSources;
import dev.pbars.spring.internal.settings.AssetProperties;
import dev.pbars.spring.internal.settings.PBarsProperties;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.BindingReflectionHintsRegistrar;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotContribution;
import org.springframework.beans.factory.aot.BeanFactoryInitializationAotProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.util.ClassUtils;

/** What a native image must keep of this application for PBars: the folders that its properties name, and its pipe methods. */
final class ApplicationHints implements BeanFactoryInitializationAotProcessor {
    private static final Pattern ON_CLASS_PATH = Pattern.compile("classpath\\*?:/?(.+?)/?");

    @Override
    public @Nullable BeanFactoryInitializationAotContribution processAheadOfTime(
            ConfigurableListableBeanFactory beans) {
        if (beans.getBeanNamesForType(TemplateSources.class, false, false).length == 0) {
            return null;
        }
        Binder binder =
                Binder.get(beans.getBean(ConfigurableApplicationContext.ENVIRONMENT_BEAN_NAME, Environment.class));
        PBarsProperties properties = binder.bindOrCreate("pbars", PBarsProperties.class);
        AssetProperties assets = binder.bindOrCreate("pbars.assets", AssetProperties.class);
        return (generation, code) -> {
            RuntimeHints hints = generation.getRuntimeHints();
            registerResources(hints, properties.prefix(), "/**");
            registerResources(hints, assets.svg(), "/**");
            registerResources(hints, assets.vite().manifest(), "");
            for (String bean : beans.getBeanDefinitionNames()) {
                pipeMethods(beans.getType(bean, false)).forEach(method -> {
                    EngineHints.registerPipeMethod(hints, method);
                    // A template goes on to read the result's properties.
                    new BindingReflectionHintsRegistrar()
                            .registerReflectionHints(hints.reflection(), method.getGenericReturnType());
                });
            }
        };
    }

    private static void registerResources(RuntimeHints hints, String location, String below) {
        Matcher path = ON_CLASS_PATH.matcher(location);
        if (path.matches()) {
            hints.resources().registerPattern(path.group(1) + below);
        }
    }

    private static List<Method> pipeMethods(@Nullable Class<?> type) {
        try {
            return type == null
                    ? List.of()
                    : MethodPipe.methodsOf(MethodPipe.allOf(ClassUtils.getUserClass(type), Object::new));
        } catch (NoClassDefFoundError e) {
            // A library's bean whose methods name an optional dependency that is absent.
            return List.of();
        }
    }
}
