/** Reads templates from Spring's resource locations and, in development mode, from the sources. */
@NullMarked
package dev.pbars.spring.internal.files;

import org.jspecify.annotations.NullMarked;
