/**
 * HTML and XML markup, read as the tokenizer of the HTML standard reads it.
 *
 * <p>{@code AttributeLanguages} and {@code FrontEndAttributes} say which language an attribute holds, and
 * {@code MarkupTag} says it for the content of an element.
 */
@NullMarked
package dev.pbars.internal.encoding.html;

import org.jspecify.annotations.NullMarked;
