package org.saltern.internal.quantity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a unit counts a substance as: {@code mg/L as N} or {@code meq/L}. Its size depends on the species. */
public final class Basis {
    /** The basis of {@code meq/L}. */
    public static final String EQUIVALENTS = "equivalents";

    public static final Pattern STATED = Pattern.compile("(.*\\S)\\s+as\\s+(\\S+)");
    private static final Pattern IN_EQUIVALENTS = Pattern.compile("(?<!\\p{L})[mu\u00b5\u03bc]?eq(?!\\p{L})");

    private Basis() {}

    /** Empty for a unit that counts the substance itself. */
    public static String of(String symbol) {
        if (symbol.contains("eq") && IN_EQUIVALENTS.matcher(symbol).find()) {
            return EQUIVALENTS;
        }
        if (!symbol.contains("as")) {
            return "";
        }
        Matcher stated = STATED.matcher(symbol);
        return stated.matches() ? stated.group(2) : "";
    }
}
