package org.saltern.runner.internal.analysis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;

/** Tells the user where a result could have been read in another way. */
final class Assumptions {
    private Assumptions() {}

    static List<String> about(Finding one, AnalyteNames names, NumberReader numbers) {
        List<String> said = new ArrayList<>();
        String key = one.analyte().key();
        ResultContext result = one.result();
        List<Detail> details = one.measurement().details();
        names.hiddenBy(key)
                .ifPresent(other -> said.add("this is taken as the case's own species, and not as " + other));
        if (one.analyte().route() == Analyte.Route.WITH_NITRITE) {
            said.add("all of it is taken as nitrate");
        }
        if (one.analyte().route() == Analyte.Route.SULFUR) {
            said.add("all of it is taken as sulfate");
        }
        if (isUnderItsLimit(one, numbers)) {
            said.add("the value is under its detection limit, and is taken as found; if it was not, put a < before it");
        }
        if (!one.isBelowDetection()
                && result.limit()
                        .map(Cell::text)
                        .equals(Optional.of(result.number().text()))
                && details.stream().noneMatch(detail -> detail.kind().isFlag())) {
            said.add("the value equals its detection limit, and is taken as found; if it was not, put a < before it");
        }
        boolean basisIsInDoubt = details.stream()
                .anyMatch(detail ->
                        detail.kind() == Column.BASIS || detail.text().matches(".*\\b(?:N[OH]\\d-|as )N\\b.*"));
        if (basisIsInDoubt
                && (key.equals("NO3") || key.equals("NH4"))
                && one.unit().basis().equals(one.analyte().usualBasis())
                && one.analyte().unit().basis().isEmpty()
                && result.units().stream().allMatch(unit -> unit.basis().isEmpty())) {
            said.add("no basis is given, so it is taken as "
                    + (one.unit().basis().isEmpty() ? key : one.unit().basis())
                    + StatedUnits.howToGive(one.measurement(), "as N"));
        }
        one.measurement().names().stream()
                .filter(name -> !name.isEmpty()
                        && names.parse(name.text())
                                .filter(other ->
                                        other.key().equals(key) && !other.unit().contradicts(one.unit()))
                                .isEmpty())
                .forEach(name ->
                        said.add("this is taken as " + key + ", though it is also named '" + name.text() + "'"));
        return said;
    }

    /** Letters mean other things too: in a British report, U may be for "UKAS accredited". */
    static List<String> aboutUndetected(Measurement measurement) {
        return measurement.details().stream()
                .filter(detail -> detail.kind() == Column.QUALIFIER
                        && !detail.heading().isEmpty()
                        && !detail.heading().startsWith("column ")
                        && Column.headed(detail.heading()) == Column.UNKNOWN
                        && detail.text().matches("\\p{L}")
                        && Qualifier.of(detail.text()) == Qualifier.BELOW)
                .map(detail -> detail.quoted() + " is taken to mean below detection; if it does not, give --column '"
                        + detail.heading() + "=ignore' or analysis: {columns: ...}")
                .toList();
    }

    /** Some databases store half the limit for what was not found. */
    private static boolean isUnderItsLimit(Finding one, NumberReader numbers) {
        Optional<Cell> limit = one.result().limit();
        if (limit.isEmpty()
                || one.result().qualifier() != Qualifier.NONE
                || !one.analyte().isConcentration()
                || one.result().limitUnit().contradicts(one.unit())) {
            return false;
        }
        try {
            NumberReader.Reading reading = numbers.read(limit.get(), "");
            return !LabUnit.of(reading.unit()).contradicts(one.unit())
                    && one.number()
                            .filter(value ->
                                    value.signum() > 0 && value.compareTo(new BigDecimal(reading.number())) < 0)
                            .isPresent();
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }
}
