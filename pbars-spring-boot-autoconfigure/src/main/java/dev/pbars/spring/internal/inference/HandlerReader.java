package dev.pbars.spring.internal.inference;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.Analysis;
import dev.pbars.spring.internal.bytecode.Attributes;
import dev.pbars.spring.internal.bytecode.Classes;
import dev.pbars.spring.internal.bytecode.ConventionalNames;
import dev.pbars.spring.internal.bytecode.Effects;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodIntrospector;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ProblemDetail;
import org.springframework.ui.Model;
import org.springframework.util.ReflectionUtils.MethodFilter;
import org.springframework.util.StringUtils;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.SessionAttributes;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.context.request.async.WebAsyncTask;
import org.springframework.web.method.HandlerTypePredicate;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.View;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;
import org.springframework.web.servlet.view.FragmentsRendering;

/** Reads handlers by the rules that Spring MVC has for their arguments and results. */
public final class HandlerReader {
    private static final String GAP = String.valueOf(KnownText.GAP);
    private static final List<Class<?>> WITHOUT_VIEW_NAME = List.of(
            HttpEntity.class,
            HttpHeaders.class,
            ProblemDetail.class,
            ErrorResponse.class,
            ResponseBodyEmitter.class,
            StreamingResponseBody.class,
            View.class);
    private static final List<Class<?>> LATER =
            List.of(Callable.class, CompletionStage.class, DeferredResult.class, WebAsyncTask.class);

    private final Classes classes;
    private final List<Class<?>> advice;
    private final Map<Class<?>, Attributes> ofMethods = new HashMap<>();
    private final Attributes flash = new Attributes();

    /** {@code advice} are the classes that have {@code @ControllerAdvice}. */
    public HandlerReader(Classes classes, List<Class<?>> advice) {
        this.classes = classes;
        this.advice = advice;
    }

    /** The {@code @ExceptionHandler} methods of a controller or an advice. */
    public static List<Handler> exceptionHandlersOf(Class<?> bean) {
        return methodsOf(bean, method -> AnnotatedElementUtils.hasAnnotation(method, ExceptionHandler.class))
                .map(method -> new Handler(bean, method, List.of()))
                .toList();
    }

    /** The path variables that a method takes as an int or a long. */
    public static List<String> wholeNumbersInPath(Method method) {
        return Parameters.of(method.getDeclaringClass(), method)
                .pathVariables(type -> type.raw() == Integer.class || type.raw() == Long.class)
                .toList();
    }

    private static Stream<Method> methodsOf(Class<?> bean, MethodFilter filter) {
        return MethodIntrospector.selectMethods(bean, filter).stream();
    }

    /** Whether the handler's result can be a view's name or model at all. */
    public static boolean mayRender(Handler handler) {
        Class<?> result = resultOf(handler).raw();
        boolean isBody = AnnotatedElementUtils.hasAnnotation(handler.controller(), ResponseBody.class)
                || AnnotatedElementUtils.hasAnnotation(handler.method(), ResponseBody.class);
        return hasModelAndView(resultOf(handler))
                || (!isBody && WITHOUT_VIEW_NAME.stream().noneMatch(type -> type.isAssignableFrom(result)));
    }

    private static StaticType resultOf(Handler handler) {
        StaticType type = StaticType.resolve(
                handler.method().getGenericReturnType(),
                StaticType.of(handler.controller()).bindings());
        boolean comesLater = LATER.stream().anyMatch(later -> later.isAssignableFrom(type.raw()));
        return comesLater ? type.arguments().stream().findFirst().orElse(StaticType.UNKNOWN) : type;
    }

    private static boolean hasModelAndView(StaticType result) {
        return ModelAndView.class.isAssignableFrom(result.raw()) || hasFragments(result);
    }

    private static boolean hasFragments(StaticType result) {
        return FragmentsRendering.class.isAssignableFrom(result.raw())
                || (Collection.class.isAssignableFrom(result.raw())
                        && result.item().raw() == ModelAndView.class);
    }

    /** What the methods read so far leave for the request after a redirect. */
    public Attributes flash() {
        return flash;
    }

