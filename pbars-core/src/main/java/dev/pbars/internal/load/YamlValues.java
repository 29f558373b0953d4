package dev.pbars.internal.load;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Span;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/**
 * The bridge to SnakeYAML. It asks only for the tree of nodes, so no tag can build an object, and makes lists, maps and a
 * header's plain values of that.
 */
final class YamlValues {
    private static final int DEEPEST = 50;

    /** Aliases may repeat values until there are this many characters for each that was written. */
    private static final int MOST_GROWTH = 20;

    private final List<Span> pieces;
    private final String text;
    private final int[] codePoints;
    private long room;

    private YamlValues(List<Span> pieces) {
        this.pieces = pieces;
        this.text = pieces.stream().map(Span::text).collect(Collectors.joining());
        this.codePoints = text.codePoints().toArray();
        this.room = (long) MOST_GROWTH * text.length();
    }

    /** Reads the pieces as one document. It throws a warning if that is no YAML, and an error if it grows too large. */
    static Object of(List<Span> pieces) {
        return new YamlValues(pieces).read();
    }

    private Object read() {
        LoaderOptions options = new LoaderOptions();
        options.setMaxAliasesForCollections(Integer.MAX_VALUE);
        options.setNestingDepthLimit(DEEPEST);
        Node root;
        try {
            root = new Composer(
                            new ParserImpl(new StreamReader(new StringReader(text)), options), new Resolver(), options)
                    .getSingleNode();
        } catch (MarkedYAMLException e) {
            throw invalid(
                    e.getProblem(),
                    e.getProblemMark() == null ? 0 : e.getProblemMark().getIndex());
        } catch (ReaderException e) {
            throw invalid("it has a control character", 0);
        } catch (YAMLException nestedTooDeep) {
            throw tooLarge();
        }
        return root == null ? "" : value(root, 0);
    }

    private Object value(Node node, int depth) {
        room -= 1 + (node instanceof ScalarNode scalar ? scalar.getValue().length() : 0);
        if (room < 0 || depth > DEEPEST) {
            throw tooLarge();
        }
        if (node instanceof SequenceNode sequence) {
            List<Object> items = new ArrayList<>();
            for (Node item : sequence.getValue()) {
                items.add(value(item, depth + 1));
            }
            return List.copyOf(items);
        }
        return node instanceof MappingNode mapping ? map(mapping, depth) : scalar((ScalarNode) node);
    }

    private Map<Object, Object> map(MappingNode mapping, int depth) {
        Map<Object, Object> map = new LinkedHashMap<>();
        for (NodeTuple entry : mapping.getValue()) {
            if (!(entry.getKeyNode() instanceof ScalarNode key)) {
                throw invalid(
                        "a key must be text", entry.getKeyNode().getStartMark().getIndex());
            }
            room -= key.getValue().length();
            Object value = value(entry.getValueNode(), depth + 1);
            if (!key.getTag().equals(Tag.MERGE)) {
                map.put(key.getValue(), value);
                continue;
            }
            for (Object merged : value instanceof List<?> several ? several : List.of(value)) {
                if (merged instanceof Map<?, ?> defaults) {
                    defaults.forEach(map::putIfAbsent);
                }
            }
        }
        return Collections.unmodifiableMap(map);
    }

    private Object scalar(ScalarNode node) {
        if (!node.isPlain()) {
            return node.getValue();
        }
        return HeaderLine.valueOf(node.getValue().isEmpty() ? hashWordAfter(node.getEndMark()) : node.getValue());
    }

    /** To YAML the value in {@code color: #fff} is a comment, but in a header it is text at any depth. */
    private String hashWordAfter(Mark mark) {
        int start = mark.getIndex();
        while (start < codePoints.length && codePoints[start] == ' ') {
            start++;
        }
        if (start + 1 >= codePoints.length
                || codePoints[start] != '#'
                || Character.isWhitespace(codePoints[start + 1])) {
            return "";
        }
        int end = start;
        while (end < codePoints.length && codePoints[end] != '\n' && codePoints[end] != '\r') {
            end++;
        }
        room -= end - start;
        return new String(codePoints, start, end - start).strip();
    }

    private Fault invalid(String problem, int codePoint) {
        Fault fault = new Fault(Code.NOT_A_HEADER, "the header is not valid YAML (" + problem + ")");
        int offset = Math.min(text.offsetByCodePoints(0, Math.min(codePoint, codePoints.length)), text.length() - 1);
        for (Span piece : pieces) {
            if (offset < piece.end() - piece.start()) {
                return fault.at(piece.source().span(piece.start() + offset, piece.start() + offset + 1));
            }
            offset -= piece.end() - piece.start();
        }
        return fault;
    }

    private static Fault tooLarge() {
        return new Fault(
                Code.LIMIT,
                "the header is nested more than " + DEEPEST + " deep, or its aliases make it more than " + MOST_GROWTH
                        + " times as long. Put its data in the model");
    }
}
