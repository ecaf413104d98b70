package org.saltern.runner.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.saltern.runner.internal.table.Cell;
import org.saltern.runner.internal.table.NumberReader;

/** Reads the qualifier, unit, fraction and limit from the cells around a result. An unknown cell becomes a warning. */
final class ResultContext {
    private static final Pattern YES = Pattern.compile("(?i)y|yes|true|t|1|x|ja|oui");
    private static final Pattern NO = Pattern.compile("(?i)n|no|false|f|0|nein|non");
    /** Environmental databases give every result a basis, meaning the wet or dry weight of a solid. */
    private static final Pattern NO_BASIS =
            Pattern.compile("(?i)(?:as )?(?:wet|none|ion|such|is|received)|n/a|-+|(?-i:NA)");

    private static final Pattern BASIS_IN_WORDS = Pattern.compile(
            "(?i)(?:(?:results?|values?) )?(?:(?:reported|expressed|calculated|measured|given) )?(as .*?)\\.?");

    private final List<LabUnit> units = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final Map<String, String> unknownColumns = new LinkedHashMap<>();
    private final List<Detail> possibleBases = new ArrayList<>();
    private final Measurement measurement;
    private final Cell number;
    private Qualifier qualifier = Qualifier.NONE;
    private Fraction fraction;
    private LabUnit rowUnit = LabUnit.NONE;
    private Optional<Detail> limit = Optional.empty();
    private LabUnit limitUnit = LabUnit.NONE;

    ResultContext(Measurement measurement) {
        this.measurement = measurement;
        Results.Parts parts = Results.parts(measurement.value());
        number = parts.number();
        fraction = measurement.column().fraction();
        remarks.addAll(measurement.remarks());
        parts.qualifiers().forEach(text -> qualify(Qualifier.of(text), Detail.of(Column.QUALIFIER, "", text)));
        measurement.details().stream()
                .filter(detail -> !detail.isEmpty()
                        || (detail.kind() == Column.UNIT && detail.cell().flaw().isPresent()))
                .forEach(this::read);
    }

    Measurement measurement() {
        return measurement;
    }

    /** The result without its qualifiers; empty if it has no number. */
    Cell number() {
        return number;
    }

    Qualifier qualifier() {
        return qualifier;
    }

    Fraction fraction() {
        return fraction;
    }

    /** Each unit or basis that is stated for this very result. */
    List<LabUnit> units() {
        return units;
    }

    /** That of all results in a row of a wide table. */
    LabUnit rowUnit() {
        return rowUnit;
    }

    /** The limit of detection, from a column of its own. */
    Optional<Cell> limit() {
        return limit.map(detail -> Results.number(detail.cell()));
    }

    /** Empty where the limit has the unit of the result. */
    LabUnit limitUnit() {
        return limitUnit.or(
                limit.map(detail -> LabUnit.in(detail.heading(), 0).unit()).orElse(LabUnit.NONE));
    }

    List<String> remarks() {
        return remarks;
    }

    /** By heading, the cells of columns that are not understood. */
    Map<String, String> unknownColumns() {
        return unknownColumns;
    }

    /** Those of them that could be a basis. */
    List<Detail> possibleBases() {
        return possibleBases;
    }

    List<String> faults() {
        return faults;
    }

