package org.saltern.internal.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.saltern.expr.Evaluator;
import org.saltern.internal.build.UnitBuilder;
import org.saltern.internal.flowsheet.Flowsheet;
import org.saltern.internal.flowsheet.LayoutModel;
import org.saltern.internal.plant.Limit;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.result.LimitResult;
import org.saltern.result.Relation;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Model;

/**
 * What was decided in a design, and the shadow prices of its binding limits. Those are the Lagrange multipliers that
 * best cancel the slope of the objective, so they come from the model and are the same whichever solver was used.
 *
 * @param decided the dotted paths of the decisions
 * @param bindingRanges the decisions that sit on an end of their range
 */
public record Multipliers(Set<String> decided, Map<List<Object>, Double> worths, List<LimitResult> bindingRanges) {
    public static final Multipliers NONE = new Multipliers(Set.of(), Map.of(), List.of());

    /** A limit or a bound that binds, with its slopes, and who is to be told its multiplier. */
    private record Active(ArrayRealVector slopes, boolean equality, Consumer<Double> takesMultiplier) {}

    OptionalDouble worth(Limit limit) {
        Double worth = worths.get(key(limit));
        return worth == null ? OptionalDouble.empty() : OptionalDouble.of(worth);
    }

    private static List<Object> key(Limit limit) {
        return List.of(limit.owner(), limit.name(), limit.relation());
    }

    public static Multipliers of(Flowsheet flowsheet, Design design) {
        List<Decision> decisions = flowsheet.plant().structure().decisions();
        Set<String> decided = new HashSet<>();
        for (UnitBuilder unit : flowsheet.units()) {
            unit.given().decisions().forEach(i -> decided.add(decisions.get(i).name()));
        }
        decisions.stream()
                .filter(decision -> !decision.path().get(0).equals("units"))
                .forEach(decision -> decided.add(decision.name()));
        Multipliers multipliers = new Multipliers(decided, new HashMap<>(), new ArrayList<>());
        LayoutModel model = new LayoutModel(flowsheet);
        double[] point = model.point(design);
        Evaluator at = model.tape().evaluator();
        if (point.length > 0
                && at.evaluate(point)
                && IntStream.range(0, model.constraints().size())
                        .allMatch(i -> model.breach(i, at) <= Limit.TOLERANCE)) {
            double[][] slopes = new double[1 + model.constraints().size()][point.length];
            at.jacobian(slopes);
            List<Active> active = multipliers.activeLimits(flowsheet, model, at, slopes);
            double[] scales = new double[point.length];
            for (int i = 0; i < point.length; i++) {
                scales[i] = multipliers.addBound(model.variables().get(i), i, point, decisions, active);
            }
            solveMultipliers(slopes[Model.OBJECTIVE], active, scales);
        }
        return multipliers;
    }

    private List<Active> activeLimits(Flowsheet flowsheet, LayoutModel model, Evaluator at, double[][] slopes) {
        List<Active> active = new ArrayList<>();
        for (int i = 0; i < model.constraints().size(); i++) {
            if (model.breach(i, at) >= -Limit.TOLERANCE) {
                List<Integer> positions = model.limitPositions();
                Limit limit = i < positions.size() ? flowsheet.limits().get(positions.get(i)) : null;
                boolean equality = model.constraints().get(i).equality();
                active.add(new Active(new ArrayRealVector(slopes[1 + i]), equality, multiplier -> {
                    if (limit != null) {
                        worths.put(key(limit), multiplier * limit.shownIn().factor());
                    }
                }));
            }
        }
        return active;
    }

    /** Adds the bound that a variable sits on, and gives the variable's scale: zero if it cannot move by a little. */
    private double addBound(
            Model.Variable variable, int index, double[] point, List<Decision> decisions, List<Active> active) {
        Decision decision = variable.decision() < 0 ? null : decisions.get(variable.decision());
        if (decision != null && decision.kind() == Decision.Kind.INTEGER) {
            return 0;
        }
        double value = point[index];
        double scale = decision == null
                ? 1
                : Math.min(
                        variable.max() - variable.min(),
                        Math.max(Math.abs(value), 1e-3 * decision.shownIn().factor()));
        boolean upper = variable.max() - value <= Limit.TOLERANCE * scale;
        if (upper || value - variable.min() <= Limit.TOLERANCE * scale) {
            double[] slopes = new double[point.length];
            slopes[index] = upper ? 1 : -1;
            active.add(new Active(new ArrayRealVector(slopes), false, multiplier -> {
                if (decision != null && (upper || variable.min() != 0)) {
                    bindingRanges.add(range(decision, value, upper, multiplier));
                }
            }));
        }
        return scale;
    }

    private static LimitResult range(Decision decision, double value, boolean upper, double multiplier) {
        List<String> path = decision.path();
        int owner = path.get(0).equals("costing") ? 2 : 1;
        Measure unit = decision.shownIn();
        return new LimitResult(
                path.get(owner),
                String.join(".", path.subList(owner + 1, path.size())),
                upper ? Relation.AT_MOST : Relation.AT_LEAST,
                Quantity.ofSi(value, unit),
                Quantity.ofSi(upper ? decision.max() : decision.min(), unit),
                LimitResult.State.BINDING,
                OptionalDouble.of(multiplier * unit.factor()));
    }

    /** Least squares; an inequality whose multiplier comes out negative is worth nothing, and the rest are fitted again. */
    private static void solveMultipliers(double[] objective, List<Active> all, double[] scales) {
        List<Active> active = new ArrayList<>(all);
        double[] target = IntStream.range(0, scales.length)
                .mapToDouble(i -> -objective[i] * scales[i])
                .toArray();
        while (!active.isEmpty()) {
            Array2DRowRealMatrix columns = new Array2DRowRealMatrix(scales.length, active.size());
            double[] norms = new double[active.size()];
            for (int k = 0; k < norms.length; k++) {
                ArrayRealVector column = active.get(k).slopes().ebeMultiply(new ArrayRealVector(scales));
                norms[k] = Math.max(column.getNorm(), Double.MIN_NORMAL);
                columns.setColumnVector(k, column.mapDivide(norms[k]));
            }
            double[] fitted = new SingularValueDecomposition(columns)
                    .getSolver()
                    .solve(new ArrayRealVector(target))
                    .toArray();
            int worst = -1;
            for (int k = 0; k < fitted.length; k++) {
                if (!active.get(k).equality() && fitted[k] < (worst < 0 ? 0 : fitted[worst])) {
                    worst = k;
                }
            }
            if (worst < 0) {
                for (int k = 0; k < fitted.length; k++) {
                    active.get(k).takesMultiplier().accept(norms[k] > Double.MIN_NORMAL ? fitted[k] / norms[k] : 0);
                }
                return;
            }
            active.remove(worst).takesMultiplier().accept(0.0);
        }
    }
}
