/** The commands {@code render}, {@code check} and {@code repl}. */
@NullMarked
package dev.pbars.tools.cli;

import org.jspecify.annotations.NullMarked;
