package dev.pbars.internal.render;

import dev.pbars.internal.encoding.Language;

/** A body or a section as it was compiled: for ordinary text of its language, and blank if its source is. */
public record Part(Op op, boolean blank, Language language) {}
