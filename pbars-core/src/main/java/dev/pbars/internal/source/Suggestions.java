package dev.pbars.internal.source;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds what a misspelt word was meant to be. */
public final class Suggestions {
    private static final int LONGEST_WORD = 200;
    private static final int LISTED = 20;

    private Suggestions() {}

    /** Gives {@code ". Did you mean 'x'?"}, or nothing when no candidate is close. */
    public static String didYouMean(String word, Collection<String> candidates) {
        return closest(word, candidates).map(Suggestions::didYouMean).orElse("");
    }

    public static String didYouMean(String meant) {
        return ". Did you mean '" + meant + "'?";
    }

    /** Like {@link #didYouMean}, but always ends the sentence, so that another can follow. */
    public static String endSentence(String word, Collection<String> candidates) {
        String suggestion = didYouMean(word, candidates);
        return suggestion.isEmpty() ? "." : suggestion;
    }

    public static Optional<String> closest(String word, Collection<String> candidates) {
        if (word.length() > LONGEST_WORD) {
            return Optional.empty();
        }
        String wanted = word.toLowerCase(Locale.ROOT);
        int bestDistance = Math.min(3, Math.max(1, wanted.length() / 3)) + 1;
        String best = null;
        for (String candidate : new TreeSet<>(candidates)) {
            if (Math.abs(candidate.length() - wanted.length()) < bestDistance && !candidate.equals(word)) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance && distance < wanted.length()) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Whether the word is so close that it can hardly be a name of its own, as a plural, {@code orderId}, or {@code next} beside {@code text} would be. */
    public static boolean isSlipFor(String word, String known) {
        String shorter = word.length() < known.length() ? word : known;
        String longer = word.length() < known.length() ? known : word;
        if (word.length() < 3
                || known.isEmpty()
                || longer.length() > LONGEST_WORD
                || longer.length() - shorter.length() > 2) {
            return false;
        }
        boolean related =
                longer.startsWith(shorter) && longer.substring(shorter.length()).matches("e?s|I[dD]|\\d+");
        boolean rhymes = word.charAt(0) != known.charAt(0) && word.substring(1).equals(known.substring(1));
        return !related
                && !rhymes
                && distance(word.toLowerCase(Locale.ROOT), known.toLowerCase(Locale.ROOT))
                        <= (known.length() < 8 ? 1 : 2);
    }

    /** The names with commas between them, cut short when there are many. */
    public static String list(Collection<String> names) {
        String listed = names.stream().limit(LISTED).collect(Collectors.joining(", "));
        return names.size() > LISTED ? listed + " and " + (names.size() - LISTED) + " more" : listed;
    }

    /** Edit distance in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replace, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
