/** The pages that every engine renders, and their data. */
@NullMarked
package dev.pbars.benchmarks.pages;

import org.jspecify.annotations.NullMarked;
