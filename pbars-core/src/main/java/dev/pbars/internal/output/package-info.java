/** The UTF-8 buffer that every stage writes into. */
@NullMarked
package dev.pbars.internal.output;

import org.jspecify.annotations.NullMarked;
