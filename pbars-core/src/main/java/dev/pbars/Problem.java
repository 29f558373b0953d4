package dev.pbars;

/**
 * A mistake that a check found without rendering.
 *
 * @param templateName the template that holds it
 * @param line from 1
 * @param column from 1, in code points
 * @param message all that a {@link TemplateException} would say: the place, the cause and the source line
 */
public record Problem(String templateName, int line, int column, String message) {
    /** The message. */
    @Override
    public String toString() {
        return message;
    }
}
