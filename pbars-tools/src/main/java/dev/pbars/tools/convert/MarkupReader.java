package dev.pbars.tools.convert;

import dev.pbars.tools.convert.Markup.Attribute;
import dev.pbars.tools.convert.Markup.Element;
import dev.pbars.tools.convert.Markup.Text;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.attoparser.AbstractChainedMarkupHandler;
import org.attoparser.AbstractMarkupHandler;
import org.attoparser.MarkupParser;
import org.attoparser.ParseException;
import org.attoparser.config.ParseConfiguration;
import org.attoparser.output.OutputMarkupHandler;
import org.attoparser.select.BlockSelectorMarkupHandler;
import org.attoparser.select.IMarkupSelectorReferenceResolver;
import org.unbescape.html.HtmlEscape;

/** Builds the tree with Thymeleaf's own parser, set as Thymeleaf sets it, so that both close the same elements. */
final class MarkupReader extends AbstractChainedMarkupHandler {
    private final Document document;
    private final int from;

    /** The parser gives no offsets, so each event is written here again and measured. */
    private final StringWriter echo;

    private final List<Markup> roots = new ArrayList<>();
    private final Deque<Element> open = new ArrayDeque<>();

    /** Where the text that is in no node yet begins. */
    private int taken;

    private MarkupReader(Document document, int from, StringWriter echo) {
        super(new OutputMarkupHandler(echo));
        this.document = document;
        this.from = from;
        this.echo = echo;
        this.taken = from;
    }

    static List<Markup> read(Document document, int from, int to) {
        MarkupReader reader = new MarkupReader(document, from, new StringWriter());
        String text = document.visible.substring(from, to);
        try {
            parser().parse(text, reader);
        } catch (ParseException broken) {
            throw new Unconvertible("Thymeleaf's parser cannot read it: " + broken.getMessage());
        }
        if (!reader.echo.toString().equals(text)) {
            throw new Unconvertible("Thymeleaf's parser changes this markup as it reads it. Look for a broken tag.");
        }
        while (!reader.open.isEmpty()) {
            reader.close();
        }
        reader.takeText();
        return reader.roots;
    }

    /** The outermost elements that a markup selector finds. A bare name is a tag's, a {@code th:fragment} or a {@code th:ref}. */
    static List<Element> select(Document document, String selector) {
        if (selector.matches(".*(text|content|comment|cdata|doctype|xmldecl|procinstr)\\(\\).*")) {
            throw new Unconvertible(
                    "This selector finds what is no element. Put that in a th:block with a th:fragment, and convert again.");
        }
        Set<String> places = new HashSet<>();
        AbstractMarkupHandler found = new AbstractMarkupHandler() {
            @Override
            public void handleOpenElementStart(char[] buffer, int offset, int length, int line, int column) {
                places.add(line + ":" + column);
            }

            @Override
            public void handleStandaloneElementStart(
                    char[] buffer, int offset, int length, boolean minimized, int line, int column) {
                places.add(line + ":" + column);
            }
        };
        IMarkupSelectorReferenceResolver references = name -> Stream.of("th:", "data-th-")
                .map(prefix ->
                        "%1$sref='%2$s' or %1$sfragment='%2$s' or %1$sfragment^='%2$s(' or %1$sfragment^='%2$s ('"
                                .formatted(prefix, name))
                .collect(Collectors.joining(" or ", "/[", "]"));
        try {
            parser().parse(document.visible, new BlockSelectorMarkupHandler(found, selector, references));
        } catch (ParseException | IllegalArgumentException wrong) {
            throw new Unconvertible("Thymeleaf cannot read the selector '" + selector + "'. Correct it.");
        }
        List<Element> selected = new ArrayList<>();
        document.elements().forEach(element -> {
            boolean outermost = selected.isEmpty() || selected.get(selected.size() - 1).end <= element.start;
            if (outermost && places.contains(document.parsedPlaces.get(element.start))) {
                selected.add(element);
            }
        });
        return selected;
    }

    private static MarkupParser parser() {
        ParseConfiguration rules = ParseConfiguration.htmlConfiguration();
        rules.setElementBalancing(ParseConfiguration.ElementBalancing.AUTO_CLOSE);
        rules.setCaseSensitive(false);
        rules.setNoUnmatchedCloseElementsRequired(false);
        rules.setUniqueAttributesInElementRequired(false);
        rules.setXmlWellFormedAttributeValuesRequired(false);
        return new MarkupParser(rules);
    }

