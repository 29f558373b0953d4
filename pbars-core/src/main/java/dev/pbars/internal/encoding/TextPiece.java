package dev.pbars.internal.encoding;

/** A part of a template's text that the pass has cut or marked. */
public sealed interface TextPiece {
    /** Text to copy. */
    record Literal(String text) implements TextPiece {}

    /** Stands before the {@code <} of a form's start tag. */
    record FormStart() implements TextPiece {}

    /** Stands after the {@code >} of a form's start tag; {@link FormTag} reads what was written in between. */
    record FormEnd() implements TextPiece {}
}
