package dev.pbars.internal.pipes;

/** What the stages must know of a pipe besides its parameters and its result. */
public enum PipeTrait {
    /** Its input must be a sequence or a map. */
    NEEDS_ITEMS,
    /** It may give a {@code LazySequence}, of which the compiler makes a list unless a loop or a built-in pipe reads it. */
    LAZY,
    /** It may keep its input or hand it on, and so is never given a lazy one. */
    KEEPS_INPUT,
    /** Its per-item argument is a condition, in which a missing name is null. */
    TESTS_ITEMS,
    /** It gives whole paragraphs, so Markdown wraps none around it. */
    GIVES_PARAGRAPHS,
    /** Its input names a file of the registry, which a check looks for if the name is a literal. */
    READS_FILE,
    /** Its first argument is text to look for, which may well be a placeholder in braces. */
    REPLACES,
    /** The sandbox does not have it. All other described pipes read no more than their template may. */
    TRUSTED_ONLY,
    /** It is newer than the first release, so a pipe of this name from the application's {@code pipeResolver} comes first. */
    YIELDS_TO_RESOLVER
}
