package dev.pbars.tools.lsp;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** The keys of message bundles, each with its place. */
final class Messages {
    /** One key in one file. */
    record Message(Path file, String text, Location location) {}

    private Messages() {}

    /** A file's translations follow it, since their names go on with an underscore. */
    static Map<String, List<Message>> read(Collection<Path> files) {
        Map<String, List<Message>> messages = new TreeMap<>();
        files.stream().sorted().forEach(file -> read(file, messages));
        return messages;
    }

    /** The JDK reads each entry, and this only finds where one begins and ends. */
    private static void read(Path file, Map<String, List<Message>> messages) {
        List<String> lines =
                Objects.requireNonNullElse(Snapshot.read(file), "").lines().toList();
        for (int next = 0; next < lines.size(); ) {
            int first = next++;
            boolean isComment = lines.get(first).stripLeading().startsWith("#")
                    || lines.get(first).stripLeading().startsWith("!");
            while (!isComment && next < lines.size() && goesOn(lines.get(next - 1))) {
                next++;
            }
            Properties entry = new Properties();
            try {
                entry.load(new StringReader(String.join("\n", lines.subList(first, next))));
            } catch (IOException | IllegalArgumentException halfTypedEscape) {
                continue;
            }
            Position start = new Position(first, 0);
            for (String key : entry.stringPropertyNames()) {
                messages.computeIfAbsent(key, absent -> new ArrayList<>())
                        .add(new Message(
                                file,
                                entry.getProperty(key),
                                new Location(file.toUri().toString(), new Range(start, start))));
            }
        }
    }

    private static boolean goesOn(String line) {
        int backslashes = 0;
        while (backslashes < line.length() && line.charAt(line.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        return backslashes % 2 == 1;
    }
}
