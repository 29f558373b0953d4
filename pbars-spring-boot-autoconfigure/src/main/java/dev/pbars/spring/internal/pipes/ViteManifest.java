package dev.pbars.spring.internal.pipes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Suggestions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.json.JsonParseException;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.core.io.Resource;

/** The manifest that {@code vite build} writes: the chunks, by the source file or name that each came from. */
record ViteManifest(Map<String, Chunk> chunks) {
    record Chunk(String file, List<String> css, List<String> imports) {}

    static ViteManifest read(Resource manifest) {
        Map<String, Chunk> chunks = new TreeMap<>();
        try {
            JsonParserFactory.getJsonParser()
                    .parseMap(manifest.getContentAsString(UTF_8).strip())
                    .forEach((name, json) -> {
                        if (json instanceof Map<?, ?> chunk && chunk.get("file") instanceof String file) {
                            chunks.put(name, new Chunk(file, texts(chunk.get("css")), texts(chunk.get("imports"))));
                        }
                    });
        } catch (IOException | JsonParseException e) {
            throw new Fault(
                    Code.UNKNOWN_RESOURCE,
                    "Vite's manifest, " + manifest.getDescription() + ", is "
                            + (manifest.exists() ? "not readable JSON" : "missing")
                            + ". Run 'vite build' with build.manifest on, or set pbars.assets.vite.manifest");
        }
        return new ViteManifest(chunks);
    }

    private static List<String> texts(@Nullable Object json) {
        return json instanceof List<?> list ? list.stream().map(String::valueOf).toList() : List.of();
    }

    Chunk entry(String name) {
        Chunk chunk = chunks.get(name);
        if (chunk == null) {
            throw new Fault(
                    Code.UNKNOWN_RESOURCE,
                    "Vite's manifest has no entry '" + name + "'" + Suggestions.didYouMean(name, chunks.keySet()));
        }
        return chunk;
    }

    /** All that the chunk imports statically, each once and after its own imports. */
    List<Chunk> importsOf(Chunk chunk) {
        List<Chunk> imported = new ArrayList<>();
        collect(chunk, new HashSet<>(Set.of(chunk)), imported);
        return imported;
    }

    private void collect(Chunk chunk, Set<Chunk> seen, List<Chunk> imported) {
        for (String name : chunk.imports()) {
            Chunk next = chunks.get(name);
            if (next != null && seen.add(next)) {
                collect(next, seen, imported);
                imported.add(next);
            }
        }
    }
}
