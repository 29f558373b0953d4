/** Template text, places in it, and the faults that point at those places. */
@NullMarked
package dev.pbars.internal.source;

import org.jspecify.annotations.NullMarked;
