package dev.pbars.internal.pipes;

import dev.pbars.internal.values.StaticType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/**
 * Reads {@link Described#result}: {@code List<…>}, {@code Map<…, …>}, {@code Number}, {@code Text} or {@code ?}, or one of
 * the use's own types: {@code Input}, its {@code Item} and {@code Key}, {@code Inner} for the items of its items, and {@code Each} for the per-item argument.
 */
final class ResultType {
    private ResultType() {}

    static StaticType of(String notation, DescribedPipe.Types use) {
        return notation.isEmpty() ? StaticType.UNKNOWN : next(new StringTokenizer(notation, "<>, "), use);
    }

    private static StaticType next(StringTokenizer words, DescribedPipe.Types use) {
        String word = words.nextToken();
        return switch (word) {
            case "List" -> StaticType.of(List.class, next(words, use));
            case "Map" -> StaticType.of(Map.class, next(words, use), next(words, use));
            case "Number" -> StaticType.of(BigDecimal.class);
            case "Text" -> StaticType.of(String.class);
            case "Input" -> use.input();
            case "Item" -> use.input().item();
            case "Inner" -> use.input().item().isSequence() ? use.input().item().item() : StaticType.UNKNOWN;
            case "Key" -> use.input().key();
            case "Each" -> use.each();
            case "?" -> StaticType.UNKNOWN;
            default -> throw new IllegalArgumentException("a pipe's result cannot be " + word);
        };
    }
}
