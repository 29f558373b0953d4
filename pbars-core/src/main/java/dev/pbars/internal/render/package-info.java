/** Runs a plan: frames, scopes, loops, calls and printing. */
@NullMarked
package dev.pbars.internal.render;

import org.jspecify.annotations.NullMarked;
