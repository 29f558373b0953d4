package dev.pbars;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a {@link Pipe} class the converter for a type and its subtypes. All its parameters must be optional.
 *
 * <pre>
 * &#64;ConverterPipe(name = "SkuConverter", type = Sku.class)
 * public class SkuConverter implements Pipe {
 *     public Object evaluate(Object input, PipeContext context) {
 *         return input instanceof Sku sku ? "#" + sku.number() : input;
 *     }
 * }
 * </pre>
 *
 * <p>Make it a Spring bean, or give it to {@link ConverterSettings.Builder#customConverter(Pipe)}.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ConverterPipe {
    /** The name by which templates can also call it as a pipe. */
    String name();

    /** The type whose values it prints. */
    Class<?> type();
}
