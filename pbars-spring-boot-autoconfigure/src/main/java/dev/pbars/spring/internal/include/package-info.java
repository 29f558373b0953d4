/** The IncludeUrl pipe. */
@NullMarked
package dev.pbars.spring.internal.include;

import org.jspecify.annotations.NullMarked;
