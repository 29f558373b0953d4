/** .NET format strings for numbers, dates, durations and UUIDs, written straight into the output. */
@NullMarked
package dev.pbars.internal.format;

import org.jspecify.annotations.NullMarked;
