/** A folder of templates with the compiler that its application would have, made without running the application. */
@NullMarked
package dev.pbars.tools.project;

import org.jspecify.annotations.NullMarked;
