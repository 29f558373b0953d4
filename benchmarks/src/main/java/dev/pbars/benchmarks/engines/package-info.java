/** Each engine, set up in its fastest way, behind one interface. */
@NullMarked
package dev.pbars.benchmarks.engines;

import org.jspecify.annotations.NullMarked;
