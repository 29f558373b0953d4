package dev.pbars;

import dev.pbars.internal.source.Fault;
import org.jspecify.annotations.Nullable;

/**
 * A template could not be read, compiled or rendered. The message gives the place, the source line and, where there is
 * one, what to write instead; it never holds a value of the model.
 */
public class TemplateException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String templateName;
    private final int line;
    private final int column;

    /** Makes an exception with the whole message as given, for a registry that finds a template unreadable. */
    public TemplateException(String message, String templateName, int line, int column, @Nullable Throwable cause) {
        super(message, cause);
        this.templateName = templateName;
        this.line = line;
        this.column = column;
    }

    /** What is wrong and what to write instead: the message without its place, its source line and its callers. */
    public String description() {
        return Fault.descriptionIn(String.valueOf(getMessage()), templateName);
    }

    /** The template that holds the mistake; {@code <inline>} for one that was compiled without a name. */
    public String templateName() {
        return templateName;
    }

    /** The line, from 1. */
    public int line() {
        return line;
    }

    /** The column, from 1, counted in code points. */
    public int column() {
        return column;
    }
}
