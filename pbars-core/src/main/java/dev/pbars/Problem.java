package dev.pbars;

import java.io.Serializable;

/**
 * An error that a check found without rendering. A {@link Diagnostic} says more, and may also be a warning.
 *
 * @param templateName the template that holds it
 * @param line from 1
 * @param column from 1, in code points
 * @param message all that a {@link TemplateException} would say: the place, the cause and the source line
 */
public record Problem(String templateName, int line, int column, String message) implements Serializable {
    /** What is wrong and what to write instead: the message without its place, its source line and its callers. */
    public String description() {
        return Diagnostic.descriptionIn(message, templateName);
    }

    /** The message. */
    @Override
    public String toString() {
        return message;
    }
}
