package dev.pbars;

import dev.pbars.internal.source.Fault;
import java.io.Serializable;

/**
 * A mistake that a check found without rendering.
 *
 * @param templateName the template that holds it
 * @param line from 1
 * @param column from 1, in code points
 * @param message all that a {@link TemplateException} would say: the place, the cause and the source line
 */
public record Problem(String templateName, int line, int column, String message) implements Serializable {
    /** What is wrong and what to write instead: the message without its place, its source line and its callers. */
    public String description() {
        return Fault.descriptionIn(message, templateName);
    }

    /** The message. */
    @Override
    public String toString() {
        return message;
    }
}
