package org.saltern.runner.internal.analysis;

import static org.saltern.input.AnalysisReader.PH;
import static org.saltern.input.AnalysisReader.TEMPERATURE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.input.AnalysisReader.Analysis;
import org.saltern.input.AnalysisReader.Request;
import org.saltern.input.AnalysisReader.Unused;
import org.saltern.input.Fault;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Value;
import org.saltern.runner.internal.TextFile;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.Numbers;

/** Makes a water of the measurements of one sample. Each of them ends as a value, as unused, or as a fault. */
final class Interpretation {
    private static final int MOST_FAULTS = 50;

    private record Taken(Measurement measurement, Analyte analyte, String quantity) {}

    private final Request request;
    private final AnalyteNames names;
    private final Numbers numbers;
    private final LabUnit fileUnit;
    private final Map<String, Taken> taken = new LinkedHashMap<>();
    private final List<Unused> unused = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    /** The file's unit is for concentrations that have no other. */
    Interpretation(Request request, AnalyteNames names, Numbers numbers, LabUnit fileUnit) {
        this.request = request;
        this.names = names;
        this.numbers = numbers;
        this.fileUnit = fileUnit;
    }

    Analysis of(List<Measurement> measurements, Origin header) {
        for (Measurement measurement : measurements) {
            try {
                read(measurement);
            } catch (IllegalArgumentException fault) {
                faults.add(new Fault(measurement.origin(), String.valueOf(fault.getMessage())));
            }
        }
        if (faults.isEmpty() && taken.keySet().stream().allMatch(key -> key.equals(PH) || key.equals(TEMPERATURE))) {
            faults.add(new Fault(
                    header,
                    measurements.isEmpty()
                            ? "the analysis has no rows below its header"
                            : "the analysis has no concentration of a known species; it needs rows such as"
                                    + " 'Ca,423,mg/L' or 'TDS,35,g/kg'. Say what other names mean with --row NAME=Ca or,"
                                    + " beside 'water' in a case, analysis: {rows: {NAME: Ca}}"));
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults.subList(0, Math.min(faults.size(), MOST_FAULTS)));
        }
        noteTemperatureOfPh();
        if (taken.containsKey(PH)) {
            Optional.ofNullable(taken.remove("CO2"))
                    .ifPresent(gas -> leaveOut(gas.measurement(), "follows from the pH and the alkalinity"));
        }
        List<Value.Entry> entries = new ArrayList<>();
        taken.forEach((key, one) -> {
            Origin origin = one.measurement().origin();
            entries.add(new Value.Entry(key, origin, new Value.Scalar(one.quantity(), origin)));
        });
        unused.sort(Comparator.comparingInt(one -> one.origin().line()));
        return new Analysis(new Value.Table(entries, header), unused, notes);
    }

    /** A pH falls by about 0.01 a degree, and the index of calcite follows it. */
    private void noteTemperatureOfPh() {
        Taken pH = taken.get(PH);
        Taken temperature = taken.get(TEMPERATURE);
        if (pH != null
                && temperature != null
                && AnalyteNames.statesTemperature(pH.measurement().name())
                && !temperature.quantity().matches("2[0-5](?:\\.\\d*)? C")) {
            notes.add("'" + pH.measurement().name() + "' is taken as the pH at the water's " + temperature.quantity()
                    + "; to take the analysis as made in the laboratory, ignore the row '"
                    + temperature.measurement().name() + "' and give the temperature outside the file");
        }
    }

    private void read(Measurement measurement) {
        String name = measurement.name();
        Optional<Analyte> analyte = measurement.names().stream()
                .flatMap(cell -> names.parse(cell.text()).stream())
                .findFirst();
        if (names.isIgnored(name)) {
            leaveOut(measurement, "ignored, as asked");
        } else if (analyte.isEmpty()) {
            readUnknown(measurement);
        } else {
            require(measurement.flaw().isEmpty(), measurement.flaw().orElse(""));
            readKnown(measurement, analyte.get());
        }
    }

    private void readUnknown(Measurement measurement) {
        String name = measurement.name();
        boolean hasResult = Results.isResult(measurement.value());
        require(!(name.isEmpty() && hasResult), "this value has no name; say what was measured, or delete it");
        require(!name.matches("#[A-Z/0]+[!?]|#N/A"), "the name is the spreadsheet's error " + name + "; mend it");
        Optional<String> flaw = measurement.names().stream()
                .flatMap(cell -> cell.flaw().stream())
                .findFirst();
        names.lookalike(name).filter(key -> hasResult).ifPresent(key -> {
            throw new IllegalArgumentException(
                    flaw.orElse("unknown species '" + name + "'; did you mean '" + key + "'?"));
        });
        if (!name.isEmpty()) {
            leaveOut(
                    measurement,
                    names.nearMiss(name)
                            .map(near -> "not known, though close to " + near)
                            .or(() -> names.mentioned(name).map(key -> "not known, though it starts like " + key))
                            .or(() -> flaw.map(cause -> "not known, and not in UTF-8"))
                            .filter(reason -> hasResult)
                            .orElse(measurement.value().isEmpty() ? "no result" : "not known"));
        }
    }

    private void readKnown(Measurement measurement, Analyte analyte) {
        Cell value = measurement.value();
        boolean flagged = Results.isUndetected(measurement.qualifier());
        if (Results.isUndetected(value.text()) || (flagged && value.isEmpty())) {
            leaveOut(measurement, "not detected");
            return;
        }
        if (Results.isUnmeasured(value)) {
            leaveOut(measurement, "no result");
            return;
        }
        require(
                !value.text().startsWith(">") && !measurement.qualifier().startsWith(">"),
                "'" + measurement.name() + "' is above the range of its method; give an estimate");
        boolean below = flagged || Results.isBelowLimit(value);
        if (below && request.shareOfDetectionLimit() == 0) {
            leaveOut(measurement, "below detection");
            return;
        }
        Numbers.Reading reading = numbers.read(Results.number(value), "give a plain one, or leave it out");
        String number = below
                ? new BigDecimal(reading.number())
                        .multiply(BigDecimal.valueOf(request.shareOfDetectionLimit()))
                        .stripTrailingZeros()
                        .toString()
                : reading.number();
        String quantity = (number + " " + unit(measurement, analyte, reading)).strip();
        if (below) {
            notes.add("'" + measurement.name() + "' is below detection, and counts as " + quantity);
        }
        keep(new Taken(measurement, analyte, quantity));
    }

    private LabUnit unit(Measurement measurement, Analyte analyte, Numbers.Reading reading) {
        if (analyte.key().equals(PH)) {
            return LabUnit.NONE;
        }
        LabUnit inCell = LabUnit.of(reading.unit());
        LabUnit beside = LabUnit.of(measurement.unit().trusted());
        require(
                !inCell.contradicts(beside),
                "'" + measurement.value().text() + "' is not a number in " + beside + "; give the unit once");
        LabUnit own = inCell.or(beside);
        // A basis beside the value overrides one that the name only implies, as in "Ammonia, mg/L as N".
        require(
                !new LabUnit(own.symbol(), "").contradicts(analyte.unit())
                        && !(own.contradicts(analyte.unit())
                                && measurement.name().matches("(?i).*\\bas .*")),
                "'" + measurement.name() + "' has the unit " + own + " beside it; give the unit once");
        LabUnit unit = own.or(analyte.unit());
        if (analyte.key().equals(TEMPERATURE)) {
            require(!unit.symbol().isEmpty(), "the temperature needs a unit, such as C");
            return unit;
        }
        if (unit.symbol().isEmpty()) {
            unit = unit.or(measurement.sharedUnit().symbol().isEmpty() ? fileUnit : measurement.sharedUnit());
        }
        require(
                !unit.symbol().isEmpty(),
                "'" + measurement.name() + "' needs a unit, such as mg/L; for all that have none, give --unit or,"
                        + " beside 'water' in a case, analysis: {unit: mg/L}");
        return unit.basis().equalsIgnoreCase(analyte.key()) ? new LabUnit(unit.symbol(), "") : unit;
    }

    private void keep(Taken one) {
        String key = one.analyte().key();
        Taken other = taken.putIfAbsent(key, one);
        if (other == null) {
            return;
        }
        int order = one.analyte().rank().compareTo(other.analyte().rank());
        require(
                order != 0 || one.quantity().equals(other.quantity()),
                key + " is given twice, here and as '" + other.measurement().name() + "' at "
                        + other.measurement().origin() + "; keep one of them");
        Taken better = order < 0 ? one : other;
        taken.put(key, better);
        leaveOut(
                (order < 0 ? other : one).measurement(),
                "'" + better.measurement().name() + "' is used instead");
    }

    private void leaveOut(Measurement measurement, String reason) {
        unused.add(new Unused(measurement.origin(), measurement.name().replace(TextFile.UNREADABLE, '?'), reason));
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
