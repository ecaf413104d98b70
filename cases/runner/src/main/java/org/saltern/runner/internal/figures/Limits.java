package org.saltern.runner.internal.figures;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.LimitResult;
import org.saltern.result.PlantResult;
import org.saltern.result.Relation;
import org.saltern.result.TerminalResult;
import org.saltern.water.Species;

/** The broken and the binding limits of a plant, ranked, and the shadow price ("worth") of each. */
public record Limits(PlantResult plant) {
    /** Limits come in all units and sizes; one part in a hundred of each makes their worths comparable. */
    private static final double STEP = 0.01;

    /** A sink's limits on TDS and on single species. */
    public static List<LimitResult> onComposition(PlantResult plant, TerminalResult sink) {
        return plant.limits().stream()
                .filter(limit -> limit.owner().equals(sink.name()))
                .filter(limit -> limit.name().equals(Species.TDS)
                        || sink.water().fractions().containsKey(limit.name()))
                .toList();
    }

    /** What a sink receives of TDS or a species, in the unit of its limit; empty if it has no such limit. */
    public static Optional<Quantity> reached(PlantResult plant, TerminalResult sink, String species) {
        return onComposition(plant, sink).stream()
                .filter(limit -> limit.name().equals(species))
                .map(LimitResult::value)
                .findFirst();
    }

    /** The worst first. */
    public List<LimitResult> broken() {
        return inState(LimitResult.State.BROKEN).stream()
                .sorted(Comparator.comparingDouble(limit -> -limit.excess() / size(limit)))
                .toList();
    }

    /** The most expensive first. An equality always binds, so it counts only if it has a shadow price. */
    public List<LimitResult> binding() {
        return inState(LimitResult.State.BINDING).stream()
                .filter(limit -> limit.relation() != Relation.EQUALS || saving(limit) != 0)
                .sorted(Comparator.comparingDouble(limit -> -Math.abs(saving(limit))))
                .toList();
    }

    /** For example {@code +5 ppm saves 120 USD/y}; empty if the limit has no worth. */
    public String worth(LimitResult limit) {
        if (limit.worth().isEmpty()) {
            return "";
        }
        double saving = saving(limit);
        if (Math.abs(saving) <= 1e-9 * Math.abs(plant.objective().value())) {
            return "nothing by itself";
        }
        boolean raise = limit.relation() == Relation.EQUALS ? saving > 0 : limit.relation() == Relation.AT_MOST;
        boolean saves = saving > 0 || limit.relation() == Relation.EQUALS;
        String step = Numbers.withUnit(
                Numbers.of(STEP * size(limit), 3), ofDifferences(limit).symbol());
        String amount = Numbers.withUnit(
                Numbers.of(Math.abs(saving), 2), plant.objective().unit().symbol());
        return (raise ? "+" : "-") + step + (saves ? " saves " : " costs ") + amount;
    }

    /** With its owner, as in {@code product TDS}. */
    public static String fullName(LimitResult limit) {
        return limit.owner() + " " + limit.name();
    }

    /** How far a value is from its limit, on either side. */
    public static Quantity distance(LimitResult limit) {
        return new Quantity(Math.abs(limit.excess()), ofDifferences(limit));
    }

    /** Two gauge pressures differ by so many bar, and not barg. */
    private static Measure ofDifferences(LimitResult limit) {
        Measure unit = limit.limit().unit();
        return unit.offset() != 0 && unit.dimension().equals(Dimension.PRESSURE)
                ? new Measure(unit.symbol().replaceFirst(" ?\\(?g\\)?$", ""), unit.dimension(), unit.factor(), 0)
                : unit;
    }

    private static double saving(LimitResult limit) {
        return limit.worth().orElse(0) * STEP * size(limit);
    }

    private static double size(LimitResult limit) {
        return limit.limit().value() == 0 ? 1 : Math.abs(limit.limit().value());
    }

    /** In the order of the plant. */
    public List<LimitResult> inState(LimitResult.State state) {
        return plant.limits().stream().filter(limit -> limit.state() == state).toList();
    }
}
