package dev.pbars.tools.lsp;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What development mode wrote into {@code pbars/project.json}. A key that the file lacks is empty. */
final class ProjectJson {
    static final ProjectJson NONE = new ProjectJson(new JsonObject());

    private static final int VERSION = 1;

    /** A path's variable with its regular expression. */
    private static final Pattern CONSTRAINT = Pattern.compile("\\{([^:{}]++):(?:[^{}]|\\{[^{}]*+})*+}");

    /** A view's model, with its types as Java writes them. */
    record View(
            List<String> handlers,
            Map<String, Attribute> attributes,
            boolean complete,
            boolean page,
            Set<String> parts) {}

    record Attribute(String type, String from) {}

    final Map<String, View> views;
    final Set<String> pipes;

    /** The handlers of each path, which is written as a link has it. */
    final Map<String, List<String>> routes = new TreeMap<>();

    /** The names of the files that hold messages, without their folders. */
    final Set<String> bundles = new HashSet<>();

    /** The application's libraries. */
    final List<Path> jars;

    private ProjectJson(JsonObject json) {
        views = entries(json, "views", view -> view(view.getAsJsonObject()));
        pipes = entries(json, "pipes", JsonElement::getAsString).keySet();
        entries(json, "routes", ProjectJson::texts)
                .forEach((pattern, handlers) ->
                        routes.put(CONSTRAINT.matcher(pattern).replaceAll("{$1}"), handlers));
        entries(json, "messages", JsonElement::getAsJsonObject)
                .values()
                .forEach(byFile -> byFile.keySet().forEach(file -> bundles.add(file.replaceFirst(".*[/\\\\]", ""))));
        jars = texts(json.get("libraries")).stream()
                .map(Path::of)
                .filter(Files::isRegularFile)
                .toList();
    }

    /** A file that cannot be used is reported, and then says nothing. */
    static ProjectJson read(Path file, Consumer<String> warn) {
        try {
            JsonObject json = JsonParser.parseString(Objects.requireNonNullElse(Snapshot.read(file), ""))
                    .getAsJsonObject();
            if (json.has("version") && json.get("version").getAsInt() == VERSION) {
                return new ProjectJson(json);
            }
            warn.accept(file + " is not of version " + VERSION + ". Use the pbars.jar of the application's PBars");
        } catch (RuntimeException e) {
            warn.accept("Cannot read " + file + ". Start the application in development mode to write it again: " + e);
        }
        return NONE;
    }

    private static View view(JsonObject view) {
        return new View(
                texts(view.get("handlers")),
                entries(
                        view,
                        "attributes",
                        attribute -> new Attribute(
                                attribute.getAsJsonObject().get("type").getAsString(),
                                attribute.getAsJsonObject().get("from").getAsString())),
                view.has("complete") && view.get("complete").getAsBoolean(),
                !view.has("page") || view.get("page").getAsBoolean(),
                Set.copyOf(texts(view.get("fragments"))));
    }

    private static <T> Map<String, T> entries(JsonObject owner, String key, Function<JsonElement, T> reader) {
        Map<String, T> entries = new TreeMap<>();
        if (owner.has(key)) {
            owner.getAsJsonObject(key).asMap().forEach((name, value) -> entries.put(name, reader.apply(value)));
        }
        return entries;
    }

    private static List<String> texts(@Nullable JsonElement list) {
        return list == null
                ? List.of()
                : list.getAsJsonArray().asList().stream()
                        .map(JsonElement::getAsString)
                        .toList();
    }
}
