/** Static files joined into one script or style sheet. */
@NullMarked
package dev.pbars.spring.internal.bundles;

import org.jspecify.annotations.NullMarked;
