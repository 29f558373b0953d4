package dev.pbars;

/**
 * No template has the name that was asked for. The message says where PBars looked. When another template asked, the
 * place is that of its call.
 */
public final class TemplateNotFoundException extends TemplateException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with the whole message as given. */
    public TemplateNotFoundException(String message, String templateName, int line, int column) {
        super(message, templateName, line, column, null);
    }

    TemplateNotFoundException(Diagnostic diagnostic) {
        super(diagnostic, null);
    }
}
