package dev.pbars.internal.encoding.url;

import dev.pbars.internal.encoding.Ascii;
import dev.pbars.internal.encoding.Encoder;
import dev.pbars.internal.encoding.ValueForms;
import dev.pbars.internal.output.Output;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a value that is a whole list of URLs, such as {@code a.png 1x, b.png 2x}, and filters each of them. */
public record UrlListEncoder(UrlListState.Syntax syntax, UrlEncoder url) implements Encoder {
    private static final Ascii SPACES = Ascii.NONE.with(" \t\n\r\f");
    private static final Ascii BETWEEN_IMAGES = SPACES.with(",");
    private static final Ascii NUMBER = Ascii.NONE.with("0123456789.");

    /** One image of a {@code srcset}; the size is empty when it has none. */
    private record Image(String url, String size) {}

    @Override
    public void write(@Nullable Object value, ValueForms forms, Output out) {
        String text = value == null ? "" : forms.forRequests(value);
        if (syntax == UrlListState.Syntax.SRCSET) {
            writeImages(text, forms, out);
            return;
        }
        char separator = syntax == UrlListState.Syntax.SPACES ? ' ' : ';';
        int from = 0;
        for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, from)) {
            url.write(text.substring(from, end).strip(), forms, out);
            out.write(separator);
            from = end + 1;
        }
        url.write(text.substring(from).strip(), forms, out);
    }

    private void writeImages(String text, ValueForms forms, Output out) {
        String separator = "";
        for (Image image : images(text)) {
            out.write(separator);
            url.write(image.url(), forms, out);
            out.write(image.size());
            separator = ", ";
        }
    }

    /** Text that is no such list is one URL with spaces in it. */
    private static List<Image> images(String text) {
        List<Image> images = new ArrayList<>();
        int at = BETWEEN_IMAGES.skip(text, 0);
        while (at < text.length()) {
            int start = at;
            while (at < text.length() && !SPACES.has(text.charAt(at))) {
                at++;
            }
            if (text.charAt(at - 1) == ',') {
                images.add(new Image(text.substring(start, at - 1), ""));
            } else {
                int size = SPACES.skip(text, at);
                int unit = NUMBER.skip(text, size);
                boolean sized = unit > size && (text.startsWith("w", unit) || text.startsWith("x", unit));
                images.add(new Image(text.substring(start, at), sized ? " " + text.substring(size, unit + 1) : ""));
                at = SPACES.skip(text, sized ? unit + 1 : size);
                if (at < text.length() && text.charAt(at) != ',') {
                    return List.of(new Image(text, ""));
                }
            }
            at = BETWEEN_IMAGES.skip(text, at);
        }
        return images;
    }
}
