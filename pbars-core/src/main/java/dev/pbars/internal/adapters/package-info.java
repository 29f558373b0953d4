/** Shows JSON trees, atomic values and Hibernate's proxies as what they hold. It knows other libraries by name only. */
@NullMarked
package dev.pbars.internal.adapters;

import org.jspecify.annotations.NullMarked;
