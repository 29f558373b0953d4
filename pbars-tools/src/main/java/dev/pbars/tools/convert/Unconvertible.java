package dev.pbars.tools.convert;

/** Something has no counterpart. The message says why, and what to write by hand. */
final class Unconvertible extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Unconvertible(String advice) {
        super(advice, null, false, false);
    }

    String advice() {
        return String.valueOf(getMessage());
    }
}
