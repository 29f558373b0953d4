/** What a Java object means to a template: its properties, truth, order, arithmetic and items. */
@NullMarked
package dev.pbars.internal.values;

import org.jspecify.annotations.NullMarked;
