package dev.pbars.tools.cli;

/** What a command was given cannot be used. The message is all that the user sees, and the exit code is 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UsageException(String message) {
        super(message, null, false, false);
    }
}
