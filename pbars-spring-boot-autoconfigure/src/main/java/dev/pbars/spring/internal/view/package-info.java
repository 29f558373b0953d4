/** Renders a template into a response of Spring MVC, with the {@code @} names of a view. */
@NullMarked
package dev.pbars.spring.internal.view;

import org.jspecify.annotations.NullMarked;
