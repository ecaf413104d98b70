package org.saltern.runner.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a workbook's format adds to a number: a {@code <}, a unit, a percent sign, or a word in its place. The codes are
 * those of ECMA-376, part 1, 18.8.31. Rounding is not applied, since the stored number is the better one.
 */
final class NumberFormat {
    /** What spreadsheets show; further digits are the round-off of formulas. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general|e[+-]|.");
    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=) ?(-?\\d+(?:\\.\\d+)?)]");
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^]-]*).*]");
    private static final Pattern PLACEHOLDER = Pattern.compile("(?i)[0#?@]|general");

    /** For positive numbers, negative ones, zero and text, unless they have conditions of their own. */
    private final List<List<String>> sections = new ArrayList<>();

    private final boolean date;

    NumberFormat(int id, String code) {
        sections.add(new ArrayList<>());
        Matcher tokens = TOKEN.matcher(id == 9 || id == 10 ? "0%" : code);
        while (tokens.find()) {
            if (tokens.group().equals(";")) {
                sections.add(new ArrayList<>());
            } else {
                sections.get(sections.size() - 1).add(tokens.group());
            }
        }
        // The ids from 27 to 36 and from 50 to 58 are the dates of East Asian editions.
        date = (id >= 14 && id <= 22)
                || (id >= 27 && id <= 36)
                || (id >= 45 && id <= 47)
                || (id >= 50 && id <= 58)
                || sections.get(0).stream()
                        .takeWhile(token -> !PLACEHOLDER.matcher(token).matches())
                        .anyMatch(token -> token.matches("(?i)[dmyhs]|\\[[hms]+]"));
    }

    boolean isDate() {
        return date;
    }

    Cell show(BigDecimal number) {
        List<String> section = sectionFor(number);
        int first = section.size();
        int last = -1;
        for (int i = 0; i < section.size(); i++) {
            if (PLACEHOLDER.matcher(section.get(i)).matches()) {
                first = Math.min(first, i);
                last = i;
            }
        }
        BigDecimal shown = number.round(DIGITS)
                .scaleByPowerOfTen(section.contains("%") ? 2 : 0)
                .stripTrailingZeros();
        String before = words(section.subList(0, first));
        // Laboratories store a limit of detection as a negative number, and show a < in place of its sign.
        if (before.strip().equals("<")) {
            shown = shown.abs();
        }
        String digits = Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString();
        if (last < 0 && !before.isEmpty()) {
            return Cell.of(before);
        }
        if (last >= 0 && last + 1 < section.size() && section.get(last + 1).equals(",")) {
            return Cell.flawed(
                    digits,
                    "this cell holds " + digits
                            + ", but its format shows thousands or millions; format it as a plain number");
        }
        String after = last < 0 ? "" : words(section.subList(last + 1, section.size()));
        Cell text = Cell.of(before + digits + " " + after);
        return new Cell(text.text(), true, text.flaw());
    }

    private List<String> sectionFor(BigDecimal number) {
        List<String> usual = List.of(sections.size() > 2 ? "[>0]" : "[>=0]", sections.size() > 2 ? "[<0]" : "", "");
        for (int i = 0; i < Math.min(sections.size(), usual.size()); i++) {
            Matcher condition = CONDITION.matcher(sections.get(i).stream()
                    .filter(CONDITION.asMatchPredicate())
                    .findFirst()
                    .orElse(usual.get(i)));
            if (!condition.matches()
                    || holds(number.compareTo(new BigDecimal(condition.group(2))), condition.group(1))) {
                return sections.get(i);
            }
        }
        return sections.get(0).stream().anyMatch(CONDITION.asMatchPredicate()) ? List.of() : sections.get(0);
    }

    private static boolean holds(int order, String relation) {
        return relation.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    /** The text of some tokens, without padding, signs, the brackets of a negative amount, and dollars. */
    private static String words(List<String> tokens) {
        StringBuilder text = new StringBuilder();
        for (String token : tokens) {
            Matcher currency = CURRENCY.matcher(token);
            if (currency.matches()) {
                text.append(currency.group(1));
            } else if (token.length() > 1 && token.startsWith("\"")) {
                text.append(token, 1, token.length() - 1);
            } else if (token.startsWith("\\")) {
                text.append(token.substring(1));
            } else if (token.length() == 1 && !".,".contains(token)) {
                text.append(token);
            }
        }
        return text.toString().matches("(?:[-+()\\h\u2013\u2014$]|US\\$|USD)*+") ? "" : text.toString();
    }
}
