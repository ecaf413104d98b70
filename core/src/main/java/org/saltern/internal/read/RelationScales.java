package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Constraint.Literal;
import org.saltern.internal.plant.Constraint.Operation;
import org.saltern.internal.plant.Constraint.Term;
import org.saltern.internal.quantity.Basis;
import org.saltern.internal.read.document.LabQuantities;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Scales;
import org.saltern.quantity.Dimension;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.water.Species;

/**
 * Settles what the numbers of one relation mean, which takes the whole of it.
 *
 * <p>A relation must hold wherever the zero of its scale lies, so its levels must cancel. That decides whether
 * {@code 5 C} or {@code 2 barg} is a level or a difference. A basis such as {@code as N} applies to each species in it.
 */
final class RelationScales {
    private static final int MOST_OPEN = 10;
    private static final double ROUND_OFF = 1e-9;

    private record Written(Term term, Quantity quantity) {}

    private final Node node;
    private final double ambientPa;
    private final List<Written> onScales = new ArrayList<>();
    private final List<Measure> concentrations = new ArrayList<>();
    private final IdentityHashMap<Term, Dimension> levels = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Species> species = new IdentityHashMap<>();
    private final IdentityHashMap<Term, Term> replaced = new IdentityHashMap<>();
    private final Map<Term, Double> standIns = new HashMap<>();
    private boolean hasOtherConcentration;

    RelationScales(Node node, double ambientPa) {
        this.node = node;
        this.ambientPa = ambientPa;
    }

    Term literal(Quantity quantity) {
        Measure unit = quantity.unit();
        Term term = new Literal(Scales.inCase(unit, ambientPa).toSi(quantity.value()));
        if (unit.offset() != 0) {
            onScales.add(new Written(term, quantity));
        } else if (unit.dimension().equals(Dimension.TEMPERATURE) && quantity.si() >= Scales.LEAST_LEVEL_K) {
            levels.put(term, Dimension.TEMPERATURE);
        } else if (isConcentration(unit) || !Basis.of(unit.symbol()).isEmpty()) {
            concentrations.add(unit);
        }
        return term;
    }

    private static boolean isConcentration(Measure unit) {
        return unit.dimension().equals(Dimension.DENSITY)
                || (unit.dimension().equals(Dimension.NONE) && unit.factor() < 0.01);
    }

    /** Notes a figure of the plant that is not the concentration of a species. */
    void figure(Term term, Measure unit, boolean level) {
        if (level) {
            levels.put(term, unit.dimension());
        }
        hasOtherConcentration |= isConcentration(unit);
    }

    void concentration(Term term, Species of) {
        species.put(term, of);
    }

    /** @throws IllegalArgumentException with a message for the user, if the relation is ambiguous */
    Constraint settled(Constraint read) {
        applyBasis();
        Term excess = new Operation(read.left(), '-', read.right());
        findDifferences(excess, Dimension.TEMPERATURE);
        findDifferences(excess, Dimension.PRESSURE);
        Measure unit = Scales.inCase(read.shownIn(), ambientPa);
        if (unit.offset() != 0 && Math.abs(weightOfLevels(read.right(), unit.dimension())) < ROUND_OFF) {
            unit = Scales.ofDifference(unit);
        }
        return new Constraint(
                read.name(), rewritten(read.left()), read.relation(), rewritten(read.right()), unit, read.words());
    }

    private void applyBasis() {
        for (Measure unit : concentrations) {
            if (!Basis.of(unit.symbol())
                    .equalsIgnoreCase(Basis.of(concentrations.get(0).symbol()))) {
                throw new IllegalArgumentException(
                        "give the concentrations on one basis, not in " + concentrations.get(0) + " and " + unit);
            }
            if (!Basis.of(unit.symbol()).isEmpty() && (species.isEmpty() || hasOtherConcentration)) {
                throw new IllegalArgumentException(
                        unit + " applies only to the concentrations of species, such as product.NO3");
            }
            species.forEach((term, one) -> {
                if (LabQuantities.isSalinity(unit) && !one.name().equals(Species.TDS)) {
                    throw new IllegalArgumentException(LabQuantities.salinityOf(one.name()));
                }
                double factor = LabQuantities.factor(one, unit);
                if (factor != 1) {
                    replaced.put(term, new Operation(term, '*', new Literal(1 / factor)));
                }
            });
        }
    }

