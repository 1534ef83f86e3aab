package dev.midge.dft.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** How messages spell a name that is not known, a user's text, and a number. */
public final class Spelling {
    private static final int MOST_LISTED = 24;
    private static final int LONGEST_QUOTE = 80;

    private Spelling() {}

    /** For example: {@code no element 'flwo'; did you mean 'flow'?} */
    public static String unknown(String kind, String found, Collection<String> known) {
        String start = "no " + kind + " " + quote(found);
        String best = null;
        int least = Math.max(1, found.length() / 3) + 1;
        for (String name : new TreeSet<>(known)) {
            if (Math.abs(name.length() - found.length()) < least) {
                int distance = distance(found.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    best = name;
                }
            }
        }
        if (best != null) {
            return start + "; did you mean " + quote(best) + "?";
        }
        return known.isEmpty() || known.size() > MOST_LISTED
                ? start
                : start + "; choose from " + String.join(", ", known);
    }

    /** A user's text in quotes, on one line and of bounded length. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** A finite number to so many significant digits, with no exponent and no trailing zeros. */
    public static String rounded(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** Edit distance, in which swapping two neighbours is one edit. */
    private static int distance(String a, String b) {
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
