package dev.pbars.internal.compile;

import dev.pbars.internal.syntax.Node;
import java.util.List;

/** Estimates the memory of a plan, to within a factor of about two. Length alone would be wrong by a factor of a hundred. */
final class PlanSize {
    private static final int BYTES_OF_AN_EMPTY_PLAN = 600;
    private static final int BYTES_A_TOKEN = 100;

    private PlanSize() {}

    /** Text is kept once more, as bytes, and each word or sign in a tag becomes a few objects. */
    static long of(String source, List<Node> tree) {
        return BYTES_OF_AN_EMPTY_PLAN + source.length() + BYTES_A_TOKEN * (tokens(source) - tokensInText(tree));
    }

    private static long tokensInText(List<Node> nodes) {
        long tokens = 0;
        for (Node node : nodes) {
            if (node instanceof Node.Text text) {
                tokens += tokens(text.text());
            }
            for (List<Node> body : node.bodies()) {
                tokens += tokensInText(body);
            }
        }
        return tokens;
    }

    private static long tokens(String text) {
        long tokens = 0;
        boolean inWord = false;
        for (int i = 0; i < text.length(); i++) {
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
