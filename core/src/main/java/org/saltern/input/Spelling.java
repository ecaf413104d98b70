package org.saltern.input;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Suggests what a mistyped name was meant to be. */
public final class Spelling {
    private static final int MOST_LISTED = 24;
    private static final int LONGEST_COMPARED = 100;

    private Spelling() {}

    /** The candidate that differs by case or by a few keystrokes, if there is one. */
    public static Optional<String> closest(String typed, Collection<String> candidates) {
        if (typed.length() > LONGEST_COMPARED) {
            return Optional.empty();
        }
        String word = typed.toLowerCase(Locale.ROOT);
        int best = Math.min(3, word.length() / 3) + 1;
        String closest = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - word.length()) < best) {
                int distance = distance(word, candidate.toLowerCase(Locale.ROOT));
                if (distance < best) {
                    best = distance;
                    closest = candidate;
                }
            }
        }
        return Optional.ofNullable(closest);
    }

    /** For example {@code unknown key 'sinsk'; did you mean 'sinks'?}. With no near miss it lists the candidates. */
    public static String unknown(String what, String typed, Collection<String> candidates) {
        String listed = candidates.stream().limit(MOST_LISTED).collect(Collectors.joining(", "));
        String fallback = candidates.isEmpty()
                ? ""
                : "; expected one of: " + listed + (candidates.size() > MOST_LISTED ? ", ..." : "");
        return "unknown " + what + " '" + typed + "'"
                + closest(typed, candidates)
                        .map(name -> "; did you mean '" + name + "'?")
                        .orElse(fallback);
    }

    /** Edits needed, a swap of neighbours counting as one. */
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
