package dev.pbars;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a {@link Pipe} class the converter for a type and its subtypes. All its parameters must be optional. */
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
