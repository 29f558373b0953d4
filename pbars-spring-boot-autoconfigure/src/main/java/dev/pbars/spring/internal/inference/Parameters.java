package dev.pbars.spring.internal.inference;

import dev.pbars.internal.inferred.KnownText;
import dev.pbars.internal.values.StaticType;
import dev.pbars.spring.internal.bytecode.Analysis;
import dev.pbars.spring.internal.bytecode.Attributes;
import dev.pbars.spring.internal.bytecode.Classes;
import dev.pbars.spring.internal.bytecode.ConventionalNames;
import jakarta.servlet.ServletResponse;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.DefaultParameterNameDiscoverer;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** What Spring passes to a method's parameters, and which of them it also gives to the view. */
record Parameters(Class<?> bean, Method method, List<MethodParameter> all) {
    static Parameters of(Class<?> bean, Method method) {
        return new Parameters(bean, method, List.of(new AnnotatedMethod(method).getMethodParameters()));
    }

    Analysis.Role roleOf(int index) {
        MethodParameter parameter = all.get(index);
        Class<?> type = parameter.getParameterType();
        if (RedirectAttributes.class.isAssignableFrom(type)) {
            return Analysis.Role.FLASH;
        }
        boolean isModel = Model.class.isAssignableFrom(type)
                || type == ModelAndView.class
                || type == ModelAndViewContainer.class
                || (Map.class.isAssignableFrom(type) && !isFromElsewhere(parameter));
        return isModel ? Analysis.Role.MODEL : Analysis.Role.OTHER;
    }

    boolean takeModel() {
        return IntStream.range(0, all.size()).anyMatch(i -> roleOf(i) == Analysis.Role.MODEL);
    }

    boolean takeFlash() {
        return IntStream.range(0, all.size()).anyMatch(i -> roleOf(i) == Analysis.Role.FLASH);
    }

    /** Whether the method is given the response, so that Spring expects it to answer by itself. */
    boolean takeResponse() {
        return all.stream()
                .anyMatch(parameter -> Stream.of(ServletResponse.class, OutputStream.class, Writer.class)
                        .anyMatch(type -> type.isAssignableFrom(parameter.getParameterType())));
    }

    /** The path variables and the form objects. */
    Attributes attributes(Classes classes) {
        Attributes attributes = new Attributes();
        String origin = bean.getSimpleName() + "." + method.getName();
        for (int i = 0; i < all.size(); i++) {
            StaticType type = StaticType.resolve(
                    method.getGenericParameterTypes()[i], StaticType.of(bean).bindings());
            String name = roleOf(i) == Analysis.Role.OTHER ? nameOf(all.get(i), type, classes) : null;
            if (name != null && name.indexOf(KnownText.GAP) >= 0) {
                attributes.open("a parameter of " + origin + " has no name that can be told");
            } else if (name != null) {
                attributes.add(name, type, origin);
            }
        }
        return attributes;
    }

    Stream<String> pathVariables(Predicate<StaticType> ofType) {
        return all.stream()
                .filter(parameter -> parameter.hasParameterAnnotation(PathVariable.class))
                .filter(parameter -> ofType.test(StaticType.resolve(parameter.getGenericParameterType())))
                .map(Parameters::variableOf)
                .filter(name -> name != null && name.indexOf(KnownText.GAP) < 0);
    }

    /** Null for a map of all the variables, which the view does not get. */
    private static @Nullable String variableOf(MethodParameter parameter) {
        String name = MergedAnnotations.from(parameter.getParameterAnnotations())
                .get(PathVariable.class)
                .getString("name");
        if (name.isEmpty() && Map.class.isAssignableFrom(parameter.getParameterType())) {
            return null;
        } else if (name.isEmpty()) {
            parameter.initParameterNameDiscovery(new DefaultParameterNameDiscoverer());
            name = parameter.getParameterName();
        }
        return name == null || name.contains("${") ? String.valueOf(KnownText.GAP) : name;
    }

    private static @Nullable String nameOf(MethodParameter parameter, StaticType type, Classes classes) {
        MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
        if (annotations.isPresent(PathVariable.class)) {
            return variableOf(parameter);
        } else if (annotations.isPresent(ModelAttribute.class)) {
            String name = annotations.get(ModelAttribute.class).getString("name");
            return name.isEmpty() ? ConventionalNames.ofDeclared(type) : name;
        }
        // Spring binds the request to any other parameter that no resolver takes.
        Class<?> raw = type.raw();
        boolean isResolved = isFromElsewhere(parameter)
                || BeanUtils.isSimpleProperty(raw)
                || raw.isInterface()
                || (!classes.isOwn(raw) && raw.getName().matches("(java|jakarta|kotlin|org\\.springframework)\\..*"));
        return isResolved ? null : ConventionalNames.ofDeclared(type);
    }

    /** Whether an annotation of Spring's, such as {@code @RequestParam}, says where the value comes from. */
    private static boolean isFromElsewhere(MethodParameter parameter) {
        return Arrays.stream(parameter.getParameterAnnotations())
                .map(Annotation::annotationType)
                .map(Class::getName)
                .anyMatch(name -> name.startsWith("org.springframework.web.bind.annotation.")
                        || name.startsWith("org.springframework.security."));
    }
}
