/** What a native image must keep. */
@NullMarked
package dev.pbars.spring.internal.aot;

import org.jspecify.annotations.NullMarked;
