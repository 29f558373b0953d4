package dev.pbars.spring.internal.bundles;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Joins classic scripts. */
final class Scripts {
    /** A hashbang is legal only at the very start, and a file's source map does not fit the bundle. */
    private static final Pattern OF_THE_FILE_ALONE =
            Pattern.compile("\\A#!.*|(?m)^//[#@] sourceMappingURL=\\S*+\\s*+\\z");

    private Scripts() {}

    /**
     * The line break ends a comment on a file's last line, and the semicolon its last statement. A semicolon comes first
     * too, or the first file's {@code "use strict"} would hold for all the others.
     */
    static String join(List<Piece> files, Function<Piece, String> finish) {
        return files.stream()
                .map(file -> finish.apply(new Piece(
                        file.path(), OF_THE_FILE_ALONE.matcher(file.text()).replaceAll(""))))
                .collect(Collectors.joining("\n;\n", files.size() > 1 ? ";\n" : "", "\n"));
    }
}
