/**
 * Follows the position through a template's tree and picks the encoder of each tag.
 *
 * <p>{@code Encodings} is the way in. {@code PositionPass} walks the tree with a {@code Position}, which is one or more
 * of the {@code State}s that a parser could be in. Each state has its own transitions and picks an {@code Encoder}.
 *
 * <ul>
 *   <li>Markup: {@code MarkupText}, {@code TagOpen}, {@code InTag}, {@code AttributeValue}, {@code Comment},
 *       {@code Cdata}, {@code RawText} and {@code ForeignCode}.
 *   <li>What markup carries, as {@code AttributeLanguages}, {@code FrontEndAttributes} and {@code MarkupTag} decide: {@code PlainText}, {@code Url},
 *       {@code UrlList}, {@code Script}, {@code Css}, {@code Refresh}, {@code Hyperscript}, {@code HtmxValue},
 *       {@code ScriptPrefix} and {@code Refused}.
 *   <li>Other documents: {@code JsonText}, {@code CsvText} and {@code CodeText}.
 * </ul>
 */
@NullMarked
package dev.pbars.internal.encoding;

import org.jspecify.annotations.NullMarked;
