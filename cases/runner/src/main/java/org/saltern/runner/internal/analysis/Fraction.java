package org.saltern.runner.internal.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** Which part of a sample was analysed. Of several results for one thing, the earliest here is used. */
enum Fraction {
    DISSOLVED("dissolved|diss?\\.?|d|soluble|filtered|filterable|reactive|gelost|dissous|disuelto"
            + "|(?:field|lab)[ -]filtered|filtered(?:,? field| lab| field and/or lab|, lab)"),
    UNSAID("n|na|n/a|none|not applicable"),
    TOTAL("total|tot\\.?|t|totale|gesamt|unfiltered|recoverable|(?:total|tot)\\.? rec(?:overable|ovrble)?|whole water"
            + "|unfiltered,? field|acid soluble"),
    PARTICULATE("suspended|particulate|non-filterable(?: \\(particle\\))?|bed sediment|settleable");

    private final Pattern words;

    Fraction(String words) {
        this.words = Pattern.compile(words);
    }

    static Optional<Fraction> named(String text) {
        String folded = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(fraction -> fraction.words.matcher(folded).matches())
                .findFirst();
    }

    /** What a word says by itself, with no heading to show that a letter stands for a fraction. */
    static Fraction spelledOut(String text) {
        return text.length() > 2 ? named(text).orElse(UNSAID) : UNSAID;
    }

    /** The first that a text such as "Dissolved metals" has among its words. */
    static Fraction mentionedIn(String text) {
        return Arrays.stream(text.split("\\P{L}+", -1))
                .map(Fraction::spelledOut)
                .reduce(UNSAID, Fraction::or);
    }

    Fraction or(Fraction other) {
        return this == UNSAID ? other : this;
    }
}
