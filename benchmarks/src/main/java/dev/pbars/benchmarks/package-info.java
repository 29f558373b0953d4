/** The JMH benchmark of warm renders. */
@NullMarked
package dev.pbars.benchmarks;

import org.jspecify.annotations.NullMarked;
