package dev.pbars.tools.lsp;

import dev.pbars.internal.values.Property;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** Finds a class or a property in the workspace's Java and Kotlin files, by its name. */
record JavaSources(List<Path> modules) {
    private static final Pattern NOT_CODE = Pattern.compile(
            "//[^\\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'\\\\?.'", Pattern.DOTALL);

    /** The end of a type, which tells a declaration from a use. */
    private static final String AFTER_TYPE = "(?:(?<!\\breturn|\\bnew|-)[>\\]]|\\w(?<!\\breturn|\\bnew))\\s++";

    /** The file of the class's outermost class, or null. A nested class may be named with a dot or with a {@code $}. */
    @Nullable
    Path fileOf(String className) {
        for (String path = className.replaceFirst("\\$.*", "").replace('.', '/');
                !path.isEmpty();
                path = path.substring(0, Math.max(0, path.lastIndexOf('/')))) {
            for (Path module : modules) {
                for (String file :
                        List.of("java/" + path + ".java", "kotlin/" + path + ".kt", "java/" + path + ".kt")) {
                    if (Files.isRegularFile(module.resolve("src/main/" + file))) {
                        return module.resolve("src/main/" + file);
                    }
                }
            }
        }
        return null;
    }

    /** Whether the class, if there were one, would be in a package of the workspace's Java sources. */
    boolean hasPackageOf(String className) {
        String folder = className.replaceFirst("\\.(\\p{Lu}.*|[^.]*)$", "").replace('.', '/');
        return modules.stream().anyMatch(module -> Files.isDirectory(module.resolve("src/main/java/" + folder)));
    }

    /** A getter that the source does not show, as a record's or one of Lombok's, leads to its component or field. */
    List<Location> locate(Class<?> type, @Nullable Property property) {
        Path file = fileOf(type.getName());
        String source = file == null ? null : Snapshot.read(file);
        if (file == null || source == null) {
            return List.of();
        }
        String code = NOT_CODE.matcher(source)
                .replaceAll(found -> " ".repeat(found.group().length()));
        String simpleName = type.getName().replaceFirst(".*[.$]", "");
        MatchResult place = find(code, 0, "\\b(?:class|record|interface|enum|object)\\s++", simpleName, "");
        if (place != null && property != null) {
            MatchResult member = type.isRecord() && property.structural()
                    ? null
                    : find(code, place.end(), AFTER_TYPE, property.member().getName(), "\\s*+\\(\\s*+\\)");
            member = member != null ? member : find(code, place.end(), AFTER_TYPE, property.name(), "\\s*+[,;:=)]");
            place = member != null ? member : place;
        }
        Lines lines = Lines.of(source);
        return List.of(new Location(
                file.toUri().toString(),
                place == null ? lines.range(0, 0) : lines.range(place.start(1), place.end(1))));
    }

    private static @Nullable MatchResult find(String code, int from, String before, String name, String after) {
        Matcher found = Pattern.compile(before + "(" + Pattern.quote(name) + ")\\b" + after)
                .matcher(code);
        return found.find(from) ? found.toMatchResult() : null;
    }
}
