package dev.pbars.spring.internal.beans;

import dev.pbars.ConverterPipe;
import dev.pbars.Pipe;
import dev.pbars.PipeName;
import dev.pbars.internal.pipes.MethodPipe;
import dev.pbars.spring.internal.settings.SetupException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * What one bean gives to templates, as far as its class tells.
 *
 * @param pipes by name, without the converter
 */
record PipeBean(
        String beanName,
        Class<?> type,
        Map<String, Pipe> pipes,
        @Nullable LazyConverter converter) {
    private static final String ENDING = "Pipe";

    /** Reads the class without making the bean. */
    static PipeBean of(String beanName, Class<?> type, BeanFactory beans) {
        SingletonSupplier<Object> bean = SingletonSupplier.of(() -> beans.getBean(beanName));
        Map<String, Pipe> pipes = new TreeMap<>(pipeMethods(beanName, type, bean::obtain));
        if (!Pipe.class.isAssignableFrom(type)) {
            return new PipeBean(beanName, type, pipes, null);
        }
        LazyPipe pipe = new LazyPipe(() -> (Pipe) bean.obtain());
        ConverterPipe converter = AnnotationUtils.findAnnotation(type, ConverterPipe.class);
        if (converter != null) {
            Class<?> converted = ClassUtils.resolvePrimitiveIfNecessary(converter.type());
            return new PipeBean(beanName, type, pipes, new LazyConverter(converter.name(), converted, pipe));
        }
        PipeName name = AnnotationUtils.findAnnotation(type, PipeName.class);
        pipes.put(name == null ? pipeName(beanName) : name.value(), pipe);
        return new PipeBean(beanName, type, pipes, null);
    }

    private static Map<String, Pipe> pipeMethods(String beanName, Class<?> type, Supplier<Object> bean) {
        if (type.getName().startsWith("org.springframework.") || type.getName().startsWith("java.")) {
            return Map.of();
        }
        try {
            return MethodPipe.allOf(type, bean);
        } catch (IllegalArgumentException e) {
            throw refused(beanName, e);
        } catch (NoClassDefFoundError e) {
            // A library's bean whose methods name an optional dependency that is absent.
            return Map.of();
        }
    }

    /** A bean that was {@code @Import}ed is named after its class, package and all. */
    private static String pipeName(String beanName) {
        String simple = beanName.substring(Math.max(beanName.lastIndexOf('.'), beanName.lastIndexOf('$')) + 1);
        boolean hasEnding = simple.endsWith(ENDING) && !simple.equals(ENDING);
        return StringUtils.capitalize(hasEnding ? simple.substring(0, simple.length() - ENDING.length()) : simple);
    }

    /** All the names that templates can call. */
    List<String> names() {
        return Stream.concat(
                        pipes.keySet().stream(), Stream.ofNullable(converter).map(LazyConverter::name))
                .toList();
    }

    static SetupException refused(String beanName, IllegalArgumentException reason) {
        return new SetupException(
                "The bean '" + beanName + "' cannot be a pipe: " + reason.getMessage() + ".",
                "Correct the bean. @PipeName(\"Name\") and @PipeMethod(\"Name\") give a pipe another name.");
    }
}
