/** What the running application has for its templates: handlers, routes and messages. */
@NullMarked
package dev.pbars.spring.internal.application;

import org.jspecify.annotations.NullMarked;
