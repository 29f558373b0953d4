/** Listing, editing and invoicing orders. */
@NullMarked
package dev.pbars.sample.orders;

import org.jspecify.annotations.NullMarked;
