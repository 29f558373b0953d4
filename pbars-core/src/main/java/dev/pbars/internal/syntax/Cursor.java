package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Code;
import dev.pbars.internal.source.Fault;
import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import org.jspecify.annotations.Nullable;

/** A reading position inside one tag. */
final class Cursor {
    private static final int LONGEST_QUOTED = 300;

    private final Source source;
    private final String text;
    private final int limit;
    private final String close;
    private final Span opening;
    private int position;
    private int searchedFrom = Integer.MAX_VALUE;
    private int nextClose;
    private int nextOpening;

    /** Starts after {@code opening}; the tag ends with {@code close}, or at {@code limit} when that is empty. */
    Cursor(Span opening, int limit, String close) {
        this.source = opening.source();
        this.text = source.text();
        this.opening = opening;
        this.position = opening.end();
        this.limit = limit;
        this.close = close;
    }

    /** A cursor that reads just this span, as if it were a whole tag. */
    static Cursor over(Span span) {
        return new Cursor(span.source().span(span.start(), span.start()), span.end(), "");
    }

    /** Editors and chat programs put in spaces that Java does not count as white. */
    static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    static boolean isNamePart(int c) {
        return Character.isLetterOrDigit(c)
                || c == '_'
                || c == '$'
                || Character.getType(c) == Character.NON_SPACING_MARK
                || Character.getType(c) == Character.COMBINING_SPACING_MARK;
    }

    int position() {
        return position;
    }

    void moveTo(int newPosition) {
        position = newPosition;
    }

    /** The code point here, or -1 at the end of the source. */
    int peek() {
        return position < limit ? text.codePointAt(position) : -1;
    }

    void advance() {
        position += Character.charCount(peek());
    }

    Span from(int start) {
        return source.span(start, position);
    }

    /** The character here. */
    Span here() {
        return source.span(position, position < limit ? position + Character.charCount(peek()) : position);
    }

    Span opening() {
        return opening;
    }

    /** The whole tag, once the cursor is at its end. */
    Span tagSpan() {
        int end = position + close.length() + (text.startsWith(close, position) ? 0 : 1);
        return source.span(opening.start(), Math.min(limit, end));
    }

    void skipSpace() {
        while (position < limit && isSpace(text.charAt(position))) {
            position++;
        }
    }

    /** Whether the tag, or the source, ends exactly here. */
    boolean atEnd() {
        return endsAt(position);
    }

    boolean endsAt(int offset) {
        return offset >= limit
                || (!close.isEmpty()
                        && (text.startsWith(close, offset)
                                || (text.charAt(offset) == '~' && text.startsWith(close, offset + 1))));
    }

    boolean skipSpaceToEnd() {
        skipSpace();
        return atEnd();
    }

    /** Whether the symbol stands exactly here, and is no part of the tag's end. */
    boolean at(String symbol) {
        return text.startsWith(symbol, position) && position + symbol.length() <= limit && !atEnd();
    }

    boolean takeHere(String symbol) {
        boolean found = at(symbol);
        position += found ? symbol.length() : 0;
        return found;
    }

    /** Takes the symbol if it comes next after white space, and otherwise stays where it was. */
    boolean take(String symbol) {
        int before = position;
        skipSpace();
        if (takeHere(symbol)) {
            return true;
        }
        position = before;
        return false;
    }

    /** Takes the brace that ends a map, also where it looks like the start of the tag's end. */
    boolean takeClosingBrace() {
        skipSpace();
        boolean found = peek() == '}';
        position += found ? 1 : 0;
        return found;
    }

    /** Like {@link #take}, for a whole word. */
    boolean takeWord(String word) {
        int before = position;
        if (take(word) && nameEnd(position - word.length()) == position) {
            return true;
        }
        position = before;
        return false;
    }

    /** Takes the name that stands exactly here; empty when there is none. */
    String name() {
        int start = position;
        position = nameEnd(start);
        // Mustache names may end in a question mark or an exclamation mark.
        if (position > start && (at("?") || at("!")) && endsAt(position + 1)) {
            position++;
        }
        return text.substring(start, position);
    }

