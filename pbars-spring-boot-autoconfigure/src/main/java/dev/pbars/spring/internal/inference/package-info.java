/** Works out each view's model from handlers that are described as data. It needs no application context. */
@NullMarked
package dev.pbars.spring.internal.inference;

import org.jspecify.annotations.NullMarked;
