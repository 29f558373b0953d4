/** Turns the application's beans into pipes, converters and a JSON writer. */
@NullMarked
package dev.pbars.spring.internal.beans;

import org.jspecify.annotations.NullMarked;
