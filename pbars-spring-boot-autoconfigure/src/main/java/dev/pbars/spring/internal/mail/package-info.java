/** A template as a mail: its subject, its two parts and its images. */
@NullMarked
package dev.pbars.spring.internal.mail;

import org.jspecify.annotations.NullMarked;
