/** Reads what a method does with a model from its bytecode. It runs none of it, and needs no application context. */
@NullMarked
package dev.pbars.spring.internal.bytecode;

import org.jspecify.annotations.NullMarked;
