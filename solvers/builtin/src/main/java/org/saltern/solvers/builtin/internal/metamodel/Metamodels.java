package org.saltern.solvers.builtin.internal.metamodel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.result.MetamodelReport;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/**
 * A case with metamodels in place of the units that have one.
 *
 * @param reports one for each candidate unit
 */
record Metamodels(Problem problem, List<MetamodelReport> reports) {
    private static final int FEWEST_POINTS = 40;

    static Metamodels fit(Problem rigorous, RunOptions options, Tuning tuning) {
        Superstructure structure = rigorous.superstructure();
        List<UnitSamples> samples = new Sampler(rigorous, options, tuning).run();
        Map<Integer, UnitMetamodel> byUnit = new HashMap<>();
        List<MetamodelReport> reports = new ArrayList<>();
        for (int index = 0; index < samples.size(); index++) {
            Superstructure.Unit unit = structure.units().get(index);
            String name = structure.slots().get(unit.slot()).name();
            Optional<String> reason =
                    whyNotFitted(samples.get(index), options.cancellation().getAsBoolean());
            if (reason.isPresent()) {
                reports.add(new MetamodelReport(name, unit.type(), 0, 0, List.of(), List.of(), reason.get()));
            } else {
                Fitting fitting = new Fitting(samples.get(index));
                byUnit.put(index, fitting.metamodel());
                reports.add(fitting.report(name, unit.type()));
            }
        }
        Problem approximate = rigorous.withUnitsWrittenBy(draft -> {
            UnitMetamodel metamodel = byUnit.get(draft.index());
            if (metamodel == null) {
                draft.unitType().model(draft);
            } else {
                metamodel.write(draft);
            }
        });
        return new Metamodels(approximate, reports);
    }

    boolean replaceAnyUnit() {
        return reports.stream().anyMatch(report -> !report.outputs().isEmpty());
    }

    private static Optional<String> whyNotFitted(UnitSamples samples, boolean cancelled) {
        if (samples.isClosedForm()) {
            return Optional.of("closed form, so its own equations are cheap and were used");
        }
        if (cancelled) {
            return Optional.of("the run was cut short");
        }
        return samples.points().size() < FEWEST_POINTS
                ? Optional.of("too few distinct points near its limits, so its own model was used")
                : Optional.empty();
    }
}
