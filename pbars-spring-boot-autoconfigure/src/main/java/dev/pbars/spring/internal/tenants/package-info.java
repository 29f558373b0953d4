/** Lays each tenant's templates, and the stored ones, over the shared files. */
@NullMarked
package dev.pbars.spring.internal.tenants;

import org.jspecify.annotations.NullMarked;
