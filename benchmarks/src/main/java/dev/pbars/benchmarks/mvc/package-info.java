/** The table page through Spring MVC, for a load generator. */
@NullMarked
package dev.pbars.benchmarks.mvc;

import org.jspecify.annotations.NullMarked;
