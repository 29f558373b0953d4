/** PBars in Spring Boot: the compiler as a bean, views, forms and page routes. */
@NullMarked
package dev.pbars.spring;

import org.jspecify.annotations.NullMarked;
