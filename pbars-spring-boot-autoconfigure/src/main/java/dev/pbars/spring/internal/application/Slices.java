package dev.pbars.spring.internal.application;

import java.util.stream.Stream;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** Tells a test that starts a part of an application, with a configuration of its own, from the whole. */
final class Slices {
    private Slices() {}

    /** Whether the context leaves out the application's main class, which is looked for upwards as Boot's tests do. */
    static boolean isSlice(ApplicationContext context) {
        boolean hasMainClass = Stream.of(context.getBeanNamesForAnnotation(SpringBootConfiguration.class))
                .map(context::getType)
                .anyMatch(type -> type == null || ClassUtils.getUserClass(type).getEnclosingClass() == null);
        if (hasMainClass || !AutoConfigurationPackages.has(context.getAutowireCapableBeanFactory())) {
            return false;
        }
        var scanner = new ClassPathScanningCandidateComponentProvider(false, context.getEnvironment());
        scanner.setResourceLoader(context);
        scanner.setResourcePattern("*.class");
        scanner.addIncludeFilter(new AnnotationTypeFilter(SpringBootConfiguration.class));
        scanner.addExcludeFilter((type, factory) -> type.getClassMetadata().hasEnclosingClass());
        return AutoConfigurationPackages.get(context.getAutowireCapableBeanFactory()).stream()
                .flatMap(own -> Stream.iterate(own, name -> !name.isEmpty(), ClassUtils::getPackageName))
                .anyMatch(name -> !scanner.findCandidateComponents(name).isEmpty());
    }
}
