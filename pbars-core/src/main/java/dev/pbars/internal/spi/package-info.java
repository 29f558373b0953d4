/** The hooks that the Spring starter needs. Nothing here is promised to anyone else. */
@NullMarked
package dev.pbars.internal.spi;

import org.jspecify.annotations.NullMarked;
