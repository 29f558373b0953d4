package dev.pbars.spring.internal.forms;

import java.beans.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.Property;
import org.springframework.core.convert.TypeDescriptor;
import org.springframework.core.convert.support.GenericConversionService;

/** A property or an element as Spring's data binder sees it. Making one takes reflection, so each is made once. */
final class FieldType {
    /** By name, since the starter also runs without spring-web. */
    private static final String BIND_PARAM = "org.springframework.web.bind.annotation.BindParam";

    /** Visitors choose the locale, so the answers would otherwise grow without end. */
    private static final int MOST_ANSWERS = 256;

    private final TypeDescriptor descriptor;
    private final Class<?> objectType;
    private final boolean constructorArgument;
    private final @Nullable String parameterName;
    private final boolean readTwice;
    private final boolean multiple;
    private final boolean map;
    private final Map<Object, Boolean> answers = new ConcurrentHashMap<>();
    private volatile @Nullable ConversionService leavesAlone;
    private volatile @Nullable FieldType item;
    private volatile @Nullable FieldType element;

    private FieldType(TypeDescriptor declared, boolean constructorArgument, @Nullable String parameterName) {
        this(declared, constructorArgument, parameterName, false);
    }

    private FieldType(
            TypeDescriptor declared, boolean constructorArgument, @Nullable String parameterName, boolean readTwice) {
        this.readTwice = readTwice;
        this.descriptor = declared.getType() == Optional.class
                ? new TypeDescriptor(declared.getResolvableType().getGeneric(0), null, declared.getAnnotations())
                : declared;
        this.objectType = descriptor.getObjectType();
        this.constructorArgument = constructorArgument;
        this.parameterName = parameterName;
        this.multiple = descriptor.isCollection() || descriptor.isArray();
        this.map = descriptor.isMap();
    }

    static FieldType of(Class<?> type) {
        return new FieldType(TypeDescriptor.valueOf(type), false, null);
    }

    static FieldType of(Class<?> owner, PropertyDescriptor property) {
        TypeDescriptor declared = new TypeDescriptor(
                new Property(owner, property.getReadMethod(), property.getWriteMethod(), property.getName()));
        MethodParameter parameter = constructorParameter(owner, property.getName());
        if (parameter == null) {
            return new FieldType(declared, false, null);
        }
        Annotation[] annotations = Stream.of(parameter.getParameterAnnotations(), declared.getAnnotations())
                .flatMap(Arrays::stream)
                .distinct()
                .toArray(Annotation[]::new);
        String renamed = MergedAnnotations.from(parameter.getParameterAnnotations())
                .get(BIND_PARAM)
                .getValue("value", String.class)
                .filter(name -> !name.isBlank())
                .orElse(null);
        return new FieldType(
                new TypeDescriptor(declared.getResolvableType(), declared.getType(), annotations),
                property.getWriteMethod() == null,
                renamed);
    }

    private static @Nullable MethodParameter constructorParameter(Class<?> owner, String name) {
        try {
            Constructor<?> constructor = BeanUtils.getResolvableConstructor(owner);
            int index = constructor.getParameterCount() == 0
                    ? -1
                    : Arrays.asList(BeanUtils.getParameterNames(constructor)).indexOf(name);
            return index < 0 ? null : MethodParameter.forFieldAwareConstructor(constructor, index, name);
        } catch (IllegalStateException binderCannotConstructIt) {
            return null;
        }
    }

    /** As declared, with the annotations that formatters read. */
    TypeDescriptor descriptor() {
        return descriptor;
    }

    /** A primitive as its box. */
    Class<?> objectType() {
        return objectType;
    }

    /** Whether the binder passes it to a constructor, and so knows no path for it. */
    boolean isConstructorArgument() {
        return constructorArgument;
    }

    /**
     * Whether it is an element of a constructor's argument that has annotations. Spring converts that by its class alone
     * for the constructor, and then again by the annotations as it sets the element.
     */
    boolean isReadTwice() {
        return readTwice;
    }

    /** The name that {@code @BindParam} gives it, if any. */
    @Nullable
    String parameterName() {
        return parameterName;
    }

    /** Whether it holds several values, as a multiple select does. */
    boolean isMultiple() {
        return multiple;
    }

    boolean isMap() {
        return map;
    }

    /** The type of each value that is sent under its name. */
    FieldType item() {
        if (!multiple) {
            return this;
        }
        FieldType known = item;
        if (known == null) {
            known = new FieldType(inner(), constructorArgument, null);
            item = known;
        }
        return known;
    }

    /** The type of {@code name[key]}. */
    FieldType element() {
        FieldType known = element;
        if (known == null) {
            TypeDescriptor inner = inner();
            boolean twice = constructorArgument && inner.getAnnotations().length > 0;
            known = new FieldType(inner, constructorArgument, null, twice);
            element = known;
        }
        return known;
    }

    private TypeDescriptor inner() {
        return Objects.requireNonNullElse(
                map ? descriptor.getMapValueTypeDescriptor() : multiple ? descriptor.getElementTypeDescriptor() : null,
                TypeDescriptor.valueOf(Object.class));
    }

    /** Whether it is a {@code String} that the service prints as it is. */
    @SuppressWarnings("ReferenceEquality") // The answer holds for that very service.
    boolean isPlainText(ConversionService service) {
        if (service == leavesAlone) {
            return true;
        }
        boolean plain = objectType == String.class
                && service instanceof GenericConversionService generic
                && generic.canBypassConvert(descriptor, TypeDescriptor.valueOf(String.class));
        leavesAlone = plain ? service : null;
        return plain;
    }

    /** Works out something about this type once. A no is worked out again each time unless it is {@code lasting}. */
    boolean answer(Object question, boolean lasting, BooleanSupplier work) {
        Boolean known = answers.get(question);
        if (known != null) {
            return known;
        }
        boolean answer = work.getAsBoolean();
        if (answer || lasting) {
            if (answers.size() >= MOST_ANSWERS) {
                answers.clear();
            }
            answers.put(question, answer);
        }
        return answer;
    }
}
