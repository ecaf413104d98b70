package org.saltern.quantity;

import java.util.List;
import java.util.Locale;

/**
 * Advice on a symbol that is not known. A near miss in spelling is often another size, as ppb is for ppt, so a symbol
 * is offered only if it is the same unit.
 */
final class UnitHints {
    private UnitHints() {}

    /** Empty, or a clause to end the message with. */
    static String of(String symbol) {
        return switch (symbol) {
            case "EUR", "GBP", "\u20ac", "\u00a3" -> "; money is in USD";
            case "ton", "tons", "MT", "mt" -> "; write t for the metric tonne";
            case "ppt", "PPT" -> "; write g/kg for parts per thousand, or e-3 ppb for parts per trillion: 5e-3 ppb";
            case "Mm", "MCM", "hm" -> "; write millions in the number, as in 2.5e6 m3";
            case "Mgal", "MG", "MMgal" -> "; write millions in the number, as in 2.5e6 gal";
            default -> sameUnit(symbol);
        };
    }

    private static String sameUnit(String symbol) {
        String name = switch (symbol.toLowerCase(Locale.ROOT)) {
            case "bars" -> "bar";
            case "lbs" -> "lb";
            case "tonnes" -> "t";
            case "liter", "liters", "litre", "litres" -> "L";
            case "gallon", "gallons" -> "gal";
            case "barrel", "barrels", "bbls" -> "bbl";
            case "sec" -> "s";
            case "hrs" -> "h";
            case "yrs" -> "y";
            default -> symbol;
        };
        List<String> alike =
                MeasureTable.symbols().stream().filter(name::equalsIgnoreCase).toList();
        if (alike.isEmpty()) {
            return "";
        }
        // The first letter may be a prefix: M is mega, m is milli, and N in Nm3 is no nano.
        boolean prefixDiffers = "mMnN".indexOf(name.charAt(0)) >= 0
                && alike.stream().anyMatch(known -> known.charAt(0) != name.charAt(0));
        if (prefixDiffers) {
            return "; letter case matters: m is milli and M is mega";
        }
        return "; did you mean '" + (alike.contains(name) ? name : alike.get(0)) + "'?";
    }
}
