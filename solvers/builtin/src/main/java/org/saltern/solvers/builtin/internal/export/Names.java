package org.saltern.solvers.builtin.internal.export;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Makes identifiers of people's words. A prefix keeps them clear of every reserved word. */
final class Names {
    /** GAMS allows 63 characters, and some are needed for a prefix and a number. */
    private static final int LONGEST = 50;

    private final Set<String> taken = new HashSet<>();

    String of(String prefix, String words) {
        String plain = Normalizer.normalize(words.replace("->", " to "), Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[^A-Za-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        String stem = prefix + "_" + plain.substring(0, Math.min(plain.length(), LONGEST));
        String name = stem;
        for (int count = 2; !taken.add(name.toLowerCase(Locale.ROOT)); count++) {
            name = stem + "_" + count;
        }
        return name;
    }

    /** With a space for whatever could end a line, or may not stand in XML. */
    static String oneLine(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}\\p{Zl}\\p{Zp}]+", " ").strip();
    }
}
