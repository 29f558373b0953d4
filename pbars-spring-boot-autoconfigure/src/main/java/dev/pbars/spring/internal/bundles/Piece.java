package dev.pbars.spring.internal.bundles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.load.SourceBytes;
import dev.pbars.internal.source.Fault;
import dev.pbars.spring.internal.files.StaticFiles;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text that one file gives to a bundle. */
record Piece(String path, String text) {
    private static final Pattern DECLARED_CHARSET =
            Pattern.compile("@charset [\"']([\\w.:-]+)[\"']|<\\?xml[^>]*encoding=[\"']([\\w.:-]+)[\"']");
    private static final int DECLARED_WITHIN = 200;

    /**
     * Decodes a file by its byte-order mark, or by the charset that it declares, or as UTF-8.
     *
     * @throws IllegalArgumentException if it is not in that charset
     */
    static Piece read(String path, StaticFiles files) {
        byte[] bytes = files.read(path);
        Matcher declared =
                DECLARED_CHARSET.matcher(new String(bytes, 0, Math.min(bytes.length, DECLARED_WITHIN), ISO_8859_1));
        try {
            Charset charset =
                    declared.lookingAt() ? Charset.forName(declared.group(declared.group(1) == null ? 2 : 1)) : UTF_8;
            String text = SourceBytes.decode(path, bytes, charset);
            return new Piece(path, text.startsWith("\uFEFF") ? text.substring(1) : text);
        } catch (Fault | IllegalArgumentException e) {
            throw new IllegalArgumentException(path + " is not in UTF-8, nor in a charset that it declares", e);
        }
    }
}
