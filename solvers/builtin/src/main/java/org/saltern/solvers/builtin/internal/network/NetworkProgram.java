package org.saltern.solvers.builtin.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.saltern.expr.Evaluator;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolver;
import org.saltern.solve.Decision;
import org.saltern.solve.NetworkModel;
import org.saltern.solve.NetworkModel.Kind;
import org.saltern.solve.NetworkModel.Purpose;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.lp.BranchAndBound;

/**
 * A network as a linear program with switches, around a reference state. Outlet fractions and settings are held, counts
 * follow the flow, and each unit is replaced by its tangent, which is exact for one that is linear in its loads. The
 * held fractions are upper limits: a unit may send out cleaner water, but not dirtier.
 */
final class NetworkProgram {
    /** What a breach the size of a row's usual term costs, against the most expensive column at its typical value. */
    private static final double TARGET_PENALTY = 1e3;

    private static final double LIMIT_PENALTY = 1e5;

    private final NetworkModel model;
    private final Superstructure structure;
    private final double[] reference;
    private final ProgramBuilder builder;
    /** For each variable, the column that it follows. */
    private final int[] columnOf;
    /** The variables whose columns are their distance from the reference, and not their value. */
    private final BitSet moves = new BitSet();

    private final double[] perColumn;
    private final int[] presence;
    private final Map<Integer, Double> objective = new TreeMap<>();
    private final Map<Integer, Double> penalties = new TreeMap<>();
    private final double[] gradient;
    private double objectiveOffset;
    private double costScale;
    private boolean capsAChoice;

    /**
     * What a program may change.
     *
     * @param barred pipes that must stay dry
     * @param forced units that must take a good part of their reference flow
     * @param elastic whether limits may be broken at a penalty, so that there always is a solution
     * @param reach by unit, the share by which its outlet fractions and settings may move
     */
    record Freedom(BitSet barred, BitSet forced, boolean elastic, IntToDoubleFunction reach) {}

    /** The evaluator stands at the reference. Programs of one model have the same rows and columns. */
    NetworkProgram(
            NetworkModel model,
            Superstructure structure,
            Evaluator at,
            double[] reference,
            Freedom freedom,
            double far) {
        this.model = model;
        this.structure = structure;
        this.reference = reference.clone();
        presence = new int[structure.units().size()];
        builder = new ProgramBuilder(
                reference.length + presence.length + 2 * model.constraints().size(), far);
        columnOf = new int[reference.length];
        perColumn = new double[reference.length];

        gradient = new double[reference.length];
        addColumns(freedom);
        List<Runnable> softRows = new ArrayList<>();
        for (int i = 0; i < model.constraints().size(); i++) {
            addConstraint(at, i, freedom.elastic(), softRows);
        }
        for (int unit = 0; unit < presence.length; unit++) {
            tangent(at, 1 + model.constraints().size() + unit, unit, objective);
        }
        addSharedObjective(at);
        builder.tighten();
        softRows.forEach(Runnable::run);
        addSlots();
    }

    private void addColumns(Freedom freedom) {
        double typical = model.typicalFlowKgPerS();
        double usualFraction = usualFraction();
        Map<Integer, Integer> flowOfUnit = new HashMap<>();
        for (int j = 0; j < reference.length; j++) {
            NetworkModel.Variable variable = model.variables().get(j);
            perColumn[j] = 1;
            columnOf[j] = switch (variable.kind()) {
                case PIPE_FLOW -> builder.column(typical, 0, freedom.barred().get(j) ? 0 : Double.POSITIVE_INFINITY);
                case INLET_FLOW ->
                    builder.column(
                            typical,
                            freedom.forced().get(variable.unit()) ? reference[j] / 2 : 0,
                            Double.POSITIVE_INFINITY);
                // It stands for the load, which may be that of a flow far from the reference.
                case INLET_FRACTION ->
                    builder.column(
                            Math.max(reference[j], usualFraction)
                                    * typical
                                    / reference[flowOfUnit.getOrDefault(variable.unit(), j)],
                            Double.NEGATIVE_INFINITY,
                            Double.POSITIVE_INFINITY);
                case OUTLET_FRACTION, DECISION -> addMove(j, freedom.reach().applyAsDouble(variable.unit()));
            };
            moves.set(j, variable.kind() == Kind.OUTLET_FRACTION || variable.kind() == Kind.DECISION);
            if (variable.kind() == Kind.INLET_FLOW) {
                flowOfUnit.putIfAbsent(variable.unit(), j);
            } else if (variable.kind() == Kind.DECISION
                    && structure.decisions().get(variable.owner()).kind() == Decision.Kind.INTEGER) {
                int flow = flowOfUnit.getOrDefault(variable.unit(), j);
                moves.clear(j);
                columnOf[j] = columnOf[flow];
                perColumn[j] = reference[j] / reference[flow];
            }
        }
        for (int unit = 0; unit < presence.length; unit++) {
            Superstructure.Slot slot =
                    structure.slots().get(structure.units().get(unit).slot());
            presence[unit] = builder.column(
                    1, slot.optional() || slot.units().size() > 1 ? 0 : 1, flowOfUnit.containsKey(unit) ? 1 : 0);
        }
    }