    /** For any method that may be given a model, such as an interceptor's. */
    public Effects effectsOf(Class<?> bean, Method method) {
        Effects effects = Analysis.of(classes, bean, method, Parameters.of(bean, method)::roleOf);
        flash.addAll(effects.flash());
        return effects;
    }

    /** The views of all these handlers, each also with what its controller keeps in the session. */
    public List<Rendering> read(Collection<Handler> handlers) {
        Map<Class<?>, List<Rendering>> byController = new LinkedHashMap<>();
        Attributes everything = new Attributes();
        for (Handler handler : handlers) {
            List<Rendering> renderings = byController.computeIfAbsent(handler.controller(), key -> new ArrayList<>());
            try {
                renderings.addAll(read(handler, handlers, everything));
            } catch (RuntimeException | LinkageError unreadable) {
                Attributes anything = new Attributes();
                anything.open(handler.name() + " cannot be read: " + unreadable);
                renderings.add(new Rendering(handler.name(), GAP, anything, Rendering.Kind.NAMED));
            }
        }
        byController.forEach((controller, renderings) -> {
            Attributes kept = inSession(controller, everything);
            renderings.forEach(rendering -> rendering.model().addAll(kept));
        });
        return byController.values().stream().flatMap(List::stream).toList();
    }

    /** Controllers share the session, so any of them may have put the attribute there. */
    private static Attributes inSession(Class<?> controller, Attributes everything) {
        Attributes kept = new Attributes();
        SessionAttributes session = AnnotatedElementUtils.findMergedAnnotation(controller, SessionAttributes.class);
        if (session != null) {
            everything.byName().forEach((name, attribute) -> {
                Class<?> raw = attribute.type().raw();
                if (List.of(session.names()).contains(name)
                        || Stream.of(session.types())
                                .anyMatch(type -> type.isAssignableFrom(raw) || raw.isAssignableFrom(type))) {
                    kept.add(name, attribute.type(), attribute.origin());
                }
            });
            Stream.of(session.names())
                    .filter(name -> !kept.byName().containsKey(name))
                    .forEach(name -> kept.add(name, StaticType.UNKNOWN, controller.getSimpleName()));
        }
        return kept;
    }

    /** Adds the attributes to {@code everything} too, also those before a redirect. */
    private List<Rendering> read(Handler handler, Collection<Handler> all, Attributes everything) {
        Parameters parameters = Parameters.of(handler.controller(), handler.method());
        if (!mayRender(handler)) {
            if (parameters.takeFlash()) {
                effectsOf(handler.controller(), handler.method());
            }
            return List.of();
        }
        Attributes before = new Attributes();
        if (AnnotatedElementUtils.hasAnnotation(handler.method(), ExceptionHandler.class)) {
            // The request keeps the path variables of the handler that failed.
            all.stream()
                    .filter(other ->
                            other.controller() == handler.controller() || advice.contains(handler.controller()))
                    .flatMap(other ->
                            Parameters.of(other.controller(), other.method()).pathVariables(type -> true))
                    .forEach(name -> before.add(name, StaticType.UNKNOWN, handler.name()));
        } else {
            before.addAll(parameters.attributes(classes)).addAll(beforeHandlersOf(handler.controller()));
        }
        List<Rendering> renderings = new ArrayList<>();
        for (Effects.Exit exit :
                effectsOf(handler.controller(), handler.method()).exits()) {
            Attributes model = new Attributes().addAll(before).addAll(exit.model());
            renderings.addAll(renderings(handler, parameters, exit, model));
            everything.addAll(model);
        }
        return renderings;
    }

