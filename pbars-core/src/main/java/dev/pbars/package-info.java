/** The PBars template engine. Start with {@link dev.pbars.PBarsCompiler}. */
@NullMarked
package dev.pbars;

import org.jspecify.annotations.NullMarked;