    private int addMove(int variable, double reach) {
        double value = reference[variable];
        if (model.variables().get(variable).kind() == Kind.OUTLET_FRACTION) {
            return builder.column(Math.max(value, 1e-12), -reach * value, reach * value);
        }
        Decision decision =
                structure.decisions().get(model.variables().get(variable).owner());
        double size = Math.min(decision.max() - decision.min(), Math.max(Math.abs(value), 1e-12));
        double down = Math.min(0, Math.max(-reach * size, decision.min() - value));
        double up = Math.max(0, Math.min(reach * size, decision.max() - value));
        return builder.column(size, down, up);
    }

    /** The median over the feeds of the units. */
    private double usualFraction() {
        double[] fractions = IntStream.range(0, reference.length)
                .filter(j -> model.variables().get(j).kind() == Kind.INLET_FRACTION && reference[j] > 0)
                .mapToDouble(j -> reference[j])
                .sorted()
                .toArray();
        return Math.max(1e-7, fractions.length == 0 ? 0 : fractions[fractions.length / 2]);
    }

    /** Gives the constant of an output's tangent; a unit's constant applies only if it is present, so it becomes a term. */
    private double tangent(Evaluator at, int output, int unit, Map<Integer, Double> terms) {
        at.gradient(output, gradient);
        double constant = at.output(output);
        double size = Math.abs(constant);
        for (int j = 0; j < gradient.length; j++) {
            if (gradient[j] != 0 && moves.get(j)) {
                if (!builder.isFixed(columnOf[j])) {
                    terms.put(columnOf[j], gradient[j]);
                }
            } else if (gradient[j] != 0) {
                terms.merge(columnOf[j], gradient[j] * perColumn[j], Double::sum);
                constant -= gradient[j] * reference[j];
                size += Math.abs(gradient[j] * reference[j]);
            }
        }
        if (Math.abs(constant) <= 1e-13 * size) {
            return 0;
        }
        if (unit >= 0) {
            terms.merge(presence[unit], constant, Double::sum);
        }
        return unit >= 0 ? 0 : constant;
    }

    private void addConstraint(Evaluator at, int index, boolean elastic, List<Runnable> softRows) {
        NetworkModel.Constraint constraint = model.constraints().get(index);
        Map<Integer, Double> terms = new TreeMap<>();
        double constant = tangent(at, 1 + index, constraint.unit(), terms);
        boolean equality =
                constraint.equality() && (constraint.purpose() != Purpose.OUTLET_LOAD || model.wantsSolutes());

        if (!elastic || constraint.purpose() == Purpose.BALANCE) {
            builder.row(terms, constant, equality);
            return;
        }
        softRows.add(() -> {
            double size = Math.max(builder.meanSize(terms), Math.abs(constant));
            for (int sign = -1; sign < (equality ? 2 : 0); sign += 2) {
                int breach = builder.column(1, 0, Double.POSITIVE_INFINITY);
                terms.put(breach, sign * size);
                penalties.put(breach, constraint.purpose() == Purpose.LIMIT ? LIMIT_PENALTY : TARGET_PENALTY);
            }
            builder.row(terms, constant, equality);
        });
    }

    /** A concave cost is steepest at zero, and would keep every closed pipe closed, so its tangent is taken further out. */
    private void addSharedObjective(Evaluator at) {
        double[] flows = Arrays.copyOf(reference, structure.pipes().size());
        for (int pipe = 0; pipe < flows.length && !model.isLinear(); pipe++) {
            reference[pipe] = flows[pipe] > 0 ? flows[pipe] : 0.1 * model.typicalFlowKgPerS();
        }
        at.evaluate(reference);
        tangent(at, 0, Superstructure.TERMINAL, objective);
        System.arraycopy(flows, 0, reference, 0, flows.length);
        at.evaluate(reference);
        objectiveOffset = at.output(0);
        for (int pipe = 0; pipe < flows.length; pipe++) {
            objectiveOffset -= flows[pipe] * objective.getOrDefault(pipe, 0.0);
        }
    }