    private void read(Detail detail) {
        String text = detail.text();
        switch (detail.kind()) {
            case UNIT -> {
                detail.cell().flaw().ifPresent(faults::add);
                state(LabUnit.of(text), detail);
            }
            case BASIS -> readBasis(detail);
            case QUALIFIER, STATUS -> qualify(Qualifier.of(text), detail);
            case DETECTED ->
                qualify(
                        text.equalsIgnoreCase("d") ? Qualifier.NONE : answer(text, Qualifier.NONE, Qualifier.BELOW),
                        detail);
            case UNDETECTED -> qualify(answer(text, Qualifier.BELOW, Qualifier.NONE), detail);
            case REPORTABLE -> qualify(answer(text, Qualifier.NONE, Qualifier.REJECTED), detail);
            case FILTERED ->
                readFraction(
                        YES.matcher(text).matches()
                                ? "dissolved"
                                : NO.matcher(text).matches() ? "total" : text,
                        detail);
            case FRACTION -> readFraction(text, detail);
            case DILUTION -> {
                if (!text.matches("(?i)1(?:[.,]0*)? ?x?") && !Results.isBlank(text)) {
                    remarks.add("the result is taken as already corrected for the dilution of " + detail.quoted());
                }
            }
            case LIMIT -> {
                if (limit.isEmpty() && NumberReader.isQuantity(Results.number(detail.cell()))) {
                    limit = Optional.of(detail);
                }
            }
            case LIMIT_UNIT -> limitUnit = limitUnit.or(LabUnit.of(text));
            case NOTE -> readNote(detail);
            case METHOD -> {
                // A method such as "EPA 300.0 as N" gives its results that basis.
                if (LabUnit.mentionsBasis(text) && !detail.heading().contains("UserSupplied")) {
                    state(new LabUnit("", LabUnit.in(text, 0).unit().basis()), detail);
                }
                fraction = fraction.or(Fraction.mentionedIn(text));
            }
            case GROUP -> {
                if (!detail.heading().isEmpty() && (LabUnit.mentionsBasis(text) || SampleLabels.isControl(text))) {
                    remarks.add("the note " + detail.quoted() + " is not used");
                }
                fraction = fraction.or(Fraction.mentionedIn(text));
            }
            case KIND, MEDIUM -> {
                if (!SampleId.isUnderstood(detail)) {
                    unknownColumns.put(detail.heading(), detail.quoted());
                }
            }
            case SAMPLE, DATE, OCCASION, OTHER -> {}
            default -> {
                if (!Results.isBlank(text)) {
                    unknownColumns.put(detail.heading(), detail.quoted());
                }
                if (LabUnit.isBasis(text)) {
                    possibleBases.add(detail);
                }
            }
        }
    }

    private static Qualifier answer(String text, Qualifier yes, Qualifier no) {
        return YES.matcher(text).matches() ? yes : NO.matcher(text).matches() ? no : Qualifier.of(text);
    }

    private void qualify(Qualifier said, Detail detail) {
        if (said.censors() && detail.shared() && detail.kind().isFlag()) {
            faults.add(detail.quoted() + " could be meant for more than one result of this row; write it in the cell of"
                    + " its result, or put that result's heading in the heading of the column");
        } else if (said == Qualifier.UNKNOWN) {
            remarks.add("the qualifier " + detail.quoted() + " is not known, and the value is used as it stands");
        } else if (said == Qualifier.DOUBTFUL) {
            remarks.add("the value is flagged " + detail.quoted() + ", and is used as it stands");
        }
        qualifier = qualifier.and(said);
    }

    private void state(LabUnit unit, Detail detail) {
        if (detail.shared()) {
            rowUnit = rowUnit.or(unit);
        } else {
            units.add(unit);
        }
    }

    private void readBasis(Detail detail) {
        String text = detail.text();
        if (Fraction.spelledOut(text) != Fraction.UNSAID) {
            readFraction(text, detail);
        } else if (!NO_BASIS.matcher(text).matches()) {
            Optional<LabUnit> unit = LabUnit.known(text.matches("(?i)as[ _].*|.*/.*") ? text : "as " + text);
            String fault = detail.quoted() + " is no basis that is known, such as 'as N' or 'as CaCO3'";
            unit.ifPresentOrElse(known -> state(known, detail), () -> faults.add(fault));
        }
    }

    private void readFraction(String text, Detail detail) {
        Optional<Fraction> named = Fraction.named(text);
        if (named.isEmpty()) {
            remarks.add("the fraction " + detail.quoted() + " is not known, and is taken as dissolved");
        }
        fraction = named.orElse(Fraction.UNSAID).or(fraction);
    }

    /** A note is understood only if it is nothing but a qualifier, a basis, a unit or a fraction. */
    private void readNote(Detail detail) {
        String text = detail.text();
        Qualifier said = Qualifier.ofWord(text);
        Matcher basis = BASIS_IN_WORDS.matcher(text);
        if (said == Qualifier.NONE) {
            return;
        }
        if (Fraction.spelledOut(text) != Fraction.UNSAID) {
            readFraction(text, detail);
        } else if (detail.shared()) {
            remarks.add("the note " + detail.quoted() + " is not used");
        } else if (said != Qualifier.UNKNOWN && !detail.heading().equals("val_qual_tx")) {
            qualify(said, detail);
        } else if (basis.matches() && LabUnit.isBasis(basis.group(1))) {
            units.add(LabUnit.of(basis.group(1)));
        } else if (text.contains("/") && LabUnit.known(text).isPresent()) {
            units.add(LabUnit.of(text));
        } else {
            remarks.add("the note " + detail.quoted() + " is not used");
        }
    }
}
