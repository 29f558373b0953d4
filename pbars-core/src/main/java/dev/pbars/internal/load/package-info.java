/** Names, the cache, headers and layouts: all that happens to a template before it is parsed. */
@NullMarked
package dev.pbars.internal.load;

import org.jspecify.annotations.NullMarked;
