package dev.pbars.internal.pipes;

import dev.pbars.HtmlEncodePipe;
import dev.pbars.Pipe;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The pipes that every compiler has. They are looked at only when a template first names one. */
public final class BuiltInPipes {
    private static final Map<String, Pipe> ALL = load();

    private BuiltInPipes() {}

    /** By name, in any case. */
    public static Map<String, Pipe> all() {
        return ALL;
    }

    private static Map<String, Pipe> load() {
        Map<String, Pipe> pipes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Object family : List.of(
                new TextPipes(),
                new PaddingPipes(),
                new SearchPipes(),
                new IdentifierPipes(),
                new SequencePipes(),
                new AggregatePipes(),
                new LogicPipes(),
                new MarkupPipes())) {
            pipes.putAll(MethodPipe.allOf(family.getClass(), () -> family));
        }
        pipes.put("Truthy", pipes.get("Truesy"));
        pipes.put("HtmlEncode", new HtmlEncodePipe());
        pipes.put("Currency", new CurrencyPipe(null));
        pipes.putAll(FormatPipe.all());
        return Collections.unmodifiableMap(pipes);
    }
}
