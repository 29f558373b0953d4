package dev.pbars;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a public method a pipe. Its first parameter is the input, which may be null, and the others are the arguments;
 * each is converted to its Java type. A {@link PipeContext} parameter is no argument. Varargs are variadic, and a
 * {@code Function} is evaluated per item. Parameters take their names from {@link Argument} or from
 * {@code javac -parameters}.
 *
 * <pre>
 * &#64;PipeMethod
 * public String mask(String card, int shown) {
 *     return card == null ? null : "****" + card.substring(card.length() - shown);
 * }
 * </pre>
 *
 * <p>A template then writes {@code {{card | Mask 4}}}. Make the class a Spring bean, or give an instance to
 * {@link CompilerOptions.Builder#customPipes}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface PipeMethod {
    /** The pipe's name; by default the method's, with a capital first letter. */
    String value() default "";
}
