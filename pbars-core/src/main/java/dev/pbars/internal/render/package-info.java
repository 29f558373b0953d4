/** A plan, and the state of one run of it: frames, scopes and bodies. */
@NullMarked
package dev.pbars.internal.render;

import org.jspecify.annotations.NullMarked;
