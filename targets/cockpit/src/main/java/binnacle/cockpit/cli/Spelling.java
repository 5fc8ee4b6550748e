package binnacle.cockpit.cli;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people type them, and guesses what a wrong one was meant to be. */
public final class Spelling {
    private static final int LISTED_MAX = 24;

    private Spelling() {}

    /** The name with letter case, and the choice of hyphen, space or underscore, taken out. */
    public static String plain(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /** The known name that this one spells, if any. */
    public static Optional<String> find(String name, Collection<String> known) {
        for (String candidate : known) {
            if (plain(candidate).equals(plain(name))) {
                return Optional.of(candidate);
            }
        }
        return Optional.empty();
    }

    /** What to append to a complaint about an unknown name: the likely spelling, or else the choices if they are few. */
    public static String advice(String name, Collection<String> known) {
        return nearest(name, known)
                .map(likely -> "; did you mean \"" + likely + "\"?")
                .orElse(known.size() <= LISTED_MAX ? "; choose from " + String.join(", ", known) : "");
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        String typed = plain(name);
        String best = null;
        int bestDistance = Math.max(1, typed.length() / 3) + 1;
        for (String candidate : known) {
            int distance = distance(typed, plain(candidate));
            if (distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        // A name often lacks its unit or another part: oil-pressure for oil-pressure-psi.
        return Optional.ofNullable(best)
                .or(() -> known.stream()
                        .filter(candidate ->
                                typed.length() > 2 && plain(candidate).contains(typed))
                        .findFirst());
    }

    /** The fewest insertions, deletions, changes and swaps of neighbours that turn one text into the other. */
    private static int distance(String a, String b) {
        if (a.length() > 2 * b.length() + 2) {
            return a.length();
        }
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