    /** One unit at most in each slot, and no flow to one that is absent. */
    private void addSlots() {
        for (Superstructure.Slot slot : structure.slots()) {
            if (slot.units().size() > 1) {
                Map<Integer, Double> terms = new TreeMap<>();
                slot.units().forEach(unit -> terms.put(presence[unit], 1.0));
                builder.row(terms, -1, !slot.optional());
            }
        }
        for (int j = 0; j < reference.length; j++) {
            NetworkModel.Variable variable = model.variables().get(j);
            if (variable.kind() == Kind.INLET_FLOW) {
                capsAChoice |= !builder.isBounded(columnOf[j]) && !builder.isFixed(presence[variable.unit()]);
                double most = builder.isFinite(columnOf[j]) || model.isLinear()
                        ? builder.upper(columnOf[j])
                        : 10 * Math.max(model.typicalFlowKgPerS(), reference[j]);
                // The column's own stand-in says the same of a unit that is certain, and a proof can see through that.
                if (!model.isLinear() || !builder.isFixed(presence[variable.unit()])) {
                    builder.row(new TreeMap<>(Map.of(columnOf[j], 1.0, presence[variable.unit()], -most)), 0, false);
                }
            }
        }
    }

    /** Ready to search. */
    BranchAndBound tree(LpSolver backEnd) {
        costScale = IntStream.range(0, structure.pipes().size())
                .mapToDouble(model::fixedCharge)
                .reduce(builder.size(objective), Math::max);
        costScale = costScale > 0 ? costScale : 1;
        double[] cost = new double[builder.columnCount()];
        objective.forEach((column, slope) -> cost[column] = slope * builder.scale(column) / costScale);
        penalties.forEach((column, penalty) -> cost[column] = penalty);
        List<BranchAndBound.Switch> switches = new ArrayList<>();
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            if (model.fixedCharge(pipe) > 0 || model.leastFlow(pipe) > 0) {
                double charge = model.fixedCharge(pipe) / costScale;
                double least = model.leastFlow(pipe) / builder.scale(pipe);
                switches.add(new BranchAndBound.Switch(pipe, charge, least, builder.isBounded(pipe)));
            }
        }
        LinearProgram program = builder.build();
        double[] lower = program.lower();
        Arrays.stream(presence)
                .filter(column -> lower[column] == 0)
                .forEach(column -> switches.add(new BranchAndBound.Switch(column, 0, 1, true)));
        return new BranchAndBound(program, cost, switches, backEnd);
    }

    /** The same, keeping track of whether its bound holds for flows of any size. */
    BranchAndBound provingTree(LpSolver backEnd) {
        return tree(backEnd).withOpen(builder.openBelow(), builder.openAbove());
    }

    /** Whether the row that keeps an absent unit dry also caps a flow that the case does not limit. */
    boolean capsAChoice() {
        return capsAChoice;
    }

    /** Whether a column without a limit earns anything. If none does, the objective has a floor. */
    boolean earnsWithoutLimit() {
        BitSet below = builder.openBelow();
        return objective.entrySet().stream()
                .anyMatch(slope -> slope.getValue() < 0
                        ? !builder.isBounded(slope.getKey())
                        : slope.getValue() > 0 && below.get(slope.getKey()));
    }

    /** In multiples of the plant's flow, the largest bound that the case puts on one. */
    double largestBound() {
        return builder.largestBound();
    }

    /** A pipe whose flow the program caps and the case does not. */
    int cappedPipe() {
        return Math.max(0, builder.openAbove().previousSetBit(structure.pipes().size() - 1));
    }

    /** A cost or bound of the tree, in the unit of the case's objective. */
    double objective(double treeCost) {
        return objectiveOffset + costScale * treeCost;
    }

    /** The variables of the model at a solution of the tree. */
    double[] point(double[] solution) {
        double[] point = reference.clone();
        for (int j = 0; j < point.length; j++) {
            int column = columnOf[j];
            double value = solution[column] * builder.scale(column) * perColumn[j];
            point[j] = moves.get(j) ? reference[j] + value : solution[column] > BranchAndBound.ZERO ? value : 0;
        }
        return point;
    }

    /** The columns that stand for flows in kg/s by pipe and for the units they feed, with zero for all others. */
    double[] columns(Map<Integer, Double> flows) {
        double[] columns = new double[builder.columnCount()];
        flows.forEach((pipe, flow) -> {
            if (!builder.isFixed(pipe)) {
                columns[pipe] = flow / builder.scale(pipe);
                if (structure.unitAfter(pipe) >= 0) {
                    columns[presence[structure.unitAfter(pipe)]] = 1;
                }
            }
        });
        return columns;
    }

    /** How far a solution of the tree breaks the limits; zero if it meets them. */
    double breach(double[] solution) {
        double breach = 0;
        for (Map.Entry<Integer, Double> penalty : penalties.entrySet()) {
            double excess = solution[penalty.getKey()];
            breach += excess > 1e-8 ? excess * penalty.getValue() / TARGET_PENALTY : 0;
        }
        return breach;
    }

    /** Whether a flow that nothing limits has run up to the stand-in for infinity. */
    boolean isRunaway(double[] solution) {
        return IntStream.range(0, reference.length).anyMatch(j -> builder.isFar(solution[columnOf[j]]));
    }
}
