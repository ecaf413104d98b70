package org.saltern.runner.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.runner.internal.table.Row;

/**
 * The USGS's five-digit parameter codes, each of which fixes a substance, its fraction, unit and basis. Those that a
 * water is made of are listed here, after the legends of NWIS exports; any other is read from the file's own legend.
 */
final class ParameterCodes {
    /** Of two codes for one thing that are otherwise as good, the earlier is used. */
    private static final String LISTED = """
            00010|C|Temperature
            00011|F|Temperature
            00400||pH, field
            00403||pH, laboratory
            39086|mg/L|Alkalinity as CaCO3, filtered, field
            39036|mg/L|Alkalinity as CaCO3, filtered, field
            39087|mg/L|Alkalinity as CaCO3, filtered, laboratory
            29801|mg/L|Alkalinity as CaCO3, filtered, laboratory
            00419|mg/L|Alkalinity as CaCO3, unfiltered, field
            00410|mg/L|Alkalinity as CaCO3, unfiltered, field
            90410|mg/L|Alkalinity as CaCO3, unfiltered, laboratory
            00417|mg/L|Alkalinity as CaCO3, unfiltered, laboratory
            95410|mg/L|Alkalinity as CaCO3, unfiltered, laboratory
            00453|mg/L|Bicarbonate, filtered, field
            00450|mg/L|Bicarbonate, unfiltered, field
            00440|mg/L|Bicarbonate, unfiltered, field
            00449|mg/L|Bicarbonate, unfiltered, laboratory
            00452|mg/L|Carbonate, filtered, field
            00445|mg/L|Carbonate, unfiltered, field
            00405|mg/L|Carbon dioxide, unfiltered
            00915|mg/L|Calcium, filtered
            00916|mg/L|Calcium, unfiltered
            00910|mg/L|Calcium as CaCO3, unfiltered
            00925|mg/L|Magnesium, filtered
            00921|mg/L|Magnesium, unfiltered
            00920|mg/L|Magnesium as CaCO3, unfiltered
            00930|mg/L|Sodium, filtered
            00929|mg/L|Sodium, unfiltered
            00935|mg/L|Potassium, filtered
            00937|mg/L|Potassium, unfiltered
            00940|mg/L|Chloride, filtered
            99220|mg/L|Chloride, unfiltered
            00945|mg/L|Sulfate, filtered
            00946|mg/L|Sulfate, unfiltered
            00950|mg/L|Fluoride, filtered
            71870|mg/L|Bromide, filtered
            00955|mg/L|Silica as SiO2, filtered
            01005|ug/L|Barium, filtered
            01007|ug/L|Barium, unfiltered
            01020|ug/L|Boron, filtered
            01080|ug/L|Strontium, filtered
            01130|ug/L|Lithium, filtered
            00618|mg/L|Nitrate as N, filtered
            71851|mg/L|Nitrate as NO3, filtered
            00620|mg/L|Nitrate as N, unfiltered
            71850|mg/L|Nitrate as NO3, unfiltered
            00631|mg/L|Nitrate plus nitrite as N, filtered
            00630|mg/L|Nitrate plus nitrite as N, unfiltered
            00608|mg/L|Ammonia as N, filtered
            71846|mg/L|Ammonia as NH4, filtered
            00610|mg/L|Ammonia as N, unfiltered
            71845|mg/L|Ammonia as NH4, unfiltered
            70300|mg/L|Dissolved solids
            00515|mg/L|Dissolved solids
            70301|mg/L|Dissolved solids, calculated
            00095|uS/cm|Specific conductance
            90095|uS/cm|Specific conductance, laboratory
            00900|mg/L|Hardness as CaCO3
            00300|mg/L|Dissolved oxygen
            00613|mg/L|Nitrite as N, filtered
            00671|mg/L|Orthophosphate as P, filtered
            00681|mg/L|Organic carbon, filtered
            01000|ug/L|Arsenic, filtered
            01046|ug/L|Iron, filtered
            01056|ug/L|Manganese, filtered
            """;

    private static final Pattern CODE = Pattern.compile("(?i)p?(\\d{1,5})");
    private static final Pattern HEADING = Pattern.compile("(?i)p\\d{5}");
    private static final Pattern LEGEND = Pattern.compile("#\\s*P?(\\d{5})\\s+-\\s+(.*)");
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*), ((?:milli|micro|nano)\\w+ per liter.*|degrees \\w+)");

    /**
     * What a code stands for.
     *
     * @param preference from 1, the lowest first; 0 if it has none
     */
    record Parameter(String name, LabUnit unit, int preference) {}

    private final Map<Integer, Parameter> parameters = new HashMap<>();

    ParameterCodes(List<Row> comments) {
        for (Row row : comments) {
            Matcher entry = LEGEND.matcher(String.join(", ", row.texts().subList(0, row.width())));
            if (entry.matches()) {
                Matcher parts = WITH_UNIT.matcher(entry.group(2));
                String name = parts.matches() ? parts.group(1) : entry.group(2);
                LabUnit unit = parts.matches() ? LabUnit.of(parts.group(2)) : LabUnit.NONE;
                parameters.put(Integer.valueOf(entry.group(1)), new Parameter(name.replace(", water", ""), unit, 0));
            }
        }
        List<String> lines = LISTED.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split("\\|", -1);
            parameters.put(Integer.valueOf(parts[0]), new Parameter(parts[2], new LabUnit(parts[1], ""), i + 1));
        }
    }

    static boolean isHeading(String text) {
        return HEADING.matcher(text).matches();
    }

    /** Spreadsheets and the newer exports drop a code's leading zeros. */
    Optional<Parameter> find(String code) {
        Matcher digits = CODE.matcher(code);
        return digits.matches()
                ? Optional.ofNullable(parameters.get(Integer.valueOf(digits.group(1))))
                : Optional.empty();
    }

    /** For a file that has no other name for it. */
    Parameter named(String code) {
        return find(code).orElseGet(() -> new Parameter(code.isEmpty() ? "" : "parameter " + code, LabUnit.NONE, 0));
    }
}
