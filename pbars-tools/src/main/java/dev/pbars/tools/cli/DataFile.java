package dev.pbars.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.load.SourceBytes;
import dev.pbars.internal.load.TemplateNames;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a model from JSON or YAML, as maps, lists and plain values. */
final class DataFile {
    static final Path STANDARD_INPUT = Path.of("-");

    /** A comment, a list or a quoted key. YAML would read a mistake in such a text as something else. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:/[/*]|[\\[{\\s]++(?:[\"/\\]}]|$))");

    private DataFile() {}

    static @Nullable Object read(Path file, Consumer<String> warnings) throws IOException {
        if (file.equals(STANDARD_INPUT)) {
            return parse("standard input", System.in.readAllBytes(), warnings);
        }
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new UsageException("There is no data file " + file + ".");
        }
        return parse(file.toString(), Files.readAllBytes(file), warnings);
    }

    static @Nullable Object parse(String name, byte[] bytes, Consumer<String> warnings) {
        Source source = new Source(name, decode(name, bytes));
        if (source.text().isBlank()) {
            return Map.of();
        }
        boolean json =
                switch (TemplateNames.extension(name).toLowerCase(Locale.ROOT)) {
                    case ".json", ".jsonc" -> true;
                    case ".yml", ".yaml" -> false;
                    default -> JSON_START.matcher(source.text()).lookingAt();
                };
        try {
            return json ? JsonData.read(source) : YamlData.read(source, warnings);
        } catch (UsageException e) {
            throw new UsageException(e.getMessage() + traceOfPasting(source));
        }
    }

    /** A parser stumbles over these some way off, and cannot say what they are. */
    private static String traceOfPasting(Source source) {
        if (source.text().stripLeading().startsWith("```")) {
            return "\nThe data is inside a Markdown code fence. Remove the lines with ```.";
        }
        int space = source.text().indexOf('\u00A0');
        return space < 0
                ? ""
                : "\nThere is a no-break space at " + source.span(space, space).place()
                        + ". Outside a text, only a plain space will do.";
    }

    private static String decode(String name, byte[] bytes) {
        try {
            return SourceBytes.decode(name, bytes, UTF_8);
        } catch (Fault fault) {
            // The rest of the engine's advice is about the charset of templates.
            String cause = fault.description().replaceFirst(", or name its charset.*", "");
            throw new UsageException(message(Objects.requireNonNull(fault.span()), cause));
        }
    }

    static String message(Span place, String description) {
        return place.place() + ": " + description + "\n" + place.excerpt();
    }
}
