package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the tags in a template, and the exact text that is left between them. */
public final class Parser {
    /** Recovery reads ahead after each mistake, so this also keeps the time linear. */
    static final int MOST_MISTAKES = 100;

    private static final String BRACES = "{{";
    private static final Pattern IGNORE = Pattern.compile("!(?:--)?\\s*+pbars-ignore\\s");
    private static final Pattern METHOD_OF_TEXT = Pattern.compile("\\.to(Upper|Lower)Case(?=\\W*+$)");
    private static final Pattern IGNORED_CODE = Pattern.compile("\\w[\\w-]*");

    /** What a template is known to write. */
    public enum Kind {
        TEXT,
        /** Is encoded as HTML, where a change of indent would show in a {@code <pre>}. */
        HTML,
        /** Is HTML by its name too, and so no source for another engine. */
        PAGE
    }

    /** A tag with its place, and whether a tilde trims either side. */
    private record Found(
            Tag tag,
            Span span,
            boolean trimsBefore,
            boolean trimsAfter,
            @Nullable Fault fault) {
        Found(Tag tag, Span span, boolean trimsBefore, boolean trimsAfter) {
            this(tag, span, trimsBefore, trimsAfter, null);
        }
    }

    /** A code that the comment at {@code start} silences. */
    private record Ignored(String code, int start) {}

    private final Source source;
    private final String text;
    private final int first;
    private final Lines lines;
    private final int maxDepth;

    /** Mustache has no escape, and its templates write backslashes before tags, as in PHP's names. */
    private final boolean isMustache;

    private final Consumer<Fault> problems;
    private final List<Token> tokens = new ArrayList<>();
    private final List<Ignored> waitingForTag = new ArrayList<>();
    private int broken;
    private String open = BRACES;
    private String close = "}}";

    /** The delimiters that end no comment with dashes from here on, which keeps the search for one linear. */
    private final Set<String> neverAfterDashes = new HashSet<>();

    /** Where the text begins that has not been added yet. */
    private int pending;

    private Parser(Source source, int first, int maxDepth, Consumer<Fault> problems) {
        this.source = source;
        this.text = source.text();
        this.first = first;
        this.lines = new Lines(text, first);
        this.maxDepth = maxDepth;
        this.isMustache = source.name().toLowerCase(Locale.ROOT).endsWith(".mustache");
        this.problems = problems;
        this.pending = first;
    }

    /**
     * Parses the source from the offset {@code first}, which is where its header ends. Each mistake goes to
     * {@code problems}, and there is always a tree. One with mistakes is good for checking, but not for rendering.
     */
    public static List<Node> parse(Source source, int first, int maxDepth, Kind kind, Consumer<Fault> problems) {
        Parser parser = new Parser(source, first, maxDepth, problems);
        List<Token> tokens = MustacheBlocks.settle(parser.tokens(), parser.lines, kind == Kind.TEXT);
        if (kind == Kind.PAGE) {
            Leftovers.find(tokens, problems);
        }
        return new TreeBuilder(tokens, maxDepth, problems).build();
    }

    /** The tags and the texts between them, whatever their mistakes. */
    static List<Token> tokensOf(Source source, int first, int maxDepth) {
        Parser parser = new Parser(source, first, maxDepth, fault -> {});
        return MustacheBlocks.settle(parser.tokens(), parser.lines, false);
    }

    private List<Token> tokens() {
        int at = text.indexOf(open, first);
        while (at >= 0 && broken < MOST_MISTAKES) {
            int backslashes = open.equals(BRACES) && !isMustache ? backslashesBefore(at) : 0;
            if (backslashes > 0) {
                addText(at - 1);
                pending = at;
            }
            if (backslashes == 1) {
                at = text.indexOf(open, at + (text.startsWith("{{{", at) ? 3 : 2));
                continue;
            }
            Found found = readOrGuessTag(at);
            if (isMustache && found.tag().prints()) {
                warnOfMethod(found.span());
            }
            accept(found);
            if (found.tag() instanceof Tag.Verbatim) {
                accept(verbatimEnd(found));
            }
            at = text.indexOf(open, pending);
        }
        addText(text.length());
        waitingForTag.forEach(ignored -> source.ignore(ignored.code(), ignored.start(), text.length()));
        return tokens;
    }

    /** JMustache calls any method, and where missing names are empty, nothing else would tell. */
    private void warnOfMethod(Span tag) {
        Matcher method = METHOD_OF_TEXT.matcher(text).region(tag.start(), tag.end());
        if (method.find()) {
            String pipe = " | To" + method.group(1);
            problems.accept(new Fault(
                            Code.FOREIGN_SYNTAX,
                            source.span(method.start(), method.end()),
                            "a template calls no methods, so text has no '"
                                    + method.group().substring(1) + "'. Write" + pipe
                                    + " in its place. For a key of that name, write [\""
                                    + method.group().substring(1) + "\"]")
                    .replaceWith(pipe)
                    .asWarning());
        }
    }

