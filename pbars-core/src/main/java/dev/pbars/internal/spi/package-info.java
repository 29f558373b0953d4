/** What the engine asks of the starter: registries with scopes, hidden fields and late converters. */
@NullMarked
package dev.pbars.internal.spi;

import org.jspecify.annotations.NullMarked;
