/** The steps of a plan that write: text, tags, blocks and calls. */
@NullMarked
package dev.pbars.internal.render.op;

import org.jspecify.annotations.NullMarked;
