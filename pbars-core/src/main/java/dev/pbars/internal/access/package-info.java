/** What the starter and the tools may ask of a compiler beyond its public methods. */
@NullMarked
package dev.pbars.internal.access;

import org.jspecify.annotations.NullMarked;
