package dev.pbars.internal.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The closing tags still to come that no later opening tag accounts for. They tell what a mistake most likely was, and
 * are counted only after one.
 */
final class ClosingTags {
    private final List<String> words = new ArrayList<>();

    /** For each word, those closing tags less the open blocks that wait for one. */
    private final Map<String, Integer> surplus = new HashMap<>();

    ClosingTags(List<Token> ahead, Collection<OpenBlock> open) {
        Map<String, Integer> opened = new HashMap<>();
        for (Token token : ahead) {
            if (token.tag() instanceof Tag.Open block) {
                opened.merge(key(block.word()), 1, Integer::sum);
            } else if (token.tag() instanceof Tag.MaybeOpen block) {
                opened.merge(block.word(), 1, Integer::sum);
            } else if (token.tag() instanceof Tag.Close close) {
                String key = key(close.word());
                if (opened.getOrDefault(key, 0) > 0) {
                    opened.merge(key, -1, Integer::sum);
                } else {
                    words.add(close.word());
                    surplus.merge(key, 1, Integer::sum);
                }
            }
        }
        for (OpenBlock block : open) {
            if (!block.chained && !block.closedEarly) {
                surplus.merge(key(block.word), -1, Integer::sum);
            }
        }
    }

    /** Leaves out the name that a closing tag may repeat, and the steps of a path. */
    private static String key(String word) {
        int end = 0;
        while (end < word.length() && " .".indexOf(word.charAt(end)) < 0) {
            end++;
        }
        return word.substring(0, end);
    }

    boolean hasOneFor(OpenBlock block) {
        return surplus.getOrDefault(key(block.word), 0) >= 0;
    }

    /** The first that is left over with this word. */
    @Nullable
    String leftOver(String word) {
        return surplus.getOrDefault(word, 0) > 0
                ? words.stream()
                        .filter(one -> key(one).equals(word))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    /** The very next one, if it is left over. */
    @Nullable
    String nextLeftOver() {
        return words.isEmpty() ? null : leftOver(key(words.get(0)));
    }
}
