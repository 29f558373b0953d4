package dev.pbars;

/** The kinds of argument that a pipe's parameter can accept. */
public enum ParameterType {
    /** Text as it stands in the template: in quotes, or a bare word. */
    LITERAL,
    /** An expression over the data: in square brackets, or a bare word. */
    DATA_CONTEXT
}
