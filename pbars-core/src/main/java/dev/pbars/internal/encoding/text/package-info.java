/** Text that holds no other language, and its escaping for HTML and XML. The other languages build on it. */
@NullMarked
package dev.pbars.internal.encoding.text;

import org.jspecify.annotations.NullMarked;
