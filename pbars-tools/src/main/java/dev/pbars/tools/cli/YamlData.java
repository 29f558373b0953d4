package dev.pbars.tools.cli;

import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeId;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * Reads YAML into the values that the same data has in JSON, and dates. SnakeYAML gives only the tree, since its own rules are those of
 * YAML 1.1, where the postcode 01234 is octal, 12:30 is 750 and Norway's NO is false.
 */
final class YamlData {
    private static final Pattern WHOLE = Pattern.compile("-?(?:0|[1-9]\\d*+)");
    private static final Pattern DECIMAL =
            Pattern.compile("-?(?:(?:0|[1-9]\\d*+)(?:\\.\\d++)?|\\.\\d++)(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern MOMENT = Pattern.compile(
            "\\d{4}-\\d\\d-\\d\\d(?:[Tt ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?(?: ?(?:Z|[-+]\\d\\d:\\d\\d))?)?");
    private static final Pattern OLD_BOOLEAN = Pattern.compile("yes|no|on|off", Pattern.CASE_INSENSITIVE);
    private static final Set<Tag> PLAIN_TAGS =
            Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.TIMESTAMP, Tag.MAP, Tag.SEQ);

    /** Marks a value with no quotes and no tag, so that an explicit {@code !!str} can be told from it. */
    private static final Tag UNTAGGED = new Tag("untagged");

    private final Source source;
    private final Consumer<String> warnings;

    /** An alias gives the value of its anchor, and no copy. */
    private final IdentityHashMap<Node, Object> done = new IdentityHashMap<>();

    private final Set<Node> begun = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean warned;

    private YamlData(Source source, Consumer<String> warnings) {
        this.source = source;
        this.warnings = warnings;
    }

    static @Nullable Object read(Source source, Consumer<String> warnings) {
        return new YamlData(source, warnings).model();
    }

    private @Nullable Object model() {
        List<Node> documents = documents();
        if (documents.isEmpty()) {
            return Map.of();
        } else if (documents.size() > 1) {
            throw invalid(documents.get(1).getStartMark(), "a second document begins here, and a model is one");
        } else if (documents.get(0) instanceof ScalarNode scalar) {
            throw invalid(
                    scalar.getStartMark(),
                    "this is only one value, and no JSON or YAML with names. Write lines such as 'name: Ada'");
        }
        return value(documents.get(0));
    }

    private List<Node> documents() {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setNestingDepthLimit(500);
        Resolver untagged = new Resolver() {
            @Override
            public Tag resolve(NodeId kind, String value, boolean implicit) {
                return kind == NodeId.scalar && implicit ? UNTAGGED : super.resolve(kind, value, implicit);
            }
        };
        List<Node> documents = new ArrayList<>();
        try {
            Composer composer =
                    new Composer(new ParserImpl(new StreamReader(source.text()), options), untagged, options);
            while (composer.checkNode()) {
                Node document = composer.getNode();
                if (!(document instanceof ScalarNode scalar && scalar.getValue().isEmpty())) {
                    documents.add(document);
                }
            }
        } catch (MarkedYAMLException e) {
            throw invalid(e.getProblemMark(), "this is not valid YAML: " + e.getProblem());
        } catch (ReaderException e) {
            int at = Math.max(0, source.text().indexOf(e.getCodePoint()));
            throw new UsageException(DataFile.message(
                    source.span(at, at), "YAML does not allow the character U+%04X".formatted(e.getCodePoint())));
        } catch (YAMLException e) {
            throw invalid(null, "this YAML cannot be read: " + e.getMessage());
        }
        return documents;
    }

    private @Nullable Object value(Node node) {
        if (!node.getTag().equals(UNTAGGED) && !PLAIN_TAGS.contains(node.getTag())) {
            throw invalid(
                    node.getStartMark(),
                    "the tag " + node.getTag() + " means nothing in a model. If it is text, put it in quotes");
        }
        if (node instanceof ScalarNode scalar) {
            return scalar.getTag().equals(Tag.STR) ? scalar.getValue() : plain(scalar);
        }
        Object value = done.get(node);
        if (value == null) {
            if (!begun.add(node)) {
                throw invalid(node.getStartMark(), "this value holds itself, through an alias");
            }
            value = node instanceof SequenceNode sequence ? list(sequence) : map((MappingNode) node);
            done.put(node, value);
        }
        return value;
    }

    private List<@Nullable Object> list(SequenceNode sequence) {
        List<@Nullable Object> items = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            items.add(value(item));
        }
        return items;
    }

    private Map<Object, @Nullable Object> map(MappingNode mapping) {
        Map<Object, @Nullable Object> map = new LinkedHashMap<>();
        Set<String> written = new HashSet<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw invalid(
                        entry.getKeyNode().getStartMark(),
                        "a key must be text. If a value begins with a brace, put it in quotes");
            }
            Object value = value(entry.getValueNode());
            if (key.isPlain() && key.getValue().equals("<<")) {
                merge(value, map, key);
            } else if (written.add(key.getValue())) {
                map.put(key.getValue(), value);
            } else {
                throw invalid(key.getStartMark(), "the key '" + key.getValue() + "' is given twice");
            }
        }
        return map;
    }

    private void merge(@Nullable Object value, Map<Object, @Nullable Object> into, ScalarNode key) {
        for (Object merged : value instanceof List<?> several ? several : Collections.singletonList(value)) {
            if (!(merged instanceof Map<?, ?> defaults)) {
                throw invalid(key.getStartMark(), "<< merges only maps");
            }
            defaults.forEach((name, item) -> {
                if (!into.containsKey(name)) {
                    into.put(name, item);
                }
            });
        }
    }

    private @Nullable Object plain(ScalarNode node) {
        String text = node.getValue();
        if (WHOLE.matcher(text).matches()) {
            return whole(new BigInteger(text));
        } else if (DECIMAL.matcher(text).matches()) {
            return new BigDecimal(text);
        } else if (OLD_BOOLEAN.matcher(text).matches() && node.getTag().equals(Tag.BOOL)) {
            return text.equalsIgnoreCase("yes") || text.equalsIgnoreCase("on");
        } else if (OLD_BOOLEAN.matcher(text).matches() && !warned) {
            warned = true;
            warnings.accept(DataFile.message(
                    place(node.getStartMark()),
                    "warning: " + text
                            + " is text, and so true in a condition. Write true or false, or put it in quotes"));
        }
        return switch (text) {
            case "", "~", "null", "Null", "NULL" -> null;
            case "true", "True", "TRUE" -> true;
            case "false", "False", "FALSE" -> false;
            default -> MOMENT.matcher(text).matches() ? moment(node) : text;
        };
    }

    /** A time with no offset stays local, so that it prints as it was written in any time zone. */
    private Temporal moment(ScalarNode node) {
        String iso = node.getValue().replaceFirst("(?<=^.{10})[t ]", "T").replace(" ", "");
        try {
            if (!iso.contains("T")) {
                return LocalDate.parse(iso);
            }
            return (Temporal) DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, OffsetDateTime::from, LocalDateTime::from);
        } catch (DateTimeParseException e) {
            throw invalid(node.getStartMark(), "there is no such date or time. If it is text, put it in quotes");
        }
    }

    private static Number whole(BigInteger number) {
        if (number.bitLength() < Integer.SIZE) {
            return number.intValue();
        }
        return number.bitLength() < Long.SIZE ? (Number) number.longValue() : number;
    }

    private Span place(@Nullable Mark mark) {
        String text = source.text();
        int codePoints = mark == null ? 0 : Math.min(mark.getIndex(), text.codePointCount(0, text.length()));
        int at = text.offsetByCodePoints(0, codePoints);
        return source.span(at, at);
    }

    private UsageException invalid(@Nullable Mark mark, String problem) {
        return new UsageException(DataFile.message(place(mark), problem));
    }
}
