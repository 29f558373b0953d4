/** Routes URLs to the templates under {@code pages/}. */
@NullMarked
package dev.pbars.spring.internal.pages;

import org.jspecify.annotations.NullMarked;
