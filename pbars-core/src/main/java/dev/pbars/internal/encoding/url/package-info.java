/** URLs, lists of URLs and refreshes: where in one a value stands, which schemes are safe, and percent-encoding. */
@NullMarked
package dev.pbars.internal.encoding.url;

import org.jspecify.annotations.NullMarked;
