/** JavaScript, and the small languages of front-end libraries that can run it, such as htmx and hyperscript. */
@NullMarked
package dev.pbars.internal.encoding.script;

import org.jspecify.annotations.NullMarked;
