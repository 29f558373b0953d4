package dev.pbars.internal.pipes;

import dev.pbars.internal.encoding.LastPipe;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Describes one of PBars' own pipes, on its {@code @PipeMethod} or its class. The compiler, the checker, the sandbox, the
 * manual and the editor all go by this, so none of them knows a pipe by name.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.TYPE})
public @interface Described {
    /** What it gives, in a few words of Markdown. */
    String summary();

    /** A template, for the model of the manual's page on pipes. */
    String example();

    /** What the example prints; empty where that depends on the application's files. */
    String prints();

    /** The result's type as {@link ResultType} reads it, such as {@code List<Item>}; by default the method's own. */
    String result() default "";

    PipeTrait[] traits() default {};

    /** What encoding may assume of a tag that ends in this pipe. */
    LastPipe asLast() default LastPipe.OTHER;

    /** Its other names. */
    String[] aliases() default {};
}
