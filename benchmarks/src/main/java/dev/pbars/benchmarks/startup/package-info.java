/** Programs that time one piece of work in a fresh JVM and print the milliseconds. */
@NullMarked
package dev.pbars.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
