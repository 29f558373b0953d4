/** Ties the stages together: finds each template for a scope, compiles it once, and joins callers to what they call. */
@NullMarked
package dev.pbars.internal.link;

import org.jspecify.annotations.NullMarked;
