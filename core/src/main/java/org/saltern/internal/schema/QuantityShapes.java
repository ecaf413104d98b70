package org.saltern.internal.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.read.document.Quantities;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;

/**
 * The schemas of quantities. A pattern can judge a unit that is one symbol, or one over another; any longer unit passes,
 * and is left to the reader.
 */
final class QuantityShapes {
    private static final String SPACE = "[\\s\u00a0\u202f]*";
    private static final String NUMBER =
            "^" + SPACE + "[-+\u2212]?(\\d[\\d_]*(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?" + SPACE;
    private static final String END = SPACE + "(\\(\\d{4}\\))?$";
    private static final String ZERO = "^" + SPACE + "[-+]?[0.]+([eE][-+]?\\d+)?" + END;
    private static final String ANY_UNIT = "([^\\d\\s.,_]|1/)";

    private final Definitions definitions;
    private final List<List<String>> symbolsByDimension;
    private final String shortUnit;

    QuantityShapes(Definitions definitions) {
        this.definitions = definitions;
        List<String> words = Measure.symbols().stream()
                .filter(symbol -> symbol.matches("[A-Za-z%]+"))
                .toList();
        List<String> powers = words.stream()
                .filter(word -> Measure.of(word).dimension().equals(Dimension.LENGTH))
                .flatMap(length -> Stream.of(length + "2", length + "3"))
                .toList();
        symbolsByDimension = List.copyOf(Stream.concat(words.stream(), powers.stream())
                .collect(Collectors.groupingBy(
                        symbol -> Measure.of(symbol).dimension(), LinkedHashMap::new, Collectors.toList()))
                .values());
        String symbol = "([A-Za-z%]+|" + String.join("|", powers) + ")";
        shortUnit = NUMBER + symbol + "(/" + symbol + ")?" + END;
    }

    /** One value in the declared unit, or in any that converts to it. */
    Shape of(String unit) {
        Measure declared = Measure.of(unit);
        return definitions.shared(
                unit.isEmpty() ? "number" : "quantity " + unit,
                () -> quantity(declared, given -> Quantities.fits(declared, given)));
    }

    Shape concentration() {
        return definitions.shared("concentration", () -> quantity(Measure.of("mg/L"), Concentrations::isConcentration));
    }

    /** As a laboratory gives it: also in equivalents, or as another substance. */
    Shape analysedConcentration() {
        return definitions.shared(
                "analysed concentration",
                () -> Shape.ANY
                        .with("if", Shape.ofType("string").with("pattern", NUMBER + "(.?eq/|.*\\sas\\s)"))
                        .with("else", concentration()));
    }

    /** The value, or a map with its least, its most or both. */
    Shape orRange(String name, Shape value) {
        Map<String, Shape> ends = new LinkedHashMap<>();
        ends.put("min", value.about("The least value"));
        ends.put("max", value.about("The largest value"));
        return definitions.shared(
                (name.isEmpty() ? "number" : name) + " or range",
                () -> Shape.ANY.only(ends).with("if", Shape.ofType("object")).with("else", value));
    }

    private Shape quantity(Measure declared, Predicate<Measure> fits) {
        boolean pure = declared.symbol().isEmpty();
        String expected = pure ? "a number" : "a number with a unit like " + declared;
        Shape written = pure
                ? Shape.ofType("number", "string").matching(expected, NUMBER + "($|" + ANY_UNIT + ")")
                : Shape.ofType("string", "number")
                        .matching(expected, ZERO, NUMBER + ANY_UNIT)
                        .with("allOf", List.of(Shape.when(Shape.ofType("number"), onlyZero(declared, expected))));
        return written.with(
                        "if",
                        definitions.shared(
                                "short unit", () -> Shape.ofType("string").with("pattern", shortUnit)))
                .with("then", Shape.ANY.matching(expected, NUMBER + "(" + shortUnits(fits) + ")" + END));
    }

    /** Zero needs no unit, unless the scale has an offset. */
    private static Shape onlyZero(Measure declared, String expected) {
        return (declared.offset() == 0 ? Shape.ANY.with("const", 0) : Shape.ofType("string"))
                .with("errorMessage", "Expected " + expected + ".");
    }

    private String shortUnits(Predicate<Measure> fits) {
        List<String> units = new ArrayList<>();
        for (List<String> above : symbolsByDimension) {
            String numerator = "(" + String.join("|", above) + ")";
            if (fits.test(Measure.of(above.get(0)))) {
                units.add(numerator);
            }
            symbolsByDimension.stream()
                    .filter(below -> fits.test(Measure.of(above.get(0) + "/" + below.get(0))))
                    .forEach(below -> units.add(numerator + "/(" + String.join("|", below) + ")"));
        }
        return String.join("|", units);
    }
}