    private List<Rendering> renderings(Handler handler, Parameters parameters, Effects.Exit exit, Attributes model) {
        StaticType result = resultOf(handler);
        Class<?> raw = result.raw();
        Set<String> names = new LinkedHashSet<>();
        boolean byPath;
        if (raw == Void.class || raw == void.class) {
            byPath = !parameters.takeResponse()
                    && !AnnotatedElementUtils.hasAnnotation(handler.method(), ResponseStatus.class);
        } else if (AnnotatedElementUtils.hasAnnotation(handler.method(), ModelAttribute.class)) {
            addResult(handler.controller(), handler.method(), model);
            byPath = true;
        } else if (CharSequence.class.isAssignableFrom(raw) || raw == Object.class || hasModelAndView(result)) {
            names.addAll(exit.texts());
            names.addAll(exit.views());
            if (exit.mayBeForeign() && !CharSequence.class.isAssignableFrom(raw)) {
                model.open(handler.name() + " returns an object that was made elsewhere");
            }
            byPath = names.isEmpty() && raw == ModelAndView.class && !parameters.takeResponse();
        } else {
            if (!result.isMap() && !Model.class.isAssignableFrom(raw) && !BeanUtils.isSimpleProperty(raw)) {
                addResult(handler.controller(), handler.method(), model);
            }
            // A reactive type, or one that a return value handler takes, may hold anything.
            boolean isPlain = classes.isOwn(raw) || Collection.class.isAssignableFrom(raw);
            if (exit.mayBeForeign() && !isPlain) {
                model.open(handler.name() + " returns an object that was made elsewhere");
            }
            byPath = true;
        }
        Rendering.Kind kind = hasFragments(result) ? Rendering.Kind.PART : Rendering.Kind.NAMED;
        Stream<Rendering> named = names.stream()
                .filter(name -> !name.isEmpty() && !name.startsWith("redirect:") && !name.startsWith("forward:"))
                .map(name -> new Rendering(handler.name(), name, model, kind));
        Stream<Rendering> unnamed = handler.paths().stream()
                .filter(path -> byPath && !path.contains("{") && !path.contains("*"))
                .map(path -> StringUtils.stripFilenameExtension(path.replaceAll("^/|/$", "")))
                .map(name -> new Rendering(handler.name(), name, model, Rendering.Kind.DEFAULT));
        return Stream.concat(named, unnamed).toList();
    }

    /** What the {@code @ModelAttribute} methods of a controller and of its advice put into each of its models. */
    public Attributes beforeHandlersOf(Class<?> controller) {
        Attributes attributes = new Attributes();
        for (Class<?> one : advice) {
            if (advises(one, controller)) {
                attributes.addAll(ofMethods.computeIfAbsent(one, this::readAttributeMethods));
            }
        }
        return attributes.addAll(ofMethods.computeIfAbsent(controller, this::readAttributeMethods));
    }

    private static boolean advises(Class<?> advice, Class<?> controller) {
        ControllerAdvice scope = AnnotatedElementUtils.findMergedAnnotation(advice, ControllerAdvice.class);
        return scope == null
                || HandlerTypePredicate.builder()
                        .basePackage(scope.basePackages())
                        .basePackageClass(scope.basePackageClasses())
                        .assignableType(scope.assignableTypes())
                        .annotation(scope.annotations())
                        .build()
                        .test(controller);
    }

    private Attributes readAttributeMethods(Class<?> bean) {
        Attributes attributes = new Attributes();
        methodsOf(
                        bean,
                        method -> AnnotatedElementUtils.hasAnnotation(method, ModelAttribute.class)
                                && !AnnotatedElementUtils.hasAnnotation(method, RequestMapping.class))
                .forEach(method -> {
                    Parameters parameters = Parameters.of(bean, method);
                    attributes.addAll(parameters.attributes(classes));
                    if (parameters.takeModel() || parameters.takeFlash()) {
                        attributes.addAll(effectsOf(bean, method).model());
                    }
                    if (method.getReturnType() != void.class) {
                        addResult(bean, method, attributes);
                    }
                });
        return attributes;
    }

    private static void addResult(Class<?> bean, Method method, Attributes attributes) {
        Handler source = new Handler(bean, method, List.of());
        StaticType type = resultOf(source);
        ModelAttribute named = AnnotatedElementUtils.findMergedAnnotation(method, ModelAttribute.class);
        String name = named == null || named.name().isEmpty() ? ConventionalNames.ofDeclared(type) : named.name();
        if (name.equals(GAP)) {
            attributes.open(source.name() + " gives an attribute that is named after its class");
        } else {
            attributes.add(name, type, source.name());
        }
    }
}
