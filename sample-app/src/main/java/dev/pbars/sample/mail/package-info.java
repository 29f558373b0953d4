/** The confirmation mail, which each shop can word in its own way. */
@NullMarked
package dev.pbars.sample.mail;

import org.jspecify.annotations.NullMarked;
