package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.ALKALINITY;
import static org.saltern.input.AnalysisReader.PH;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.saltern.runner.internal.table.NumberReader;
import org.saltern.water.Species;

/**
 * Settles the unit and basis of a result. Those stated for the result itself must agree, and come first; then that of
 * its column or row; then that of the file. What the user gives only fills gaps.
 */
final class StatedUnits {
    /** Beyond the practical salinity scale, which has no unit and ends at 42. */
    private static final double MOST_PRACTICAL_SALINITY = 50;

    private final LabUnit fileUnit;
    private final Map<String, LabUnit> given = new HashMap<>();

    /** The file's unit is for concentrations that have no other. */
    StatedUnits(LabUnit fileUnit, Map<String, String> given) {
        this.fileUnit = fileUnit;
        given.forEach((name, unit) -> this.given.put(
                AnalyteNames.folded(name),
                LabUnit.of(LabUnit.isBasis("as " + unit) && unit.length() > 1 ? "as " + unit : unit)));
    }

    /**
     * The unit as a case writes it.
     *
     * @param remarks takes what the user should be told
     * @throws IllegalArgumentException with the cause, if it is missing or in doubt
     */
    LabUnit of(Analyte analyte, ResultContext result, NumberReader.Reading reading, List<String> remarks) {
        Measurement measurement = result.measurement();
        if (analyte.key().equals(PH)) {
            return LabUnit.NONE;
        }
        String name = "'" + measurement.name() + "'";
        LabUnit own = analyte.unit();
        for (LabUnit other : Stream.concat(result.units().stream(), Stream.of(LabUnit.of(reading.unit())))
                .toList()) {
            require(
                    !own.contradicts(other),
                    name + " is given both in '" + own + "' and in '" + other + "'; give the unit once");
            own = own.or(other);
        }
        LabUnit column = result.rowUnit().or(measurement.column().unit());
        if (!analyte.isConcentration() && column.symbol().length() > 1) {
            column = LabUnit.NONE;
        }
        // A table in meq/L still gives its TDS by mass.
        if (analyte.key().equals(Species.TDS) && column.isMolar()) {
            column = LabUnit.NONE;
        }
        LabUnit forColumn = givenFor(measurement.column().heading());
        LabUnit forRow = givenFor(measurement.name()).or(givenFor(analyte.key()));
        refuseOverride(name, column, forColumn);
        refuseOverride(name, own.or(new LabUnit(column.symbol(), "")), forRow);
        own = own.or(forRow);
        if (!analyte.isConcentration()) {
            require(
                    !own.or(column).symbol().isEmpty(),
                    "the temperature needs a unit, such as C" + howToGive(measurement, "C"));
            return new LabUnit(own.or(column).symbol(), "");
        }
        if (analyte.route() == Analyte.Route.SALINITY
                && own.symbol().isEmpty()
                && Double.parseDouble(reading.number()) <= MOST_PRACTICAL_SALINITY) {
            remarks.add("a salinity with no unit of its own is taken as practical salinity");
            return new LabUnit("psu", "");
        }
        column = column.or(forColumn);
        LabUnit unit = own.or(column);
        if (new LabUnit(own.symbol(), "").contradicts(column)
                && measurement.column().preference() == 0) {
            remarks.add("the unit beside the value is used, and not the '" + column + "' of the heading");
            unit = own;
        }
        unit = unit.symbol().isEmpty() ? unit.or(fileUnit) : unit;
        require(
                !unit.symbol().isEmpty(),
                name + " needs a unit, such as mg/L; for all that have none, give --unit or,"
                        + " beside 'water' in a case, analysis: {unit: mg/L}");
        if (unit.symbol().equals("ppt")) {
            require(
                    analyte.key().equals(Species.TDS),
                    "the ppt of " + name + " may be parts per thousand or per trillion; write g/kg or ng/L");
            return new LabUnit("g/kg", unit.basis());
        }
        // A lone N beside nitrate may be its basis, or a "no".
        for (Detail doubt : result.possibleBases()) {
            require(
                    !unit.basis().isEmpty() || !analyte.key().matches(Pattern.quote(doubt.text()) + "[A-Z]\\d"),
                    doubt.quoted() + " may be the basis of " + name + "; give --column '" + doubt.heading()
                            + "=basis' or '=ignore', or analysis: {columns: ...}");
        }
        if (unit.isMolar() && !analyte.usualBasis().equals("CaCO3")) {
            return unit;
        }
        unit = unit.or(new LabUnit("", analyte.usualBasis()));
        require(
                !analyte.key().equals(ALKALINITY)
                        || !unit.basis().isEmpty()
                        || !unit.symbol().matches(".?g/.*|pp[mb]|gpg")
                        || Double.parseDouble(reading.number()) == 0,
                "an alkalinity of " + reading.number() + " " + unit + " is ambiguous; write " + unit
                        + " as CaCO3, which is usual, or " + unit + " as HCO3. To leave the file as it is"
                        + howToGive(measurement, "as CaCO3").replaceFirst(";", ","));
        return unit;
    }

    static String howToGive(Measurement measurement, String unit) {
        return "; give --unit-of '" + measurement.name() + "=" + unit
                + "' or, beside 'water' in a case, analysis: {units: {...}}";
    }

    private LabUnit givenFor(String name) {
        return given.getOrDefault(AnalyteNames.folded(name), LabUnit.NONE);
    }

    private static void refuseOverride(String name, LabUnit stated, LabUnit asked) {
        require(
                !stated.contradicts(asked),
                "the file gives " + name + " in '" + stated + "', which '" + asked
                        + "' cannot override; if the file is wrong, correct it");
    }

    /** {@link Interpretation} reports the fault at the measurement that is being read. */
    static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
