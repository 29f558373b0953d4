package dev.pbars.tools.convert;

import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.Attributes;
import dev.pbars.spring.internal.bytecode.Classes;
import dev.pbars.spring.internal.inference.Handler;
import dev.pbars.spring.internal.inference.HandlerReader;
import dev.pbars.spring.internal.inference.Rendering;
import dev.pbars.spring.internal.inference.ViewModels;
import java.io.File;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.RequestMapping;

/** Reads the controllers in the folders of a class path, and runs none of their code. It is open while their types are used. */
final class Controllers implements AutoCloseable {
    private final URLClassLoader loader;
    private final List<Class<?>> classes = new ArrayList<>();

    /** The classes that need a library which is not on the class path. */
    final List<String> unread = new ArrayList<>();

    Controllers(List<Path> classpath) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path entry : classpath) {
            urls.add(entry.toUri().toURL());
        }
        loader = new URLClassLoader(urls.toArray(URL[]::new), Controllers.class.getClassLoader());
        for (Path folder : classpath.stream().filter(Files::isDirectory).toList()) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.map(file -> folder.relativize(file).toString().replace(File.separatorChar, '.'))
                        .filter(name -> name.endsWith(".class"))
                        .sorted()
                        .forEach(name ->
                                load(name.substring(0, name.length() - 6)).ifPresent(classes::add));
            }
        }
    }

    private Optional<Class<?>> load(String name) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            return type.getMethods().length + type.getDeclaredMethods().length > 0
                    ? Optional.of(type)
                    : Optional.empty();
        } catch (ClassNotFoundException | LinkageError absent) {
            unread.add(name);
            return Optional.empty();
        }
    }

    private List<Class<?>> annotated(Class<? extends Annotation> annotation) {
        return classes.stream()
                .filter(type -> AnnotatedElementUtils.hasAnnotation(type, annotation))
                .toList();
    }

    /** The types of each view's model, by the name of its file. A model that may hold more than was read has none. */
    Map<String, Map<String, ResolvableType>> models(Collection<String> templates) {
        List<Class<?>> controllers = annotated(Controller.class);
        List<Handler> handlers = controllers.stream()
                .flatMap(controller -> Stream.of(ReflectionUtils.getUniqueDeclaredMethods(controller))
                        .filter(method -> AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class))
                        .map(method -> new Handler(controller, method, List.of())))
                .filter(HandlerReader::mayRender)
                .toList();
        Map<String, Map<String, ResolvableType>> models = new HashMap<>();
        if (handlers.isEmpty()) {
            return models;
        }
        Classes reachable = new Classes(
                loader, controllers.stream().map(Class::getPackageName).toList());
        HandlerReader reader = new HandlerReader(reachable, annotated(ControllerAdvice.class));
        List<Rendering> renderings = reader.read(handlers);
        new ViewModels(
                        renderings,
                        reader.flash(),
                        new Attributes(),
                        view -> view.replaceFirst("^/", "") + ".html",
                        () -> templates)
                .byTemplate()
                .forEach((template, model) -> {
                    Map<String, ResolvableType> types = new HashMap<>();
                    model.attributes().forEach((name, attribute) -> types.put(name, resolvable(attribute.type())));
                    models.put(template, model.isComplete() ? types : Map.of());
                });
        return models;
    }

    private static ResolvableType resolvable(StaticType type) {
        return type.arguments().isEmpty()
                        || type.arguments().size() != type.raw().getTypeParameters().length
                ? ResolvableType.forClass(type.raw())
                : ResolvableType.forClassWithGenerics(
                        type.raw(),
                        type.arguments().stream().map(Controllers::resolvable).toArray(ResolvableType[]::new));
    }

    @Override
    public void close() throws IOException {
        loader.close();
    }
}
