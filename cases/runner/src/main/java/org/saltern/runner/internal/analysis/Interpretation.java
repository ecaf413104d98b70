package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;
import static org.saltern.runner.internal.analysis.StatedUnits.require;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.saltern.input.AnalysisReader.Analysis;
import org.saltern.input.AnalysisReader.Request;
import org.saltern.input.AnalysisReader.Unused;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.files.TextFile;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;

/** Makes a water of the measurements of one sample. Each of them ends as a value, as unused, or as a fault. */
final class Interpretation {
    private static final int MOST_FAULTS = 50;
    private static final int MOST_NAMED = 6;

    private final Request request;
    private final AnalyteNames names;
    private final NumberReader numbers;
    private final StatedUnits units;
    private final Map<String, List<Finding>> findings = new LinkedHashMap<>();
    private final Map<String, Finding> taken = new LinkedHashMap<>();
    private final List<Unused> unused = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    /** By key, warnings that matter only if no other row gives it. */
    private final Map<String, List<String>> ifLacking = new LinkedHashMap<>();
    /** By remark, the names of the measurements that it is about. */
    private final Map<String, Set<String>> remarks = new LinkedHashMap<>();

    /** The file's unit is for concentrations that have no other. */
    Interpretation(Request request, AnalyteNames names, NumberReader numbers, LabUnit fileUnit) {
        this.request = request;
        this.names = names;
        this.numbers = numbers;
        units = new StatedUnits(fileUnit, request.units());
    }

    /** The notes are those on the file as a whole. */
    Analysis of(Samples.Chosen sample, Origin header, List<String> notes) {
        for (Measurement measurement : sample.measurements()) {
            try {
                read(measurement);
            } catch (IllegalArgumentException fault) {
                faults.add(new Fault(measurement.origin(), String.valueOf(fault.getMessage())));
            }
        }
        findings.forEach(this::takeBest);
        if (!names.isIgnored("Mg") && !names.isIgnored("Magnesium")) {
            sample.measurements().forEach(this::takeMagnesiumFromHardness);
        }
        if (faults.isEmpty()
                && taken.values().stream().noneMatch(one -> one.analyte().isConcentration())) {
            faults.add(new Fault(
                    header,
                    sample.measurements().isEmpty()
                            ? "the analysis has no rows below its header"
                            : "the analysis has no concentration of a known species; it needs rows such as"
                                    + " 'Ca,423,mg/L' or 'TDS,35,g/kg'. Say what other names mean with --row NAME=Ca or,"
                                    + " beside 'water' in a case, analysis: {rows: {NAME: Ca}}"));
        }
        if (!faults.isEmpty()) {
            faults.sort(Comparator.comparingInt(fault -> fault.origin().line()));
            throw new InvalidInputException(faults.subList(0, Math.min(faults.size(), MOST_FAULTS)));
        }
        noteTemperatureOfPh();
        Finding gas = taken.containsKey(PH) ? taken.remove("CO2") : null;
        if (gas != null) {
            leaveOut(gas.measurement(), "follows from the pH and the alkalinity", false);
        }
        List<Value.Entry> entries = new ArrayList<>();
        taken.forEach((key, one) -> {
            Origin origin = one.measurement().origin();
            entries.add(new Value.Entry(key, origin, new Value.Scalar(one.quantity(), origin)));
        });
        unused.sort(Comparator.comparingInt((Unused one) -> one.origin().line())
                .thenComparingInt(one -> one.origin().column()));
        Set<String> allNotes = new LinkedHashSet<>(sample.notes());
        allNotes.addAll(notes);
        allNotes.addAll(notesOnValues());
        return new Analysis(
                new Value.Table(entries, header), unused, List.copyOf(allNotes), sample.label(), sample.count());
    }

    private List<String> notesOnValues() {
        Map<String, String> unknown = new LinkedHashMap<>();
        for (Finding one : taken.values()) {
            one.remarks().forEach(remark -> remark(one.measurement(), remark));
            String beside = ", beside '" + one.measurement().name() + "'";
            one.result().unknownColumns().forEach((heading, quoted) -> unknown.putIfAbsent(heading, quoted + beside));
        }
        List<String> notes = new ArrayList<>();
        unknown.values()
                .forEach(cell -> notes.add("a column is not understood, and is not used: it has " + cell
                        + ". Say what it holds with --column or analysis: {columns: ...}"));
        remarks.forEach((remark, about) ->
                notes.add(about.stream().limit(MOST_NAMED).collect(Collectors.joining("', '", "'", "'"))
                        + (about.size() > MOST_NAMED ? " and " + (about.size() - MOST_NAMED) + " more" : "") + ": "
                        + remark));
        ifLacking.forEach((key, warnings) -> notes.addAll(findings.containsKey(key) ? List.of() : warnings));
        return notes;
    }

