package dev.pbars.internal.syntax;

import dev.pbars.internal.source.Source;
import dev.pbars.internal.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tag as it stands in the text, for an editor. Unlike the tree, a list of these has the comments and closing tags.
 *
 * @param end where the block that this tag opens ends; for any other tag, its own end
 */
public record WrittenTag(Span span, Role role, int end) {
    /** What a tag does to the blocks around it. */
    public enum Role {
        OPENS,
        /** {@code else} or {@code #case}. */
        DIVIDES,
        CLOSES,
        COMMENT,
        OTHER
    }

    private record Waiting(String word, int index) {}

    /** The tags from the offset {@code first} on, in their order. */
    public static List<WrittenTag> allIn(Source source, int first, int maxDepth) {
        List<WrittenTag> tags = new ArrayList<>();
        Deque<Waiting> open = new ArrayDeque<>();
        for (Token token : Parser.tokensOf(source, first, maxDepth)) {
            Span span = token.span();
            if (token.isText() || span.start() == span.end()) {
                continue;
            }
            String opens = opens(token.tag());
            String closes = closes(token.tag(), open);
            if (opens != null && open.size() < maxDepth) {
                open.push(new Waiting(opens, tags.size()));
            } else if (closes != null
                    && open.stream().anyMatch(waiting -> waiting.word().equals(closes))) {
                Waiting closed = open.pop();
                while (!closed.word().equals(closes)) {
                    closed = open.pop();
                }
                tags.set(closed.index(), new WrittenTag(tags.get(closed.index()).span(), Role.OPENS, span.end()));
            }
            tags.add(new WrittenTag(
                    span, opens != null ? Role.OPENS : closes != null ? Role.CLOSES : role(token.tag()), span.end()));
        }
        return tags;
    }

    private static @Nullable String opens(Tag tag) {
        if (tag instanceof Tag.Open open) {
            return open.word();
        } else if (tag instanceof Tag.MaybeOpen broken) {
            return broken.word();
        }
        return tag instanceof Tag.Verbatim ? Directive.VERBATIM.word() : null;
    }

    /** The end of a verbatim block reaches the tree as a comment. */
    private static @Nullable String closes(Tag tag, Deque<Waiting> open) {
        if (tag instanceof Tag.Close close) {
            return close.word();
        }
        String verbatim = Directive.VERBATIM.word();
        return !open.isEmpty() && open.getFirst().word().equals(verbatim) ? verbatim : null;
    }

    private static Role role(Tag tag) {
        if (tag instanceof Tag.Else || tag instanceof Tag.Clause) {
            return Role.DIVIDES;
        }
        return tag instanceof Tag.Comment ? Role.COMMENT : Role.OTHER;
    }
}
