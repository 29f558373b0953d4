package dev.pbars.spring.internal.beans;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.ApplicationContext;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;
import tools.jackson.databind.json.JsonMapper;

/** Writes JSON, on one line, with the application's own mapper. Each nested class is loaded only beside its Jackson. */
public final class JacksonWriters {
    private JacksonWriters() {}

    /** The writer of the mapper that Spring MVC would use; nothing when the application has none. */
    public static Optional<Function<Object, String>> find(ApplicationContext context) {
        boolean hasTwo = hasBean(context, "com.fasterxml.jackson.databind.ObjectMapper");
        boolean prefersTwo =
                "jackson2".equals(context.getEnvironment().getProperty("spring.http.converters.preferred-json-mapper"));
        if (hasBean(context, "tools.jackson.databind.json.JsonMapper") && !(hasTwo && prefersTwo)) {
            return Optional.of(Three.writer(context));
        }
        return hasTwo ? Optional.of(Two.writer(context)) : Optional.empty();
    }

    private static boolean hasBean(ListableBeanFactory beans, String className) {
        ClassLoader loader = JacksonWriters.class.getClassLoader();
        return ClassUtils.isPresent(className, loader)
                && BeanFactoryUtils.beanNamesForTypeIncludingAncestors(
                                        beans, ClassUtils.resolveClassName(className, loader), true, false)
                                .length
                        > 0;
    }

    private static <T> Stream<T> primaryFirst(ObjectProvider<T> mappers) {
        return Stream.concat(Stream.ofNullable(mappers.getIfUnique()), mappers.orderedStream());
    }

    private static final class Three {
        static Function<Object, String> writer(BeanFactory beans) {
            SingletonSupplier<tools.jackson.databind.ObjectWriter> writer =
                    SingletonSupplier.of(() -> primaryFirst(beans.getBeanProvider(JsonMapper.class))
                            .findFirst()
                            .orElseThrow()
                            .writer()
                            .without(tools.jackson.databind.SerializationFeature.INDENT_OUTPUT));
            return value -> writer.obtain().writeValueAsString(value);
        }
    }

    private static final class Two {
        static Function<Object, String> writer(BeanFactory beans) {
            // The mappers for XML and YAML are ObjectMappers too.
            SingletonSupplier<ObjectWriter> writer =
                    SingletonSupplier.of(() -> primaryFirst(beans.getBeanProvider(ObjectMapper.class))
                            .filter(mapper -> "JSON".equals(mapper.getFactory().getFormatName()))
                            .findFirst()
                            .orElseGet(() -> new ObjectMapper().findAndRegisterModules())
                            .writer()
                            .without(SerializationFeature.INDENT_OUTPUT));
            return value -> {
                try {
                    return writer.obtain().writeValueAsString(value);
                } catch (JsonProcessingException e) {
                    throw new IllegalArgumentException(e);
                }
            };
        }
    }
}
