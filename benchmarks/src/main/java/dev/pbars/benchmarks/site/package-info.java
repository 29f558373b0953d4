/** A whole application: many different pages, asked for unevenly. */
@NullMarked
package dev.pbars.benchmarks.site;

import org.jspecify.annotations.NullMarked;
