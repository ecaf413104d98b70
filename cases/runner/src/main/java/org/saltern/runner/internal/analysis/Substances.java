package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;

/** Tells substances from the other rows of a report, such as conductivity. An unknown name counts as a substance. */
final class Substances {
    /** Sums, ratios and properties that follow from the ions, isotope ratios, and the circumstances of the sampling. */
    private static final Pattern NO_SUBSTANCE = Pattern.compile(
            ".*(?:hardness|h.e?rte\\b|duret|dureza|durezza|conduct|leitf|resistiv|alkalinit|acidity|neutralizing|temperat|salinity"
                    + "|balance|bilanz|langelier|ryznar|saturation|osmotic|ionic strength|hydrogen ion).*"
                    + "|(?:.* )?(?:ec|sc|spc|cond|sp cond|sar|rsc|esp|lsi|rsi|ccpp|cbe|ratio|percent|index|(?:cat|an)ions|tds"
                    + "|(?:dissolved|total) solids|ph|pe|eh|orp|redox|potential|density|gravity|viscosity|pressure|temp|alk"
                    + "|date|time|year|month|day|depth|(?:water|static) level|rainfall|residual sodium|elevation|elev|altitude|height|width|area|distance|lat|latitude|lon|long"
                    + "|longitude|easting|northing|flow|discharge|yield|velocity|speed|volume|weather|cloud|code|id|no|number|count of"
                    + "|factor|dilution|recovery|surrogate|limit|mcl|uncertainty|error|sd|age|delta|excess|permil|per mil|tons|feet)(?: .*)?"
                    + "|x|y|z|th|isotope|water mass|(?:d|\u03b4|\u03b4 |d )?(?:18 ?o|o ?18|2 ?h|h ?2|13 ?c|c ?13|34 ?s|15 ?n|11 ?b|87 ?sr)(?: .*)?|\u03b4.*|dd|deuterium"
                    + "|ca mg|na cl|na k");

    /** Names that hold one of those words all the same. */
    private static final Pattern SUBSTANCE = Pattern.compile(
            ".*(?:coli|bacteri|cocci|plate count|silt density|formation potential|(?:phenol|hydrocarbon|oil) index|permanganate|oxygen demand|\\bc?bod).*");

    private static final Pattern NO_CONCENTRATION = Pattern.compile(
            "(?i)[um]?(?:s|mhos?)/c?m.*|ds/m|m?v|c?m|ft|feet|c|f|k|per ?mil+e?|\u2030|pmc|k?pa|m?bar|psi|mm ?/?hg|cfs|ft3/s.*|m3/.*|l/s|gpm|code|g/(?:cm3|ml)|.*vsmow.*");

    /** What a river carries in a day, or in a volume that no laboratory uses. */
    private static final Pattern LOAD = Pattern.compile("(?i)(?:tons?|kg|lbs?)/(?:d|day|ac.*)");

    private Substances() {}

    static boolean isLoad(LabUnit unit) {
        return LOAD.matcher(unit.symbol()).matches();
    }

    private static boolean isNoConcentration(LabUnit unit) {
        return isLoad(unit) || NO_CONCENTRATION.matcher(unit.symbol()).matches();
    }

    /** Whether a measurement shows that the water holds some substance. */
    static boolean isFound(String name, ResultContext result) {
        LabUnit.Found inName = LabUnit.in(name, 1);
        String words = Column.label(inName.rest());
        List<LabUnit> units = new ArrayList<>(result.units());
        units.add(inName.unit());
        units.add(new LabUnit(name.replaceFirst(".*?(?:[(\\[]([^FK]|.{2,})[)\\]])?$", "$1"), ""));
        // Only a substance is measured in micrograms.
        boolean substance = SUBSTANCE.matcher(words).matches()
                || units.stream().anyMatch(unit -> unit.symbol().matches("[un]g/.*|ppb"))
                || (!NO_SUBSTANCE.matcher(words).matches() && units.stream().noneMatch(Substances::isNoConcentration));
        Cell number = result.number();
        return substance
                && switch (result.qualifier()) {
                    case REJECTED, BELOW -> false;
                    case ABOVE, UNQUANTIFIED -> true;
                    default ->
                        (NumberReader.isQuantity(number) && number.text().matches("\\+?[0.,' ]*[1-9].*"))
                                || number.text().equalsIgnoreCase("detected");
                };
    }
}
