package dev.pbars.internal.pipes.builtin;

import dev.pbars.ConverterSettings;
import dev.pbars.Pipe;
import dev.pbars.internal.encoding.LastPipe;
import dev.pbars.internal.pipes.CompilerPipe;
import dev.pbars.internal.pipes.CustomConverter;
import dev.pbars.internal.pipes.MethodPipe;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** The pipes that every compiler has. They are looked at only when a template first names one. */
public final class BuiltInPipes {
    private static final Map<String, Map<String, Pipe>> FAMILIES = new LinkedHashMap<>();
    private static final Map<String, Pipe> ALL = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    static {
        addMethods("Text", new TextPipes(), new PaddingPipes(), new SearchPipes(), new IdentifierPipes());
        addMethods("Words", new WordPipes());
        add("Words", Map.of("Plural", new PluralPipe()));
        addMethods("Numbers", new NumberPipes());
        addMethods("Time", new TimePipes());
        add("Time", Map.of("AddTime", new AddTimePipe(null, null)));
        add("Time", Map.of("InZone", new InZonePipe(null)));
        add("Time", Map.of("Until", new UntilPipe(false, null, null)));
        addMethods("Sequences", new SequencePipes(), new AggregatePipes(), new CollectionPipes());
        addMethods("Logic", new LogicPipes());
        addMethods("Markup", new MarkupPipes());
        for (CompilerPipe pipe : CompilerPipe.values()) {
            add(pipe.description().asLast() == LastPipe.OTHER ? "Logic" : "Markup", Map.of(pipe.pipeName(), pipe));
        }
        add("Markup", Map.of("IncludeFile", new IncludeFilePipe()));
        add("Formats and converters", FormatPipe.all());
        add("Formats and converters", Map.of("Currency", new CurrencyPipe(null)));
        addMethods("As in Java", new JavaPipes());
    }

    private BuiltInPipes() {}

    private static void addMethods(String title, Object... files) {
        for (Object file : files) {
            add(title, MethodPipe.allOf(file.getClass(), () -> file));
        }
    }

    private static void add(String title, Map<String, Pipe> pipes) {
        FAMILIES.putIfAbsent(title, new LinkedHashMap<>());
        Objects.requireNonNull(FAMILIES.get(title)).putAll(pipes);
        ALL.putAll(pipes);
    }

    /** By name, in any case. */
    public static Map<String, Pipe> all() {
        return Collections.unmodifiableMap(ALL);
    }

    /** By the title of their table in the manual, and then by name. */
    public static Map<String, Map<String, Pipe>> families() {
        return Collections.unmodifiableMap(FAMILIES);
    }

    /** The name of each converter, by the name of the type that it prints. */
    public static Map<String, String> converters(ConverterSettings settings) {
        Map<String, String> names = new TreeMap<>(Map.of(Boolean.class.getName(), "BooleanConverter"));
        for (BuiltInConverter converter : BuiltInConverter.values()) {
            converter.printedTypes().forEach(type -> names.put(type.getName(), converter.pipeName()));
        }
        settings.customConverters().forEach((type, pipe) -> names.put(type.getName(), ((CustomConverter) pipe).name()));
        return names;
    }
}
