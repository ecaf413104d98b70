package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.saltern.expr.Expr;
import org.saltern.result.MetamodelReport;

/** Fits every form to every implicit output of one unit. The points held out serve the report and nothing else. */
final class Fitting {
    private static final int HELD_OUT_EVERY = 5;
    /** An output that only some structures have may be too rare to fit. It then keeps the unit's own expression. */
    private static final int FEWEST_POINTS = 20;
    /** A later, richer form has to be better by more than this. */
    private static final double ROUND_OFF = 1e-9;

    private final UnitSamples samples;
    private final List<Point> fitted = new ArrayList<>();
    private final List<Point> heldOut = new ArrayList<>();
    private final Map<String, List<Formula>> tried = new LinkedHashMap<>();
    private final UnitMetamodel metamodel;

    Fitting(UnitSamples samples) {
        this.samples = samples;
        List<Point> points = samples.points();
        for (int i = 0; i < points.size(); i++) {
            ((i + 1) % HELD_OUT_EVERY == 0 ? heldOut : fitted).add(points.get(i));
        }
        List<Axis> axes = Axis.of(fitted);
        List<Basis> bases = Basis.candidates(axes, fitted.size());
        List<LeastSquares> onAll = factorised(bases, fitted);
        Map<String, Formula> best = new LinkedHashMap<>();
        for (String output : samples.implicit()) {
            List<Point> own = having(output, fitted);
            if (own.size() >= FEWEST_POINTS && !having(output, heldOut).isEmpty()) {
                List<Formula> formulas =
                        formulas(output, own, own.size() == fitted.size() ? onAll : factorised(bases, own));
                tried.put(output, formulas);
                Formula kept = formulas.get(0);
                for (Formula next : formulas) {
                    kept = next.misfit() < kept.misfit() - ROUND_OFF ? next : kept;
                }
                best.put(output, kept);
            }
        }
        metamodel =
                new UnitMetamodel(samples.ports(), axes, best, Balance.kept(samples.ports(), fitted, best.keySet()));
    }

    UnitMetamodel metamodel() {
        return metamodel;
    }

    MetamodelReport report(String unit, String type) {
        List<String> names = samples.inputNames();
        List<MetamodelReport.Input> inputs = metamodel.axes().stream()
                .map(axis -> new MetamodelReport.Input(names.get(axis.input()), axis.min(), axis.max()))
                .toList();
        List<Check> checks = heldOut.stream().map(this::check).toList();
        List<MetamodelReport.Output> outputs = new ArrayList<>();
        metamodel.formulas().forEach((output, used) -> outputs.add(report(output, used, checks)));
        return new MetamodelReport(unit, type, fitted.size(), heldOut.size(), inputs, outputs, "");
    }

    /** A point held out, and what the search would have been given there. */
    private record Check(Point point, Site site, Map<String, Expr> estimates) {}

    private Check check(Point point) {
        Site site = new Site(samples.ports(), point.inputs());
        return new Check(point, site, metamodel.estimates(site, point.outputs()));
    }

    private MetamodelReport.Output report(String output, Formula used, List<Check> allChecks) {
        List<Check> checks =
                allChecks.stream().filter(check -> check.point().has(output)).toList();
        double[] values = each(checks, check -> check.point().output(output));
        boolean balanced = metamodel.balances().stream()
                .anyMatch(balance -> balance.output().equals(output));
        double[] given =
                each(checks, check -> Ports.named(check.estimates(), output).value());
        List<MetamodelReport.Trial> trials = new ArrayList<>();
        for (Formula formula : tried.getOrDefault(output, List.of())) {
            double[] estimates = each(checks, check -> formula.at(check.site()).value());
            trials.add(Errors.trial(formula.name(), estimates, values));
        }
        return new MetamodelReport.Output(
                output, Errors.trial(balanced ? "balance" : used.name(), given, values), trials);
    }

    private List<Formula> formulas(String output, List<Point> points, List<LeastSquares> systems) {
        double[] values = each(points, point -> point.output(output));
        double[] inflows =
                each(points, point -> samples.ports().inflow(point.inputs()).value());
        List<Formula> formulas = new ArrayList<>();
        for (LeastSquares squares : systems) {
            for (Response response : Response.candidates(squares.basis, values, inflows)) {
                formulas.add(Formula.fit(squares, response, values, inflows));
            }
        }
        return formulas;
    }

    private static List<LeastSquares> factorised(List<Basis> bases, List<Point> points) {
        return bases.stream().map(basis -> new LeastSquares(basis, points)).toList();
    }

    private static List<Point> having(String output, List<Point> points) {
        return points.stream().filter(point -> point.has(output)).toList();
    }

    private static <T> double[] each(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).toArray();
    }
}