    private int position() {
        return from + echo.getBuffer().length();
    }

    private List<Markup> siblings() {
        return open.isEmpty() ? roots : open.element().children;
    }

    private String take() {
        String text = document.visible.substring(taken, position()).replace(String.valueOf(Document.HIDDEN), "");
        taken = position();
        return text;
    }

    private void takeText() {
        if (taken < position()) {
            siblings().add(new Text(document, taken, position()));
            taken = position();
        }
    }

    private void begin(String name, int line, int column) {
        takeText();
        Element element = new Element(document, name, position());
        document.parsedPlaces.putIfAbsent(position(), line + ":" + column);
        siblings().add(element);
        open.push(element);
        taken = position() + 1 + name.length();
    }

    private void close() {
        takeText();
        open.pop().end = position();
    }

    @Override
    public void handleOpenElementStart(char[] buffer, int offset, int length, int line, int column)
            throws ParseException {
        begin(new String(buffer, offset, length), line, column);
        super.handleOpenElementStart(buffer, offset, length, line, column);
    }

    @Override
    public void handleOpenElementEnd(char[] buffer, int offset, int length, int line, int column)
            throws ParseException {
        super.handleOpenElementEnd(buffer, offset, length, line, column);
        open.element().tagEnd = take();
    }

    @Override
    public void handleStandaloneElementStart(
            char[] buffer, int offset, int length, boolean minimized, int line, int column) throws ParseException {
        begin(new String(buffer, offset, length), line, column);
        super.handleStandaloneElementStart(buffer, offset, length, minimized, line, column);
    }

    @Override
    public void handleStandaloneElementEnd(
            char[] buffer, int offset, int length, boolean minimized, int line, int column) throws ParseException {
        super.handleStandaloneElementEnd(buffer, offset, length, minimized, line, column);
        open.element().tagEnd = take();
        close();
    }

    @Override
    public void handleCloseElementStart(char[] buffer, int offset, int length, int line, int column)
            throws ParseException {
        takeText();
        super.handleCloseElementStart(buffer, offset, length, line, column);
    }

    @Override
    public void handleCloseElementEnd(char[] buffer, int offset, int length, int line, int column)
            throws ParseException {
        super.handleCloseElementEnd(buffer, offset, length, line, column);
        if (!open.isEmpty() && open.element().is(new String(buffer, offset, length))) {
            open.element().endTag = take();
            close();
        }
    }

    @Override
    public void handleAutoCloseElementEnd(char[] buffer, int offset, int length, int line, int column) {
        if (!open.isEmpty()) {
            close();
        }
    }

    @Override
    public void handleComment(
            char[] buffer, int contentOffset, int contentLength, int offset, int length, int line, int column)
            throws ParseException {
        takeText();
        super.handleComment(buffer, contentOffset, contentLength, offset, length, line, column);
        takeText();
    }

    @Override
    public void handleAttribute(
            char[] buffer,
            int nameOffset,
            int nameLength,
            int nameLine,
            int nameColumn,
            int operatorOffset,
            int operatorLength,
            int operatorLine,
            int operatorColumn,
            int valueOffset,
            int valueLength,
            int outerOffset,
            int outerLength,
            int valueLine,
            int valueColumn)
            throws ParseException {
        boolean ofStartTag = !open.isEmpty() && open.element().children.isEmpty() && taken > open.element().start;
        int start = position();
        String space = ofStartTag ? take() : "";
        super.handleAttribute(
                buffer,
                nameOffset,
                nameLength,
                nameLine,
                nameColumn,
                operatorOffset,
                operatorLength,
                operatorLine,
                operatorColumn,
                valueOffset,
                valueLength,
                outerOffset,
                outerLength,
                valueLine,
                valueColumn);
        if (ofStartTag) {
            String value = new String(buffer, valueOffset, valueLength).replace(String.valueOf(Document.HIDDEN), "");
            String name = new String(buffer, nameOffset, nameLength);
            open.element()
                    .attributes
                    .add(new Attribute(document, start, space, name, take(), HtmlEscape.unescapeHtml(value)));
        }
    }
}
