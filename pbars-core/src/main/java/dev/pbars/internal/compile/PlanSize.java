package dev.pbars.internal.compile;

import dev.pbars.internal.source.Span;
import dev.pbars.internal.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/** Estimates the memory of a plan, to within a factor of about two. Length alone would be wrong by a factor of a hundred. */
final class PlanSize {
    private static final int BYTES_OF_AN_EMPTY_PLAN = 600;
    private static final int BYTES_A_TOKEN = 100;

    private PlanSize() {}

    /** Text is kept once more, as bytes, and each word or sign in a tag becomes a few objects. */
    static long of(String source, List<Node> tree) {
        List<Span> texts = new ArrayList<>();
        collectTexts(tree, texts);
        long tokens = 0;
        int from = 0;
        for (Span text : texts) {
            tokens += tokens(source, from, text.start());
            from = text.end();
        }
        return BYTES_OF_AN_EMPTY_PLAN
                + source.length()
                + BYTES_A_TOKEN * (tokens + tokens(source, from, source.length()));
    }

    private static void collectTexts(List<Node> nodes, List<Span> texts) {
        for (Node node : nodes) {
            if (node instanceof Node.Text) {
                texts.add(node.span());
            }
            for (List<Node> body : node.bodies()) {
                collectTexts(body, texts);
            }
        }
    }

    private static long tokens(String text, int from, int to) {
        long tokens = 0;
        boolean inWord = false;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            boolean isWord = Character.isLetterOrDigit(c);
            if (c > ' ' && !(inWord && isWord)) {
                tokens++;
            }
            inWord = isWord;
        }
        return tokens;
    }
}
