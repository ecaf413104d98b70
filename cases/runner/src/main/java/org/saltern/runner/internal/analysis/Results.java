package org.saltern.runner.internal.analysis;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Numbers;

/** What laboratories write in place of a number. */
final class Results {
    private static final Pattern BELOW = Pattern.compile("(?i)(?:<=?|\u2264|less than) ?(.*)|(.*\\d) ?UJ?");
    private static final Pattern UNDETECTED = Pattern.compile(
            "(?i)n\\.? ?[dn]\\.?|n/d|b\\.?d\\.?l?\\.?|u|nil|absent|(?:not|none|non)[ -]detect(?:ed|able)?"
                    + "|below (?:detection|lo[dqr]).*|<=? ?[a-z.]*");
    private static final Pattern UNMEASURED =
            Pattern.compile("(?i)[-\u2013\u2014]*|n[./]? ?[amt]\\.?|not (?:analy[sz]ed|measured|tested|determined)");
    private static final Pattern UNCERTAINTY = Pattern.compile(" ?(?:\u00b1|\\+/-) ?[\\d.,]+(?: ?%)?");

    /** Laboratories' flags for a value that is estimated, diluted, late or also in the blank, and marks of footnotes. */
    private static final Pattern FLAG = Pattern.compile("(?<=\\d)(?: ?[BDHJ]{1,3}| E| ?\\*{1,3})$");

    private Results() {}

    static boolean isUnmeasured(Cell cell) {
        return cell.flaw().isEmpty() && UNMEASURED.matcher(cell.text()).matches();
    }

    /** Below a detection limit that the text does not give. */
    static boolean isUndetected(String text) {
        return UNDETECTED.matcher(text).matches();
    }

    static boolean isBelowLimit(Cell cell) {
        return BELOW.matcher(cell.text()).matches() && Numbers.isQuantity(number(cell));
    }

    /** The cell without its {@code <}, its uncertainty or its flag. */
    static Cell number(Cell cell) {
        Matcher below = BELOW.matcher(cell.text());
        String text =
                below.matches() ? Optional.ofNullable(below.group(1)).orElseGet(() -> below.group(2)) : cell.text();
        text = FLAG.matcher(UNCERTAINTY.matcher(text).replaceFirst("")).replaceFirst("");
        return new Cell(text, cell.exact(), cell.flaw());
    }

    static boolean isResult(Cell cell) {
        return Numbers.isQuantity(number(cell)) || (cell.text().length() > 1 && isUndetected(cell.text()));
    }
}
