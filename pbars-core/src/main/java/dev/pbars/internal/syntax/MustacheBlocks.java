package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Settles what depends on a closing tag further on: whether {@code {{$name}}} or {@code {{#-first}}} opens a block, and
 * the white space of Mustache's inheritance, in which an override loses its own indent and gets its block's.
 */
final class MustacheBlocks {
    /** An open block: its first token, and for an override the number of blanks that its lines lose. */
    private record Opened(int index, boolean isParent, boolean isOverride, int dedent) {}

    private final List<Token> tokens;
    private final Lines lines;
    private final boolean reindents;
    private final int[] dedents;

    private MustacheBlocks(List<Token> tokens, Lines lines, boolean reindents) {
        this.tokens = tokens;
        this.lines = lines;
        this.reindents = reindents;
        this.dedents = new int[tokens.size()];
    }

    /** The tokens, with each {@link Tag.PrintOrOpen} and {@link Tag.Parent} made an ordinary tag. */
    static List<Token> settle(List<Token> tokens, Lines lines, boolean reindents) {
        for (Token token : tokens) {
            if (token.tag() instanceof Tag.PrintOrOpen || token.tag() instanceof Tag.Parent) {
                return new MustacheBlocks(new ArrayList<>(tokens), lines, reindents).settle();
            }
        }
        return tokens;
    }

    private List<Token> settle() {
        BitSet opens = opensBlock();
        Map<Integer, Token> movedInside = new HashMap<>();
        Deque<Opened> open = new ArrayDeque<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Opened outer = open.peek();
            int dedent = outer == null ? 0 : outer.dedent();
            dedents[i] = dedent;
            if (token.tag() instanceof Tag.PrintOrOpen either && !opens.get(i)) {
                replace(i, either.print(), null);
            } else if (token.tag() instanceof Tag.PrintOrOpen either) {
                boolean isBlock = either.block().build().apply(Parts.empty(null)) instanceof Node.Block;
                boolean isOverride = isBlock && outer != null && outer.isParent();
                int nextLine = lines.blankLineEnd(token.span().end());
                if (isOverride) {
                    cutAfter(i, nextLine);
                    replace(i, either.block(), null);
                    dedent = reindents && nextLine >= 0
                            ? lines.indentAt(nextLine).length()
                            : dedent;
                } else if (nextLine >= 0 && startsLine(i)) {
                    cutBefore(i);
                    cutAfter(i, nextLine);
                    replace(i, either.block(), lines.indentAt(nextLine));
                } else {
                    // The blanks in front become the first of the block's own text, and the indent of an override.
                    Span blanks = isBlock && reindents && startsLine(i) ? cutBefore(i) : null;
                    if (blanks != null) {
                        movedInside.put(i, Token.text(blanks));
                    }
                    replace(i, either.block(), blanks == null ? null : blanks.text());
                }
                open.push(new Opened(i, false, isOverride, dedent));
            } else if (token.tag() instanceof Tag.Parent parent) {
                replace(i, parent.block(), null);
                open.push(new Opened(i, true, false, dedent));
            } else if (token.tag() instanceof Tag.Open) {
                open.push(new Opened(i, false, false, dedent));
            } else if (token.tag() instanceof Tag.Close && outer != null) {
                close(open.pop(), i);
            }
        }
        List<Token> settled = new ArrayList<>(tokens.size());
        for (int i = 0; i < tokens.size(); i++) {
            addDedented(tokens.get(i), dedents[i], settled);
            if (movedInside.containsKey(i)) {
                addDedented(movedInside.get(i), dedents[i], settled);
            }
        }
        return settled;
    }

    /** A closing tag belongs to the nearest undecided tag only if enough are left for the sections of that name. */
    private BitSet opensBlock() {
        int[] unclaimed = new int[tokens.size()];
        Map<String, Integer> counts = new HashMap<>();
        for (int i = tokens.size() - 1; i >= 0; i--) {
            String word = wordOpenedBy(tokens.get(i).tag());
            if (tokens.get(i).tag() instanceof Tag.Close close) {
                unclaimed[i] = counts.merge(close.word(), 1, Integer::sum);
            } else if (word != null) {
                counts.computeIfPresent(word, (key, count) -> Math.max(0, count - 1));
            }
        }
        BitSet opens = new BitSet();
        Map<String, Deque<Integer>> candidates = new HashMap<>();
        Map<String, Integer> sections = new HashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            Tag tag = tokens.get(i).tag();
            String word = tag instanceof Tag.PrintOrOpen either ? either.block().word() : wordOpenedBy(tag);
            if (word != null) {
                candidates.computeIfAbsent(word, key -> new ArrayDeque<>()).push(i);
                sections.merge(word, tag instanceof Tag.PrintOrOpen ? 0 : 1, Integer::sum);
            } else if (tag instanceof Tag.Close close) {
                Deque<Integer> waiting = candidates.getOrDefault(close.word(), new ArrayDeque<>(0));
                while (!waiting.isEmpty()) {
                    int opener = waiting.pop();
                    if (!(tokens.get(opener).tag() instanceof Tag.PrintOrOpen)) {
                        sections.merge(close.word(), -1, Integer::sum);
                        break;
                    } else if (unclaimed[i] > sections.getOrDefault(close.word(), 0)) {
                        opens.set(opener);
                        break;
                    }
                }
            }
        }
        return opens;
    }

    private static @Nullable String wordOpenedBy(Tag tag) {
        return tag instanceof Tag.Open block
                ? block.word()
                : tag instanceof Tag.Parent parent ? parent.block().word() : null;
    }

    private void close(Opened block, int closing) {
        int nextLine = lines.blankLineEnd(tokens.get(closing).span().end());
        if (block.isOverride() && startsLine(closing)) {
            cutBefore(closing);
        } else if (block.isParent() && nextLine >= 0 && startsLine(block.index())) {
            cutAfter(closing, nextLine);
            replace(
                    block.index(),
                    tokens.get(block.index()).tag(),
                    cutBefore(block.index()).text());
        }
    }

    private boolean startsLine(int index) {
        return lines.blankLineStart(tokens.get(index).span().start()) >= 0;
    }

    private void replace(int index, Tag tag, @Nullable String indent) {
        tokens.set(index, new Token(tag, tokens.get(index).span(), indent, null));
    }

    /** Removes the blanks in front of a tag that starts its line, unless a tilde has, and gives them. */
    private Span cutBefore(int index) {
        Span tag = tokens.get(index).span();
        int cut = tag.start();
        if (index > 0
                && tokens.get(index - 1).isText()
                && tokens.get(index - 1).span().end() == tag.start()) {
            int start = tokens.get(index - 1).span().start();
            cut = Math.max(start, lines.blankLineStart(tag.start()));
            tokens.set(index - 1, Token.text(tag.source().span(start, cut)));
        }
        return tag.source().span(cut, tag.start());
    }

    /** Removes the text after a tag up to the offset. */
    private void cutAfter(int index, int offset) {
        if (index + 1 < tokens.size() && tokens.get(index + 1).isText()) {
            Span text = tokens.get(index + 1).span();
            int start = Math.min(text.end(), Math.max(text.start(), offset));
            tokens.set(index + 1, Token.text(text.source().span(start, text.end())));
        }
    }

    private void addDedented(Token token, int dedent, List<Token> settled) {
        String indent = token.indent();
        if (token.isText()) {
            String text = lines.dedented(token.span(), dedent);
            if (!text.isEmpty()) {
                settled.add(new Token(new Tag.Single(new Node.Text(token.span(), text)), token.span(), null, null));
            }
        } else {
            String less = indent == null ? null : indent.substring(Math.min(dedent, indent.length()));
            settled.add(new Token(token.tag(), token.span(), less, token.fault()));
        }
    }
}
