/** The steps of a plan that give a value: names, paths, operators and pipes. */
@NullMarked
package dev.pbars.internal.render.eval;

import org.jspecify.annotations.NullMarked;
