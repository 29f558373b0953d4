/** The order desk's start-up, sign-in and languages. */
@NullMarked
package dev.pbars.sample;

import org.jspecify.annotations.NullMarked;
