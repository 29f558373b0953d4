/** Recognizes formats that are written by the rules of another language, and says what they are here. */
@NullMarked
package dev.pbars.internal.format.habits;

import org.jspecify.annotations.NullMarked;
