package org.saltern.internal.build;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Limit;
import org.saltern.internal.plant.PipePrice;
import org.saltern.internal.plant.Plant;
import org.saltern.quantity.Quantity;
import org.saltern.result.Relation;
import org.saltern.water.StreamExpr;

/**
 * All that a case says besides its units and balances: the limits and prices of sources, sinks and pipes, the cost models,
 * the constraints and the objective. Every formulation is given them from here, so none can lack one.
 */
public final class PlantStatement {
    private final Plant plant;
    private final BuildContext context;
    private final CostBook costs;
    private final PlantTerms terms;
    private final Map<Integer, PipeWork> pipeWork = new LinkedHashMap<>();
    private final List<ModelRecord> costModels = new ArrayList<>();
    private final List<Constraint> appliedConstraints = new ArrayList<>();

    public PlantStatement(Plant plant, BuildContext context, PlantTerms terms) {
        this.plant = plant;
        this.context = context;
        this.terms = terms;
        costs = context.costBook();
    }

    public void addSource(Plant.Source source, StreamExpr drawn) {
        boolean intake = source.role().equals(Plant.Source.INTAKE);
        if (intake) {
            costs.publish(source.name(), "intake", Tag.INTAKE, drawn.volumeFlow());
        } else if (source.standsInForIntake()) {
            costs.countAsIntake(drawn.volumeFlow());
        }
        source.price().ifPresent(price -> charge(source.name(), intake ? Tag.INTAKE.name() : "", drawn, price));
    }

    /** Once every pipe into the sink is known. */
    public void addSink(int index) {
        Plant.Sink sink = plant.sinks().get(index);
        Optional<PlantTerms.Inflow> inflow = terms.inflow(index);
        SinkLimits.of(sink, inflow).forEach(limit -> terms.impose(limit, Expr.ONE));
        inflow.map(PlantTerms.Inflow::mixed).ifPresent(stream -> {
            if (!sink.role().equals(Plant.Sink.REUSE)) {
                Tag tag = sink.role().equals(Plant.Sink.PRODUCT) ? Tag.PRODUCT : Tag.DISCHARGE;
                costs.publish(sink.name(), sink.role(), tag, stream.volumeFlow());
            }
            sink.price().ifPresent(price -> charge(sink.name(), sink.role(), stream, price));
        });
    }

    private void charge(String owner, String tag, StreamExpr stream, Quantity price) {
        Expr rate = SinkLimits.amount(stream, price.unit()).times(Math.abs(price.si()));
        Ledger ledger = costs.ledger(owner, tag);
        if (price.si() < 0) {
            ledger.revenue("water", rate);
        } else {
            ledger.operating("water", rate);
        }
    }

    /** Writes the rest, after the sources, units and sinks, and gives the objective in the unit of the plant's goal. */
    public Expr finish() {
        SortedMap<Integer, StreamExpr> pipes = terms.pipes();
        addPipes(pipes);
        for (Plant.Pricing pricing : plant.costing().models()) {
            costModels.add(new CostModelBuilder(pricing, costs, pipeWork.values(), context.decisions()).written());
        }
        for (Constraint constraint : plant.constraints()) {
            if (new ConstraintTerms(terms, pipes, costs).impose(constraint)) {
                appliedConstraints.add(constraint);
            }
        }
        if (plant.objective().goal() == Plant.Goal.COST_PER_MASS) {
            demandSolids(plant.objective().products());
        }
        return objective(costs);
    }

    /** What the lines of a cost book add to the objective. */
    public Expr objective(CostBook book) {
        return book.objective(
                plant.objective(), () -> terms.delivered(plant.objective().sink()));
    }

    private void addPipes(SortedMap<Integer, StreamExpr> pipes) {
        PipePrice.Bill bill = new PipePrice.Bill();
        pipes.forEach((pipe, stream) -> {
            Expr arrival = terms.arrivalPressure(pipe);
            pipeWork.put(
                    pipe, PipeWork.of(plant, pipe, stream, arrival, limit -> terms.impose(limit, terms.inUse(pipe))));
            PipePrice price = plant.pipeRules().get(pipe).price();
            Expr built = price.hasFixedPart() || price.leastKgPerS() > 0 ? terms.built(pipe) : Expr.ZERO;
            if (!price.isFree()) {
                bill.addFixed(price, built).addVariable(price, stream);
            }
            Expr least = built.times(price.leastKgPerS());
            if (!least.equals(Expr.ZERO)) {
                String name = plant.pipeName(pipe);
                terms.impose(
                        new Limit(name, "flow", Relation.AT_LEAST, stream.flow(), least, price.leastShownIn(), false),
                        Expr.ONE);
            }
        });
        bill.post(costs.ledger(CostBook.PIPES, ""));
        PipeWork.publish(pipeWork.values(), costs);
    }

    private void demandSolids(List<String> solids) {
        Expr least = Expr.of(CostBook.LEAST_SOLID_KG_PER_S);
        String name = String.join(" + ", solids);
        terms.impose(
                new Limit("objective", name, Relation.AT_LEAST, costs.made(solids), least, Tag.SALT.shownIn(), false),
                Expr.ONE);
    }

    /** By pipe. */
    public Map<Integer, PipeWork> pipeWork() {
        return pipeWork;
    }

    public List<ModelRecord> costModels() {
        return costModels;
    }

    /** Those whose every term the formulation has. */
    public List<Constraint> appliedConstraints() {
        return appliedConstraints;
    }
}
