package dev.pbars.internal.encoding;

/** A state of the language that the whole output is in, and not of one that it carries. */
public interface DocumentState extends State {
    /** The ordinary text around this place. */
    DocumentState bodyStart();

    default boolean takesMarkup() {
        return false;
    }
}
