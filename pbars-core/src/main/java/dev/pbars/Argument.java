package dev.pbars;

import dev.pbars.internal.pipes.MethodParameter;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says of a {@link PipeMethod}'s parameter what a {@link PipeParameter} can.
 *
 * <pre>
 * &#64;PipeMethod
 * public String stars(int rating, &#64;Argument(defaultValue = "5") int outOf) {
 *     return "*".repeat(rating) + "-".repeat(outOf - rating);
 * }
 * </pre>
 *
 * <p>A template then writes {@code {{3 | Stars}}} or {@code {{3 | Stars outOf=4}}}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface Argument {
    /** The name; by default that of the Java parameter. */
    String value() default "";

    /** The default, as a template would write it in quotes. Giving one makes the parameter optional. */
    String defaultValue() default MethodParameter.NO_DEFAULT;

    /** Whether a use may leave it out. With no default it is then null, zero or false. */
    boolean optional() default false;

    /** The kinds of argument that it accepts, in order of preference. */
    ParameterType[] types() default {ParameterType.LITERAL, ParameterType.DATA_CONTEXT};

    /** Whether this {@code List} takes all the remaining arguments, as varargs do. */
    boolean variadic() default false;

    /** Whether this {@code Map} takes the named arguments that no other parameter takes. */
    boolean named() default false;

    /** Whether it is evaluated for each item, as a parameter of type {@code Function} always is. */
    boolean perItem() default false;

    /** Whether this {@code boolean} is true when its name stands as a bare word among the arguments. */
    boolean flag() default false;
}