    private void takeMagnesiumFromHardness(Measurement measurement) {
        if (findings.containsKey("Mg") && findings.containsKey("Ca")) {
            return;
        }
        Optional<Analyte> total = Hardness.total(measurement.name());
        ResultContext result = new ResultContext(measurement);
        if (total.isEmpty()
                || names.isIgnored(measurement.name())
                || result.qualifier().censors()
                || !NumberReader.isQuantity(result.number())) {
            return;
        }
        Finding calcium = taken.get("Ca");
        String lacking = "'" + measurement.name() + "' is not used, so the water has no ";
        if (calcium == null) {
            warnIfLacking("Ca", lacking + "Ca; give the calcium or its hardness too");
            return;
        }
        try {
            require(result.faults().isEmpty(), String.join("; ", result.faults()));
            NumberReader.Reading reading = numbers.read(result.number(), "give a plain one");
            List<String> said = new ArrayList<>(result.remarks());
            said.add("what the calcium leaves of it is taken as Mg");
            LabUnit unit = units.of(total.get(), result, reading, said);
            Finding whole = new Finding(total.get(), result, Optional.of(new BigDecimal(reading.number())), unit, said);
            Finding rest = Hardness.lessCalcium(Hardness.withoutDegrees(whole), calcium)
                    .orElseThrow(() -> new IllegalArgumentException("the calcium cannot be taken from it"));
            add(rest);
            taken.put("Mg", rest);
            unused.removeIf(one ->
                    one.origin().equals(measurement.origin()) && one.name().equals(measurement.name()));
        } catch (IllegalArgumentException cause) {
            warnIfLacking("Mg", lacking + "Mg: " + cause.getMessage());
        }
    }

    /** A pH falls by about 0.01 a degree, and the index of calcite follows it. */
    private void noteTemperatureOfPh() {
        Finding pH = taken.get(PH);
        Finding temperature = taken.get(TEMPERATURE);
        if (pH != null
                && temperature != null
                && AnalyteNames.statesTemperature(pH.measurement().name())
                && !temperature.quantity().matches("2[0-5](?:\\.\\d*)? C")) {
            remark(
                    pH.measurement(),
                    "this is taken as the pH at the water's " + temperature.quantity()
                            + "; to take the analysis as made in the laboratory, ignore the row '"
                            + temperature.measurement().name() + "' and give the temperature outside the file");
        }
    }

    private void read(Measurement measurement) {
        ResultContext result = new ResultContext(measurement);
        Optional<Analyte> analyte = measurement.names().stream()
                .flatMap(cell -> names.parse(cell.text()).stream())
                .reduce((first, other) -> first.key().equals(other.key()) ? first.and(other) : first);
        if (measurement.names().stream().anyMatch(name -> names.isIgnored(name.text()))) {
            String name = analyte.map(Analyte::key).orElse(measurement.name());
            leaveOut(measurement, "ignored, as asked", Substances.isFound(name, result));
        } else if (analyte.isEmpty()) {
            readUnknown(measurement, result);
        } else {
            Optional<String> fault = measurement.flaw().or(result.faults().stream()::findFirst);
            require(fault.isEmpty(), fault.orElse(""));
            readKnown(measurement, analyte.get().withFraction(result.fraction()), result);
        }
    }

    private void readUnknown(Measurement measurement, ResultContext result) {
        String name = measurement.name();
        boolean hasResult = Results.isResult(measurement.value());
        require(!(name.isEmpty() && hasResult), "this value has no name; say what was measured, or delete it");
        require(!Cell.isError(name), "the name is the spreadsheet's error " + name + "; fix it");
        Optional<String> flaw = measurement.names().stream()
                .flatMap(cell -> cell.flaw().stream())
                .findFirst();
        names.lookalike(name).filter(key -> hasResult).ifPresent(key -> {
            throw new IllegalArgumentException(
                    flaw.orElse("unknown species '" + name + "'; did you mean '" + key + "'?"));
        });
        if (name.isEmpty()) {
            return;
        }
        boolean found = Substances.isFound(name, result);
        Optional<String> mentioned = names.mentioned(name);
        if (found && mentioned.isPresent()) {
            warnIfLacking(
                    mentioned.get(),
                    "'" + name + "' is not known, so the water has no " + mentioned.get()
                            + "; if that is what it is, say so with --row or analysis: {rows: ...}");
        }
        String reason = names.nearMiss(name)
                .map(near -> "not known, though close to " + near)
                .or(() -> mentioned.map(key -> "not known, though it starts like " + key))
                .or(() -> flaw.map(cause -> "not known, and not in UTF-8"))
                .filter(one -> hasResult)
                .orElse(measurement.value().isEmpty() && !found ? "no result" : "not known");
        leaveOut(measurement, result.qualifier() == Qualifier.BELOW ? belowReason(result) : reason, found);
    }

