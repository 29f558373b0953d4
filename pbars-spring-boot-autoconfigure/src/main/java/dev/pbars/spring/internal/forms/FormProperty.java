package dev.pbars.spring.internal.forms;

import org.jspecify.annotations.Nullable;

/**
 * What a field's path leads to.
 *
 * @param name under which the binder reads it: the path, but for what {@code @BindParam} renames
 * @param reached false when there was a null on the way
 */
record FormProperty(String name, @Nullable Object value, FieldType type, boolean reached) {}
