package org.saltern.runner.internal.analysis;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;

/** A laboratory's flag on a result, such as below detection, in any of its spellings. Of several, the earliest here decides. */
enum Qualifier {
    REJECTED("r|ur|rej|reject(?:ed)?|invalid|unusable|void|cancell?ed|do not use|systematic contamination"),
    ABOVE(">=?|\u2265|gt|greater than|tntc|(?:present )?above (?:\\w+ )?(?:range|limit)|over ?range"),
    BELOW(
            "<=?|\u2264|lt|less than|u[jbdh\\d]{0,2}|[jbh]u|n\\.? ?[dn]\\.?|n/d|b\\.?d\\.?l?\\.?|b[rq]l|blo[dq]|nil|absent|not present|undetected"
                    + "|\\*?(?:not|none|non)[ -]?detect(?:ed|able)?(?: at .*)?|<=? ?[a-z.]+"
                    + "|\\*?(?:present |(?:result|value) (?:is )?)?(?:below|less than) (?:the )?(?:\\w+ )?(?:detection|reporting|quanti\\w+|lo[dqr]|m?dl|rl|ql)(?!.*\\b(?:but|greater|above)\\b).*"),
    /** Found, but too little to measure. */
    UNQUANTIFIED(
            "unquantified|trace|tr|dnq|detected,? not quantified|between inst detect and quant limit|\\*?present(?: <ql)?|positive"),
    UNKNOWN("(?!)"),
    /** Estimated, diluted, late or also found in the blank, or the mark of a footnote. */
    DOUBTFUL("[jebdh]{1,3}[+-]?|\\*{1,3}|[~\u2248]|est\\.?|estimated?|approx\\.?|provisional|preliminary"),
    NONE(
            "|-+|=|none|n/?a|ok|pass(?:ed)?|detect(?:ed)?|final|accepted|approved|validated|valid|reviewed|historical|actual|calculated");

    private final Pattern words;

    Qualifier(String words) {
        this.words = Pattern.compile(words);
    }

    /** Of one qualifier, or of a list of codes such as {@code U,J}. */
    static Qualifier of(String text) {
        String folded = text.strip().toLowerCase(Locale.ROOT);
        Qualifier whole = ofWord(folded);
        String[] codes = folded.split("[,;/ ]+|(?<=[a-z])(?=\\*)", -1);
        return whole != UNKNOWN || Arrays.stream(codes).anyMatch(code -> code.length() > 4)
                ? whole
                : Arrays.stream(codes).map(Qualifier::ofWord).reduce(NONE, Qualifier::and);
    }

    /** Of a free text, only as a whole. */
    static Qualifier ofWord(String text) {
        String folded = text.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(qualifier -> qualifier.words.matcher(folded).matches())
                .findFirst()
                .orElse(UNKNOWN);
    }

    Qualifier and(Qualifier other) {
        return compareTo(other) <= 0 ? this : other;
    }

    /** Whether the number is not the concentration. */
    boolean censors() {
        return compareTo(UNKNOWN) < 0;
    }
}
