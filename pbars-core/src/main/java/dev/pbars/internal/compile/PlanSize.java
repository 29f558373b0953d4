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

    static long of(String source, List<Node> tree) {
        return of(source, 0, source.length(), tree);
    }

    /** For the nodes of one block, whose tag is at {@code start}. */
    static long ofPiece(int start, List<Node> nodes) {
        return nodes.isEmpty()
                ? BYTES_OF_AN_EMPTY_PLAN
                : of(nodes.get(0).span().source().text(), start, end(start, nodes), nodes);
    }

    private static int end(int start, List<Node> nodes) {
        int end = start;
        for (Node node : nodes) {
            end = Math.max(end, node.span().end());
            for (List<Node> body : node.bodies()) {
                end = end(end, body);
            }
        }
        return end;
    }

    /** Text is kept once more, as bytes, and each word or sign in a tag becomes a few objects. */
    private static long of(String source, int start, int end, List<Node> tree) {
        List<Span> texts = new ArrayList<>();
        collectTexts(tree, texts);
        long tokens = 0;
        int from = start;
        for (Span text : texts) {
            tokens += tokens(source, from, text.start());
            from = text.end();
        }
        return BYTES_OF_AN_EMPTY_PLAN + (end - start) + BYTES_A_TOKEN * (tokens + tokens(source, from, end));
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