    private int nameEnd(int start) {
        int end = start;
        int at = start;
        while (at < limit && !endsAt(at)) {
            int c = text.codePointAt(at);
            if (isNamePart(c)) {
                at += Character.charCount(c);
                end = at;
            } else if (c == '-' && at > start) {
                at++;
            } else {
                break;
            }
        }
        return end;
    }

    /** Takes the next name, which must be there. */
    String requireName(String usage) {
        skipSpace();
        String name = name();
        if (name.isEmpty()) {
            throw unexpected("a name is missing here. Write " + usage);
        }
        return name;
    }

    boolean atQuote() {
        return at("\"") || at("'");
    }

    /** Takes the quoted text that starts here, and gives it without its quotes. */
    String quoted() {
        int end = text.indexOf(text.charAt(position), position + 1);
        if (end < 0 || end >= limit) {
            throw new Fault(
                    Code.INVALID_SYNTAX,
                    here(),
                    "this text has no closing " + text.charAt(position)
                            + ". Text has no escapes, so put a quote inside the other kind: \"it's\"");
        }
        String content = text.substring(position + 1, end);
        position = end + 1;
        return content;
    }

    /** Takes a bare word. A bracket that the word opens does not end it, so {@code items[0]} is one word. */
    Span bareWord() {
        int start = position;
        int open = 0;
        while (!atEnd() && !isSpace(peek()) && peek() != '|') {
            open += peek() == '(' || peek() == '[' ? 1 : peek() == ')' || peek() == ']' ? -1 : 0;
            if (open < 0) {
                break;
            }
            advance();
        }
        return from(start);
    }

    /** The rest of the tag as text, for a hint. */
    String rest() {
        int end = position;
        while (!endsAt(end) && end - position < 80) {
            end++;
        }
        return text.substring(position, end).strip();
    }

    /** The rest of the tag as it is written, past any braces that it opens itself; a very long one is cut short. */
    String restOfTag() {
        int end = position;
        for (int open = 0; end < limit && end - position < LONGEST_QUOTED && (open > 0 || !endsAt(end)); end++) {
            open += text.charAt(end) == '{' ? 1 : text.charAt(end) == '}' && open > 0 ? -1 : 0;
        }
        return text.substring(position, end);
    }

    /** What ends the tag that {@link #restOfTag} gave the rest of. */
    String ending() {
        int end = position + restOfTag().length();
        return (text.startsWith("~", end) ? "~" : endsAt(end) ? "" : "…") + close;
    }

    /** The tag's text from its opening delimiter up to the offset, or null if that is too long to quote. */
    @Nullable
    String before(int offset) {
        return offset - opening.end() > LONGEST_QUOTED ? null : text.substring(opening.end(), offset);
    }

    Fault unexpected(String description) {
        return unexpected(Code.INVALID_SYNTAX, description);
    }

    /** A fault here, unless the real mistake is that the tag was never closed, or a quote that a word processor bent. */
    Fault unexpected(Code code, String description) {
        if (!close.isEmpty()) {
            findDelimiters();
            if (nextClose < 0 || (nextOpening >= 0 && nextOpening < nextClose && nextOpening > position)) {
                return new Fault(
                        Code.UNCLOSED_TAG,
                        opening,
                        "this tag is never closed. End it with " + close + ", or write \\{{ to print {{");
            }
            if (nextOpening == position && nextOpening < nextClose) {
                return new Fault(
                        Code.INVALID_SYNTAX,
                        here(),
                        "a tag cannot hold another tag. Write the name alone, or close the first tag with " + close);
            }
        }
        return ForeignSyntax.isCurlyQuote(peek())
                ? ForeignSyntax.curlyQuote(here())
                : new Fault(code, here(), description);
    }

    /** Searches again only when it must, since one tag can hold many keys that were each tried as a list. */
    private void findDelimiters() {
        if (position < searchedFrom
                || (nextClose >= 0 && position > nextClose)
                || (nextOpening >= 0 && position > nextOpening)) {
            searchedFrom = position;
            nextClose = text.indexOf(close, position);
            nextOpening = text.indexOf(opening.text(), position);
        }
    }
}
