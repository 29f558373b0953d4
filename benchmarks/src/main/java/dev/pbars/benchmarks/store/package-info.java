/** What stored templates cost, in time and in memory. */
@NullMarked
package dev.pbars.benchmarks.store;

import org.jspecify.annotations.NullMarked;
