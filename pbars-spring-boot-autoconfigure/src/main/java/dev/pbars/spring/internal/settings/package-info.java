/** The {@code pbars} properties, and the error that names one which is wrong. */
@NullMarked
package dev.pbars.spring.internal.settings;

import org.jspecify.annotations.NullMarked;
