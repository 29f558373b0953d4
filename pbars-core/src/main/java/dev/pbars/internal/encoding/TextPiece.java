package dev.pbars.internal.encoding;

/** A part of a template's text that the pass has cut or marked. */
public sealed interface TextPiece {
    /** Text to copy. */
    public record Literal(String text) implements TextPiece {}

    /** Stands before or after a form control that a pipe completes. */
    public record ControlEdge(boolean opens) implements TextPiece {}

    /** Stands before the {@code <} of a form's start tag. */
    public record FormStart() implements TextPiece {}

    /** Stands after the {@code >} of a form's start tag; {@code FormTag} reads what was written in between. */
    public record FormEnd() implements TextPiece {}

    /** Stands after the name in a start tag of a script or a style, which is at {@code index} of the whole {@code text}. */
    public record NoncePlace(String text, int index) implements TextPiece {}
}
