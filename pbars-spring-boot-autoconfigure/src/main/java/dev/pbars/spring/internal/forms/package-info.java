/** The pipes {@code Bind} and {@code Field}, on which the form components stand, and a form's hidden fields. */
@NullMarked
package dev.pbars.spring.internal.forms;

import org.jspecify.annotations.NullMarked;
