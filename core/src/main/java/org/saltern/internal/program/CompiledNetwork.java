package org.saltern.internal.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.expr.Tape;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Plant;
import org.saltern.result.Relation;
import org.saltern.solve.Design;
import org.saltern.solve.NetworkModel;

/** The network equations of a plant, compiled for a solver. */
public final class CompiledNetwork implements NetworkModel {
    private final Plant plant;
    private final List<Variable> variables;
    private final List<Constraint> constraints;
    private final Map<Integer, Integer> impliedOutputs = new HashMap<>();
    private final double[] fixedCharges;
    private final boolean linear;
    private final Tape tape;

    /** For a plant whose features are among {@link NetworkModel#FEATURES}. */
    public CompiledNetwork(Plant plant) {
        this.plant = plant;
        NetworkEquations network = new NetworkEquations(plant);
        Equations equations = network.equations;
        variables = equations.inputs.stream().map(network.meanings::get).toList();
        constraints = equations.rows.stream()
                .map(row -> new Constraint(row.purpose(), row.equality(), row.unit()))
                .toList();
        fixedCharges = IntStream.range(0, plant.structure().pipes().size())
                .mapToDouble(network::fixedCharge)
                .toArray();
        List<Expr> outputs = new ArrayList<>(List.of(network.sharedObjective));
        equations.rows.forEach(row -> outputs.add(row.value()));
        outputs.addAll(network.unitObjectives.values());
        linear = network.statement.appliedConstraints().size()
                        == plant.constraints().size()
                && network.decisions.isEmpty()
                && equations.graph.compile(equations.inputs, outputs).isAffine();
        for (int variable = 0; variable < variables.size(); variable++) {
            Expr value = network.implied.get(equations.inputs.get(variable));
            if (value != null) {
                impliedOutputs.put(variable, outputs.size());
                outputs.add(value);
            }
        }
        tape = equations.graph.compile(equations.inputs, outputs);
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return constraints;
    }

    @Override
    public Tape tape() {
        return tape;
    }

    @Override
    public double fixedCharge(int pipe) {
        return fixedCharges[pipe];
    }

    @Override
    public double leastFlow(int pipe) {
        return plant.pipeRules().get(pipe).price().leastKgPerS();
    }

    @Override
    public double typicalFlowKgPerS() {
        return plant.typicalFlowKgPerS();
    }

    @Override
    public boolean isLinear() {
        return linear;
    }

    @Override
    public boolean wantsSolutes() {
        return plant.sinks().stream()
                .flatMap(sink -> sink.quality().stream())
                .anyMatch(limit -> limit.relation() != Relation.AT_MOST);
    }

    @Override
    public OptionalDouble implied(int variable, Evaluator at) {
        Integer output = impliedOutputs.get(variable);
        return output == null ? OptionalDouble.empty() : OptionalDouble.of(at.output(output));
    }

    @Override
    public Design design(double[] point, double[] values) {
        double[] decided = values.clone();
        for (int j = 0; j < point.length; j++) {
            if (variables.get(j).kind() == Kind.DECISION) {
                decided[variables.get(j).owner()] = point[j];
            }
        }
        return PipeFlowEquations.design(plant, point, decided);
    }
}
