package dev.pbars.internal.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code input}, {@code select}, {@code option} or {@code textarea} as the template has written it, for a pipe to
 * complete. All text is plain: the engine decodes what it gives and encodes what it is given.
 */
public interface FormControl {
    /** The element's name, in lower case. */
    String element();

    /** Null when the tag has no such attribute. */
    @Nullable
    String attribute(String name);

    /** Null removes it. The attribute must be one that holds plain text, and no URL, style or script. */
    void setAttribute(String name, @Nullable String value);

    /** The options of a select. One that has no {@code value} answers with its text, as it does in a browser. */
    List<FormControl> options();

    /** Replaces the content of a textarea. */
    void setText(String text);

    /** Gives the element a hidden field, which is written after it. */
    void setHiddenField(String name, String value);
}
