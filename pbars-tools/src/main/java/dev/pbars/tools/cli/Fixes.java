package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.access.Hooks;
import dev.pbars.internal.source.Span;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies the replacements that are certain. Every other byte of a file stays as it is. */
final class Fixes {
    private static final String MARK = "\uFEFF";
    private static final List<Charset> MARKED =
            List.of(UTF_8, UTF_16LE, UTF_16BE, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"));

    private record Edit(Span span, String replacement) {}

    /** How a file's text became its bytes. */
    private record Encoding(Charset charset, String mark) {
        byte[] encode(String text) {
            return (mark + text).getBytes(charset);
        }
    }

    private Fixes() {}

    /** Gives the number of replacements made. Of two that overlap, the second is left for the next check. */
    static int apply(List<Finding> findings, Charset unmarked) throws IOException {
        Map<Path, List<Edit>> byFile = new LinkedHashMap<>();
        for (Finding finding : findings) {
            if (finding.isFixable()) {
                Span span = Objects.requireNonNull(Hooks.faultOf(finding.diagnostic()))
                        .span();
                byFile.computeIfAbsent(
                                finding.root().resolve(finding.diagnostic().templateName()), file -> new ArrayList<>())
                        .add(new Edit(
                                Objects.requireNonNull(span),
                                finding.diagnostic().replacement().orElseThrow()));
            }
        }
        int count = 0;
        for (Map.Entry<Path, List<Edit>> file : byFile.entrySet()) {
            count += Files.isRegularFile(file.getKey()) ? apply(file.getKey(), file.getValue(), unmarked) : 0;
        }
        return count;
    }

    private static int apply(Path file, List<Edit> edits, Charset unmarked) throws IOException {
        String text = edits.get(0).span().source().text();
        Encoding encoding = encodingOf(Files.readAllBytes(file), text, unmarked);
        if (encoding == null) {
            return 0;
        }
        edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
        StringBuilder fixed = new StringBuilder();
        int copied = 0;
        int count = 0;
        for (Edit edit : edits) {
            if (edit.span().start() >= copied
                    && !edit.replacement().equals(edit.span().text())) {
                fixed.append(text, copied, edit.span().start()).append(edit.replacement());
                copied = edit.span().end();
                count++;
            }
        }
        fixed.append(text, copied, text.length());
        if (count == 0 || !encoding.charset().newEncoder().canEncode(fixed)) {
            return 0;
        }
        Files.write(file, encoding.encode(fixed.toString()));
        return count;
    }

    /** Null if no encoding gives these very bytes, as when the file has changed since it was checked. */
    private static @Nullable Encoding encodingOf(byte[] bytes, String text, Charset unmarked) {
        List<Encoding> candidates = new ArrayList<>(List.of(new Encoding(unmarked, "")));
        MARKED.forEach(charset -> candidates.add(new Encoding(charset, MARK)));
        return candidates.stream()
                .filter(candidate -> Arrays.equals(candidate.encode(text), bytes))
                .findFirst()
                .orElse(null);
    }
}