    private int backslashesBefore(int at) {
        int count = 0;
        while (count < 2 && at - count > pending && text.charAt(at - count - 1) == '\\') {
            count++;
        }
        return count;
    }

    private void accept(Found found) {
        Span span = found.span();
        int lineStart = found.tag().prints() ? -1 : lines.blankLineStart(span.start());
        int lineEnd = lineStart < 0 ? -1 : lines.blankLineEnd(span.end());
        boolean alone = lineEnd >= 0;
        int textEnd = alone ? Math.max(pending, lineStart) : span.start();
        while (found.trimsBefore() && textEnd > pending && Character.isWhitespace(text.charAt(textEnd - 1))) {
            textEnd--;
        }
        addText(textEnd);
        if (found.tag() instanceof Tag.Delimiters delimiters) {
            open = delimiters.open();
            close = delimiters.close();
        }
        String indent = alone && !found.trimsBefore() ? text.substring(textEnd, span.start()) : null;
        tokens.add(new Token(found.tag(), span, indent, found.fault()));
        if (!(found.tag() instanceof Tag.Comment) || found.fault() != null) {
            waitingForTag.forEach(ignored -> source.ignore(ignored.code(), ignored.start(), span.end()));
            waitingForTag.clear();
        }
        pending = alone ? lineEnd : span.end();
        while (found.trimsAfter() && pending < text.length() && Character.isWhitespace(text.charAt(pending))) {
            pending++;
        }
    }

    private void addText(int end) {
        if (end > pending) {
            tokens.add(Token.text(source.span(pending, end)));
        }
    }

    private Found readOrGuessTag(int start) {
        try {
            return readTag(start);
        } catch (Fault fault) {
            broken++;
            int content = start + open.length();
            while (text.startsWith("{", content)) {
                content++;
            }
            int nextTag = text.indexOf(open, content);
            nextTag = nextTag < 0 ? text.length() : nextTag;
            int closing = text.indexOf(close, content);
            boolean closed = closing >= 0 && closing <= nextTag;
            int contentEnd = closed ? closing : BrokenTag.unclosedEnd(text, content, nextTag);
            int end = closed ? closing + close.length() : contentEnd;
            for (int extra = content - start - open.length(); extra > 0 && text.startsWith("}", end); extra--) {
                end++;
            }
            Span span = source.span(start, end);
            return new Found(
                    BrokenTag.standIn(span, text.substring(content, contentEnd)),
                    span,
                    false,
                    false,
                    withEscapeThatWorks(fault));
        }
    }

    private Fault withEscapeThatWorks(Fault fault) {
        return isMustache ? fault.reworded(fault.description().replace("\\{{ to print", "{{'{{'}} to print")) : fault;
    }

    private Found readTag(int start) {
        Span opening = source.span(start, start + open.length());
        boolean trimsBefore = text.startsWith("~", opening.end());
        int content = opening.end() + (trimsBefore ? 1 : 0);
        if (text.startsWith("{", content)) {
            return tripleBraces(opening, content + 1, trimsBefore);
        }
        Cursor in = new Cursor(opening, text.length(), close);
        in.moveTo(content);
        in.skipSpace();
        Tag tag;
        if (in.takeHere("!")) {
            int mark = in.position() - 1;
            skipComment(in);
            noteIgnored(start, mark, in.position());
            reportUnconverted(start, mark, in.position());
            tag = new Tag.Comment();
        } else if (in.takeHere("=")) {
            tag = delimiters(in);
        } else {
            tag = new TagParser(in, maxDepth).parse();
        }
        if (in.peek() < 0) {
            throw in.unexpected("");
        }
        return new Found(tag, in.tagSpan(), trimsBefore, !text.startsWith(close, in.position()));
    }

    private Found tripleBraces(Span opening, int content, boolean trimsBefore) {
        if (text.startsWith("{", content)) {
            throw new Fault(
                    Code.FOREIGN_SYNTAX, opening, "PBars has no raw blocks. Write {{#verbatim}} … {{/verbatim}}");
        }
        int next = text.indexOf(close, content);
        String ending = next >= 2 && text.startsWith("}~", next - 2) ? "}~" + close : "}" + close;
        Cursor in = new Cursor(opening, text.length(), ending);
        in.moveTo(content);
        boolean innerTilde = in.takeHere("~");
        try {
            Tag tag = new TagParser(in, maxDepth).raw();
            return new Found(
                    tag, in.tagSpan(), trimsBefore || innerTilde, !text.startsWith("}" + close, in.position()));
        } catch (Fault fault) {
            if (next >= 0
                    && !text.startsWith(ending, next)
                    && !text.startsWith(ending, next - ending.length() + close.length())) {
                throw new Fault(
                        Code.UNCLOSED_TAG,
                        opening,
                        "three braces print without encoding, and end with }}}. For a brace before a tag, write { {{~name}}");
            }
            throw fault;
        }
    }

