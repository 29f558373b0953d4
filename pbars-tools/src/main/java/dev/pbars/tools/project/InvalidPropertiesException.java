package dev.pbars.tools.project;

/** The application's properties cannot be read, or one that matters to templates is wrong. */
public final class InvalidPropertiesException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InvalidPropertiesException(String message, Throwable cause) {
        super(message, cause);
    }
}
