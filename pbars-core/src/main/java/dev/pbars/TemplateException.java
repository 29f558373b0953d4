package dev.pbars;

import dev.pbars.internal.source.Code;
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

    /** Null when a program built the exception from a bare message. */
    private final @Nullable Diagnostic diagnostic;

    /** Makes an exception with the whole message as given, for a registry that finds a template unreadable. */
    public TemplateException(String message, String templateName, int line, int column, @Nullable Throwable cause) {
        super(message, cause);
        this.templateName = templateName;
        this.line = line;
        this.column = column;
        this.diagnostic = null;
    }

    TemplateException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.message(), cause);
        this.templateName = diagnostic.templateName();
        this.line = diagnostic.line();
        this.column = diagnostic.column();
        this.diagnostic = diagnostic;
    }

    /** The public form of a fault, which is thrown as a warning only when the compiler is strict. */
    static TemplateException of(Fault fault) {
        TemplateException ofRegistry = carriedBy(fault);
        if (ofRegistry != null) {
            return ofRegistry;
        }
        Diagnostic error = Diagnostic.of(fault, true);
        return fault.code() == Code.UNKNOWN_TEMPLATE
                ? new TemplateNotFoundException(error)
                : new TemplateException(error, fault.getCause());
    }

    /** A registry's own exception passes through the engine as the cause of a fault, and comes out as it was. */
    static @Nullable TemplateException carriedBy(Fault fault) {
        return fault.code() == Code.UNREADABLE_TEMPLATE && fault.getCause() instanceof TemplateException own
                ? own
                : null;
    }

    /** The mistake as data: its code, its range and a replacement. */
    public Diagnostic diagnostic() {
        if (diagnostic != null) {
            return diagnostic;
        }
        Code code = this instanceof TemplateNotFoundException ? Code.UNKNOWN_TEMPLATE : Code.UNREADABLE_TEMPLATE;
        return new Diagnostic(code, templateName, line, column, String.valueOf(getMessage()));
    }

    /** What is wrong and what to write instead: the message without its place, its source line and its callers. */
    public String description() {
        return diagnostic().description();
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
