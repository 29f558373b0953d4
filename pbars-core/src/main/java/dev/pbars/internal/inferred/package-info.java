/** What an application's own code says about its templates, as a check asks for it. */
@NullMarked
package dev.pbars.internal.inferred;

import org.jspecify.annotations.NullMarked;
