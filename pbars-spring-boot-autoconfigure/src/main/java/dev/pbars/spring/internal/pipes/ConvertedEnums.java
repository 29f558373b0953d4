package dev.pbars.spring.internal.pipes;

import dev.pbars.internal.spi.EnumText;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.convert.ConversionService;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.util.function.SingletonSupplier;

/** Writes an enum so that Spring MVC's conversion service reads it back. */
public final class ConvertedEnums implements EnumText {
    private static final String BEAN = "mvcConversionService";

    private final SingletonSupplier<ConversionService> conversions;

    /** Whether the application has no converter of its own for the type, as with most. */
    private final Map<Class<?>, Boolean> byName = new ConcurrentHashMap<>();

    public ConvertedEnums(BeanFactory beans) {
        conversions = SingletonSupplier.of(() -> beans.containsBean(BEAN)
                ? beans.getBean(BEAN, ConversionService.class)
                : DefaultConversionService.getSharedInstance());
    }

    @Override
    public String of(Enum<?> constant) {
        Boolean plain = byName.get(constant.getDeclaringClass());
        if (plain == null) {
            plain = Arrays.stream(constant.getDeclaringClass().getEnumConstants())
                    .allMatch(other -> converted(other).equals(other.name()));
            byName.put(constant.getDeclaringClass(), plain);
        }
        return plain ? constant.name() : converted(constant);
    }

    /** An application that converts only from text may well expect what {@code toString()} gives. */
    private String converted(Enum<?> constant) {
        String written =
                Objects.requireNonNullElse(conversions.obtain().convert(constant, String.class), constant.name());
        return written.equals(constant.name())
                        && !readsBack(written, constant)
                        && readsBack(constant.toString(), constant)
                ? constant.toString()
                : written;
    }

    private boolean readsBack(String text, Enum<?> constant) {
        try {
            return constant.equals(conversions.obtain().convert(text, constant.getDeclaringClass()));
        } catch (ConversionException e) {
            return false;
        }
    }
}
