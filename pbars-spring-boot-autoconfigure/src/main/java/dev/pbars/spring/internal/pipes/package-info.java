/** The starter's pipes for messages, URLs and assets. They also run outside a request. */
@NullMarked
package dev.pbars.spring.internal.pipes;

import org.jspecify.annotations.NullMarked;