    private void findDifferences(Term excess, Dimension dimension) {
        List<Written> open = onScales.stream()
                .filter(one -> one.quantity().unit().dimension().equals(dimension))
                .toList();
        if (open.isEmpty()) {
            return;
        }
        int chosen = open.size() > MOST_OPEN ? -1 : cancelling(excess, dimension, open);
        for (int i = 0; i < open.size(); i++) {
            Quantity given = open.get(i).quantity();
            if (chosen < 0) {
                node.warn(": " + Scales.takenAsLevel(given, ambientPa));
            }
            if (chosen < 0 || (chosen >> i & 1) == 1) {
                levels.put(open.get(i).term(), dimension);
            } else {
                replaced.put(
                        open.get(i).term(),
                        new Literal(given.value() * given.unit().factor()));
            }
        }
    }

    /** A bit for each number that must be a level for the levels to cancel; -1 if they cannot. */
    private int cancelling(Term excess, Dimension dimension, List<Written> open) {
        double[] weights =
                open.stream().mapToDouble(one -> weight(excess, one.term())).toArray();
        double ofFigures = weightOfLevels(excess, dimension);
        int chosen = -1;
        double chosenOffset = 0;
        for (int set = 0; set < 1 << open.size(); set++) {
            double weight = ofFigures;
            double offset = 0;
            for (int i = 0; i < weights.length; i++) {
                double share = (set >> i & 1) * weights[i];
                weight += share;
                offset += share * open.get(i).quantity().unit().offset();
            }
            if (Math.abs(weight) < ROUND_OFF && chosen < 0) {
                chosen = set;
                chosenOffset = offset;
            } else if (Math.abs(weight) < ROUND_OFF && Math.abs(offset - chosenOffset) > 1e-6) {
                throw new IllegalArgumentException(
                        "it is not clear which of these temperatures is a difference; write that one in K");
            }
        }
        return chosen;
    }

    private double weightOfLevels(Term term, Dimension dimension) {
        return slope(term, leaf -> dimension.equals(levels.get(leaf)) ? 1 : 0);
    }

    private double weight(Term term, Term leaf) {
        IdentityHashMap<Term, Double> moved = new IdentityHashMap<>();
        moved.put(leaf, 1.0);
        return slope(term, one -> moved.getOrDefault(one, 0.0));
    }

    /** How fast a term changes as its leaves move at these rates. */
    private double slope(Term term, ToDoubleFunction<Term> rate) {
        return valueAndSlope(term, rate)[1];
    }

    private double[] valueAndSlope(Term term, ToDoubleFunction<Term> rate) {
        if (!(term instanceof Operation operation)) {
            // Any values will do for the figures, so long as unlike ones do not cancel.
            double value = term instanceof Literal literal
                    ? literal.si()
                    : standIns.computeIfAbsent(term, figure -> Math.log(standIns.size() + Math.PI));
            return new double[] {value, rate.applyAsDouble(term)};
        }
        double[] a = valueAndSlope(operation.left(), rate);
        double[] b = valueAndSlope(operation.right(), rate);
        return switch (operation.operator()) {
            case '+' -> new double[] {a[0] + b[0], a[1] + b[1]};
            case '-' -> new double[] {a[0] - b[0], a[1] - b[1]};
            case '*' -> new double[] {a[0] * b[0], a[1] * b[0] + a[0] * b[1]};
            default -> new double[] {a[0] / b[0], (a[1] - a[0] / b[0] * b[1]) / b[0]};
        };
    }

    private Term rewritten(Term term) {
        return term instanceof Operation operation
                ? new Operation(rewritten(operation.left()), operation.operator(), rewritten(operation.right()))
                : replaced.getOrDefault(term, term);
    }
}
