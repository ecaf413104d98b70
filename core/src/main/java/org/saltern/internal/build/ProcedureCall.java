package org.saltern.internal.build;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.expr.Graph;
import org.saltern.internal.guard.PluginCalls;
import org.saltern.internal.plant.Plant;
import org.saltern.result.Profile;
import org.saltern.setting.Settings;
import org.saltern.unit.Calculation;
import org.saltern.unit.Procedure;
import org.saltern.unit.UnitDeclaration;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;
import org.saltern.water.WaterStream;

/** A {@link Procedure} as one block of a graph: it maps streams and settings to flat arrays and back. */
public final class ProcedureCall {
    /** What a procedure has to say of the final design, besides its outlets and results. */
    public record Remarks(List<String> warnings, Map<String, Profile<Double>> profiles) {}

    /** Flow, temperature and pressure come before the fractions. */
    private static final int STATE = 3;

    private final Plant.Unit unit;
    private final Procedure procedure;
    private final List<String> inletNames;
    private final List<String> outletNames;
    private final List<String> results;
    private final Map<String, Integer> resultPositions = new ConcurrentHashMap<>();
    private final Medium medium;
    private final int streamSize;
    /** The inlets, then the decisions.  */
    private final List<Expr> inputs = new ArrayList<>();

    private final List<Integer> decisions;

    ProcedureCall(
            Plant.Unit unit, Procedure procedure, List<String> results, List<StreamExpr> inlets, BuildContext context) {
        this.unit = unit;
        this.procedure = procedure;
        this.results = results;
        inletNames = Lists.transform(unit.declaration().inlets(), UnitDeclaration.Inlet::name);
        outletNames = Lists.transform(unit.declaration().outlets(), UnitDeclaration.Outlet::name);
        medium = context.medium();
        streamSize = STATE + medium.size();
        for (StreamExpr inlet : inlets) {
            inputs.addAll(List.of(inlet.flow(), inlet.temperature(), inlet.pressure()));
            IntStream.range(0, medium.size()).mapToObj(inlet::fraction).forEach(inputs::add);
        }
        decisions = unit.settings().decisions();
        decisions.forEach(decision -> inputs.add(context.decisions().apply(decision)));
    }

    /** Hands over the outlets and gives the results. */
    Map<String, Expr> addTo(Graph graph, BiConsumer<String, StreamExpr> outlets) {
        // On constant inputs it is still a block, so that a failure keeps its reason.
        List<Expr> outputs = inputs.stream().allMatch(Expr::isConstant)
                ? graph.call((none, out) -> evaluate(constantInputs(), out), List.of(), outputCount())
                : Expr.call(this::evaluate, inputs, outputCount());
        for (int port = 0; port < outletNames.size(); port++) {
            List<Expr> state = outputs.subList(port * streamSize, (port + 1) * streamSize);
            outlets.accept(
                    outletNames.get(port),
                    StreamExpr.of(medium, state.get(0), i -> state.get(STATE + i), state.get(1), state.get(2)));
        }
        Map<String, Expr> named = new LinkedHashMap<>();
        for (int i = 0; i < results.size(); i++) {
            named.put(results.get(i), outputs.get(outletNames.size() * streamSize + i));
        }
        return named;
    }

    public List<Expr> inputs() {
        return inputs;
    }

    /** Runs the procedure on the final values of its {@link #inputs()}. */
    public Remarks remarksAt(double[] inputValues) {
        Run run = run(inputValues, new double[outputCount()], true);
        return new Remarks(run.warnings, run.profiles);
    }

    private int outputCount() {
        return outletNames.size() * streamSize + results.size();
    }

    private double[] constantInputs() {
        return inputs.stream().mapToDouble(Expr::value).toArray();
    }

    private Optional<String> evaluate(double[] all, double[] outputs) {
        if (!Arrays.stream(all).allMatch(Double::isFinite)) {
            return Optional.of(unit.name() + ": its inlet is not a number");
        }
        Optional<String> failure = run(all, outputs, false).failure;
        if (failure.isEmpty() && !Arrays.stream(outputs).allMatch(Double::isFinite)) {
            failure = Optional.of("the procedure leaves an outlet or a result unset, or not a number");
        }
        return failure.map(reason -> unit.name() + ": " + reason);
    }

    private Run run(double[] inputValues, double[] outputs, boolean isFinal) {
        Arrays.fill(outputs, Double.NaN);
        Run run = new Run(inputValues, outputs, isFinal);
        PluginCalls.run(
                unit.type(),
                () -> "in the procedure of " + unit.name() + " ("
                        + unit.declaration().id() + ")",
                () -> procedure.run(run));
        return run;
    }

    private final class Run implements Calculation {
        private final double[] in;
        private final double[] out;
        private final boolean isFinal;
        private final Map<String, Profile<Double>> profiles = new LinkedHashMap<>();
        private final List<String> warnings = new ArrayList<>();
        private Optional<String> failure = Optional.empty();

        Run(double[] in, double[] out, boolean isFinal) {
            this.in = in;
            this.out = out;
            this.isFinal = isFinal;
        }

        @Override
        public Medium medium() {
            return medium;
        }

        @Override
        public Settings settings() {
            return new BoundSettings(
                    unit.settings(),
                    decision -> Expr.of(in[in.length - decisions.size() + decisions.indexOf(decision)]));
        }

        @Override
        public WaterStream inlet(String port) {
            int at = streamSize * position(inletNames, port);
            Map<String, Double> fractions = new LinkedHashMap<>();
            for (int i = 0; i < medium.size(); i++) {
                fractions.put(medium.species().get(i).name(), in[at + STATE + i]);
            }
            return new WaterStream(in[at], fractions, in[at + 1], in[at + 2]);
        }

        @Override
        public void outlet(String port, WaterStream stream) {
            int at = streamSize * position(outletNames, port);
            out[at] = stream.flowKgPerS();
            out[at + 1] = stream.temperatureK();
            out[at + 2] = stream.pressurePa();
            for (int i = 0; i < medium.size(); i++) {
                out[at + STATE + i] = stream.fraction(medium.species().get(i).name());
            }
        }

        @Override
        public void result(String name, double value) {
            out[out.length - results.size() + resultPositions.computeIfAbsent(name, key -> position(results, key))] =
                    value;
        }

        @Override
        public void profile(String name, Supplier<Profile<Double>> profile) {
            if (isFinal) {
                profiles.put(name, profile.get());
            }
        }

        @Override
        public void warn(String warning) {
            warnings.add(warning);
        }

        @Override
        public void fail(String reason) {
            failure = Optional.of(reason);
        }

        private int position(List<String> names, String name) {
            int position = names.indexOf(name);
            if (position < 0) {
                throw new IllegalArgumentException("'" + name + "' is not among the declared " + names);
            }
            return position;
        }
    }
}
