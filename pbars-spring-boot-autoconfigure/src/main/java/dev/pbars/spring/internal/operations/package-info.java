/** For an application in service: the Actuator endpoint, and error pages without source. */
@NullMarked
package dev.pbars.spring.internal.operations;

import org.jspecify.annotations.NullMarked;