    private void readKnown(Measurement measurement, Analyte analyte, ResultContext result) {
        String name = "'" + measurement.name() + "'";
        Qualifier qualifier = result.qualifier();
        require(qualifier != Qualifier.ABOVE, name + " is above the range of its method; give an estimate");
        if (qualifier == Qualifier.REJECTED) {
            leaveOut(measurement, "rejected by the laboratory", false);
            warnIfLacking(
                    analyte.key(), name + " was rejected by the laboratory, so the water has no " + analyte.key());
        } else if (analyte.fraction() == Fraction.PARTICULATE) {
            leaveOut(measurement, "not dissolved", Substances.isFound(measurement.name(), result));
        } else if (result.units().stream().anyMatch(Substances::isLoad)) {
            leaveOut(measurement, "a load, not a concentration", false);
        } else if (qualifier == Qualifier.BELOW) {
            readBelowDetection(measurement, analyte, result);
        } else if (!result.number().isEmpty() || result.number().flaw().isPresent()) {
            keep(analyte, result, result.number(), LabUnit.NONE);
        } else if (qualifier == Qualifier.UNQUANTIFIED) {
            leaveOut(measurement, "found, but not measured", true);
        } else {
            leaveOut(measurement, "no result", false);
        }
    }

    /** It is kept even as nothing, since a dissolved result below detection overrules a total one. */
    private void readBelowDetection(Measurement measurement, Analyte analyte, ResultContext result) {
        Assumptions.aboutUndetected(measurement).forEach(doubt -> remark(measurement, doubt));
        Optional<Cell> limit = result.number().isEmpty() ? result.limit() : Optional.of(result.number());
        if (request.shareOfDetectionLimit() == 0 || limit.isEmpty() || !analyte.isConcentration()) {
            add(new Finding(analyte, result, Optional.empty(), LabUnit.NONE, List.of()));
        } else {
            keep(analyte, result, limit.get(), result.number().isEmpty() ? result.limitUnit() : LabUnit.NONE);
        }
    }

    private void keep(Analyte analyte, ResultContext result, Cell written, LabUnit limitUnit) {
        Measurement measurement = result.measurement();
        NumberReader.Reading reading = numbers.read(written, "give a plain one, or leave it out");
        if (!limitUnit.symbol().isEmpty()) {
            result.units().replaceAll(stated -> new LabUnit("", stated.basis()));
            result.units().add(limitUnit);
        }
        List<String> said = new ArrayList<>(result.remarks());
        LabUnit unit = units.of(analyte, result, reading, said);
        require(
                reading.number().matches("[^eE]*(?:[eE][+-]?\\d{1,3})?"),
                "'" + reading.number() + "' is too large or too small a number");
        BigDecimal number = new BigDecimal(reading.number());
        if (analyte.route() == Analyte.Route.WITH_NITRITE && unit.basis().isEmpty() && !unit.isMolar()) {
            leaveOut(measurement, "no basis", number.signum() > 0);
            warnIfLacking(
                    analyte.key(),
                    "'" + measurement.name()
                            + "' does not say whether it is as N or as NO3, so the water has no nitrate"
                            + StatedUnits.howToGive(measurement, "as N"));
            return;
        }
        if (result.qualifier() == Qualifier.BELOW) {
            number = number.multiply(BigDecimal.valueOf(request.shareOfDetectionLimit()))
                    .stripTrailingZeros();
        } else if (result.qualifier() == Qualifier.UNQUANTIFIED) {
            said.add("the laboratory could not measure so little, and its number is used as it stands");
        }
        Finding finding = Hardness.withoutDegrees(new Finding(analyte, result, Optional.of(number), unit, said));
        if (finding.isBelowDetection()) {
            said.add("this is below detection, and counts as " + finding.quantity());
        }
        said.addAll(Assumptions.about(finding, names, numbers));
        add(finding);
    }

    private void add(Finding finding) {
        findings.computeIfAbsent(finding.analyte().key(), key -> new ArrayList<>())
                .add(finding);
    }

    private void takeBest(String key, List<Finding> rivals) {
        Finding best = Collections.min(rivals, Finding.PREFERENCE);
        Measurement used = best.measurement();
        for (Finding other : rivals) {
            if (other.equals(best)) {
                continue;
            }
            Measurement rival = other.measurement();
            if (Finding.PREFERENCE.compare(best, other) == 0 && !best.agreesWith(other, names.charge(key))) {
                faults.add(new Fault(
                        rival.origin(),
                        key + " is given twice, here and as '" + used.name() + "' at " + used.origin()
                                + "; keep one of them"));
            }
            String better =
                    used.name().equals(rival.name()) ? "the result at " + used.origin() : "'" + used.name() + "'";
            leaveOut(
                    rival, other.number().isEmpty() ? belowReason(other.result()) : better + " is used instead", false);
        }
        if (best.number().isPresent()) {
            taken.put(key, best);
        } else {
            leaveOut(used, belowReason(best.result()), false);
        }
    }

    private static String belowReason(ResultContext result) {
        return result.number().isEmpty() ? "not detected" : "below detection";
    }

    private void remark(Measurement measurement, String remark) {
        remarks.computeIfAbsent(remark, first -> new LinkedHashSet<>()).add(measurement.name());
    }

    private void warnIfLacking(String key, String warning) {
        ifLacking.computeIfAbsent(key, first -> new ArrayList<>()).add(warning);
    }

    private void leaveOut(Measurement measurement, String reason, boolean found) {
        unused.add(
                new Unused(measurement.origin(), measurement.name().replace(TextFile.UNREADABLE, '?'), reason, found));
    }
}
