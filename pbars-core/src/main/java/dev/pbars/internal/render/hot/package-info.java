/** The second tier, which rewrites a plan that has run often for the classes that it has seen. */
@NullMarked
package dev.pbars.internal.render.hot;

import org.jspecify.annotations.NullMarked;
