package org.saltern.internal.build;

import java.util.Collection;
import java.util.function.Consumer;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.Plant;
import org.saltern.quantity.Measure;
import org.saltern.result.Relation;
import org.saltern.water.StreamExpr;

/**
 * The pump and the turbine of one pipe, in W. Duties are hydraulic, and powers electric. */
public record PipeWork(Expr pumpDuty, Expr pumpPower, Expr turbineDuty, Expr recoveredPower) {
    private static final Measure BAR = Measure.of("bar");
    private static final PipeWork NONE = new PipeWork(Expr.ZERO, Expr.ZERO, Expr.ZERO, Expr.ZERO);

    static PipeWork of(Plant plant, int pipe, StreamExpr stream, Expr arrivalPressure, Consumer<Limit> limits) {
        Expr rise = arrivalPressure.minus(stream.pressure());
        if (rise.equals(Expr.ZERO)) {
            return NONE;
        }
        Plant.PipeRule rule = plant.pipeRules().get(pipe);
        Expr pumped = rise.max(0);
        Expr recovered = Expr.ZERO;
        if (rule.drop() == Plant.Drop.TURBINE) {
            // Raised a little, so that a drop equal to the least one gets a valve whatever the round-off.
            double least = rule.leastDropPa() * (1 + 1e-9);
            recovered = least == 0 ? rise.negate().max(0) : rise.ifBelow(-least, rise.negate(), Expr.ZERO);
        } else if (rule.drop() == Plant.Drop.FORBIDDEN) {
            String owner = plant.pipeName(pipe);
            String name = "pressure at the end (no drop allowed)";
            limits.accept(new Limit(owner, name, Relation.AT_LEAST, arrivalPressure, stream.pressure(), BAR, false));
            pumped = rise;
        }
        Expr pumpDuty = stream.volumeFlow().times(pumped);
        Expr turbineDuty = stream.volumeFlow().times(recovered);
        return new PipeWork(
                pumpDuty,
                pumpDuty.over(rule.pumpEfficiency()),
                turbineDuty,
                turbineDuty.times(rule.turbineEfficiency()));
    }

    static void publish(Collection<PipeWork> pipes, CostBook costBook) {
        Expr pumped = Expr.ZERO;
        Expr recovered = Expr.ZERO;
        for (PipeWork work : pipes) {
            pumped = pumped.plus(work.pumpPower());
            recovered = recovered.plus(work.recoveredPower());
        }
        if (!pumped.equals(Expr.ZERO)) {
            costBook.publish(CostBook.PIPES, "pumping", Tag.PUMP_POWER, pumped);
        }
        if (!recovered.equals(Expr.ZERO)) {
            costBook.publish(CostBook.PIPES, "energy recovery", Tag.RECOVERED_POWER, recovered);
        }
    }
}
