/** Development mode: the watcher, live reload and the error page. */
@NullMarked
package dev.pbars.spring.internal.dev;

import org.jspecify.annotations.NullMarked;