    /**
     * Moves to the comment's end. One that begins with dashes ends with dashes, as in Handlebars; if none follow, it is
     * Mustache's, unless it holds a tag, which says that they were forgotten.
     */
    private void skipComment(Cursor in) {
        int start = in.position();
        boolean dashed = text.startsWith("--", start);
        int firstEnd = text.indexOf(close, start);
        int end = dashed ? dashedEnd(firstEnd) : firstEnd;
        if (end < 0
                && firstEnd >= 0
                && (isMustache || !text.substring(start, firstEnd).contains(open))) {
            end = firstEnd;
        }
        if (end < 0) {
            throw new Fault(
                    Code.UNCLOSED_TAG,
                    in.opening(),
                    "this comment is never closed. End it with " + (dashed ? "--" : "") + close);
        }
        if (isMustache && end > firstEnd && text.substring(firstEnd, end).contains(open + "!--")) {
            problems.accept(new Fault(
                            Code.FOREIGN_SYNTAX,
                            source.span(in.opening().start(), firstEnd + close.length()),
                            "a comment that begins with dashes runs on to the --" + close + " on line "
                                    + source.span(end, end).line() + ". To end it here, write --" + close
                                    + ". To keep all that out, remove the comments inside it")
                    .asWarning());
        }
        in.moveTo(end > start && text.charAt(end - 1) == '~' ? end - 1 : end);
    }

    private int dashedEnd(int firstEnd) {
        int end = neverAfterDashes.contains(close) ? -1 : firstEnd;
        while (end >= 0 && !text.startsWith("--", end - 2) && !text.startsWith("--~", end - 3)) {
            end = text.indexOf(close, end + 1);
        }
        if (end < 0) {
            neverAfterDashes.add(close);
        }
        return end;
    }

    /** Warns of a comment that {@code pbars convert} left, whose {@code !} is at {@code mark}. */
    private void reportUnconverted(int start, int mark, int end) {
        String opening = "!-- pbars-unconverted ";
        if (text.startsWith(opening, mark) && end >= mark + opening.length()) {
            String note = text.substring(mark + opening.length(), end).replaceFirst("\\s*--$", "");
            problems.accept(new Fault(
                    Code.UNCONVERTED,
                    source.span(start, Math.min(text.length(), end + close.length())),
                    "this was not converted from Thymeleaf: " + note + " Then delete this comment"));
        }
    }

    /** Reads the codes of a comment such as {@code {{! pbars-ignore CODE }}}, whose {@code !} is at {@code mark}. */
    private void noteIgnored(int start, int mark, int end) {
        Matcher ignore = IGNORE.matcher(text).region(mark, end);
        if (ignore.lookingAt()) {
            Matcher codes = IGNORED_CODE.matcher(text).region(ignore.end(), end);
            while (codes.find()) {
                waitingForTag.add(new Ignored(codes.group().replaceFirst("--$", ""), start));
            }
        }
    }

    private Tag delimiters(Cursor in) {
        int end = text.indexOf("=" + close, in.position());
        String[] pair = end < 0
                ? new String[0]
                : text.substring(in.position(), end).strip().split("\\s+", 3);
        if (pair.length != 2 || pair[0].length() > 16 || pair[1].length() > 16) {
            throw new Fault(
                    Code.INVALID_SYNTAX,
                    in.opening(),
                    "a change of delimiters names two short ones with a space between. Write {{=<% %>=}}");
        }
        in.moveTo(end + 1);
        return new Tag.Delimiters(pair[0], pair[1]);
    }

    private Found verbatimEnd(Found opening) {
        for (int at = text.indexOf(open, pending); at >= 0; at = text.indexOf(open, at + 1)) {
            Cursor in = new Cursor(source.span(at, at + open.length()), text.length(), close);
            boolean trimsBefore = in.takeHere("~");
            if (in.take("/") && in.takeWord("verbatim") && in.skipSpaceToEnd() && in.peek() >= 0) {
                return new Found(new Tag.Comment(), in.tagSpan(), trimsBefore, !text.startsWith(close, in.position()));
            }
        }
        Fault fault =
                new Fault(Code.UNCLOSED_BLOCK, opening.span(), "{{#verbatim}} is never closed. Add {{/verbatim}}");
        Span end = source.span(text.length(), text.length());
        return new Found(new Tag.Unread(), end, false, false, opening.fault() == null ? fault : null);
    }
}
