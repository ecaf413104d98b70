package org.saltern.quantity;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.internal.memo.Memo;
import org.saltern.internal.quantity.Basis;

/** Reads a compound unit of measure. A slash divides by the one symbol or bracket that follows it. */
final class MeasureParser {
    private static final Pattern SYMBOL = Pattern.compile("([^\\s*/()^\\d-]+|1|-)(?:\\^?(-?\\d))?");
    private static final int LONGEST = 80;
    private static final Memo<String, Measure> PARSED = new Memo<>(MeasureParser::read);

    private final String text;
    private int at;

    private MeasureParser(String text) {
        this.text = text;
    }

    static Measure parse(String written) {
        return PARSED.of(written);
    }

    private static Measure read(String written) {
        String symbol = written.strip();
        if (symbol.isEmpty()) {
            return Measure.NONE;
        }
        Matcher based = Basis.STATED.matcher(symbol);
        if (symbol.length() <= LONGEST && based.matches()) {
            Measure plain = read(based.group(1));
            if (!Basis.STATED.matcher(plain.symbol()).matches() && plain.offset() == 0) {
                return new Measure(plain + " as " + based.group(2), plain.dimension(), plain.factor(), 0);
            }
        }
        Measure simple = MeasureTable.find(symbol);
        if (simple != null) {
            return simple;
        }
        MeasureParser parser = new MeasureParser(plain(symbol));
        if (symbol.length() > LONGEST) {
            throw parser.malformed();
        }
        Measure product = parser.product();
        if (parser.at < parser.text.length() || !(product.factor() > 0 && Double.isFinite(product.factor()))) {
            throw parser.malformed();
        }
        return new Measure(symbol, product.dimension(), product.factor(), 0);
    }

    /** Word processors and data sheets write micro signs, superscripts and middle dots. */
    private static String plain(String symbol) {
        return symbol.replace('\u00b5', 'u')
                .replace('\u03bc', 'u')
                .replace('\u00b2', '2')
                .replace('\u00b3', '3')
                .replace('\u00b7', ' ');
    }

    private Measure product() {
        Measure product = factor();
        while (skipSpaces() && text.charAt(at) != ')') {
            boolean divides = text.charAt(at) == '/';
            if (divides || text.charAt(at) == '*') {
                at++;
            }
            product = times(product, factor(), divides ? -1 : 1);
        }
        return product;
    }

    private Measure factor() {
        if (skipSpaces() && text.charAt(at) == '(') {
            at++;
            Measure inner = product();
            if (at++ >= text.length()) {
                throw malformed();
            }
            return inner;
        }
        Matcher match = SYMBOL.matcher(text).region(at, text.length());
        if (!match.lookingAt()) {
            throw malformed();
        }
        at = match.end();
        Measure base = MeasureTable.find(match.group(1));
        if (base == null) {
            throw new IllegalArgumentException("unknown unit '" + match.group(1) + "'" + UnitHints.of(match.group(1)));
        }
        return times(Measure.NONE, base, match.group(2) == null ? 1 : Integer.parseInt(match.group(2)));
    }

    private static Measure times(Measure left, Measure right, int exponent) {
        double power = Math.pow(right.factor(), Math.abs(exponent));
        return new Measure(
                "",
                left.dimension().times(right.dimension().pow(exponent)),
                exponent < 0 ? left.factor() / power : left.factor() * power,
                0);
    }

    private boolean skipSpaces() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length();
    }

    private IllegalArgumentException malformed() {
        return new IllegalArgumentException("'" + text + "' is not a unit; write it like m3/d or kg/(m2 s)");
    }
}
