package dev.pbars.internal.encoding;

/** A state of the document's own language, such as HTML, and not of an embedded one, such as a URL in an attribute. */
public interface DocumentState extends State {
    /** The ordinary text around this place, where a component's body or a section that is written here begins. */
    DocumentState bodyStart();

    /** Whether this is ordinary text, where markup from elsewhere may be written as it is. */
    default boolean takesMarkup() {
        return false;
    }
}
