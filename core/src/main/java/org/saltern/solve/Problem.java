package org.saltern.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.saltern.expr.Evaluator;
import org.saltern.expr.Expr;
import org.saltern.lp.LpSolver;
import org.saltern.proof.CaseView;
import org.saltern.proof.Formulations;
import org.saltern.quantity.Measure;

/**
 * A valid case, as a solver sees it. Safe to use from several threads.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Problem {
    /** The candidate units and pipes, and the decisions. */
    Superstructure superstructure();

    /** The unit in which models give the objective. */
    Measure objectiveUnit();

    /** Whether a unit of the case is a procedure, whose every evaluation and slope runs a solver of its own. */
    boolean hasProcedures();

    /** The model for the open pipes and structural values of a design whose layout is complete. */
    default Model model(Design design) {
        return model(design, List::of);
    }

    /**
     * The same, with further expressions as the last outputs of its tape.
     *
     * @param watched asked once the units are written, so that it can give what {@link #withUnitsWrittenBy} saw
     */
    Model model(Design design, Supplier<List<Expr>> watched);

    /**
     * The same case with each unit's model left to the writer, which may wrap or replace it. The writer runs on the
     * thread that asks for a model, and may see a unit twice for one model; the second time counts.
     */
    Problem withUnitsWrittenBy(Consumer<UnitDraft> writer);

    /** The same plant, with slots that differ only by name numbered in the order of the flow. */
    Design canonical(Design design);

    /**
     * The whole superstructure as one model. There is one for a water network: a case at one pressure and temperature,
     * under a fluid whose solutes ride on the flow, with no plant cost model, procedure or structural decision.
     */
    Optional<NetworkModel> network();

    /** The settings, limits and prices of the case. */
    CaseView view();

    /** The case as equations, for a proof or an export. */
    Formulations formulations();

    /** The objective of a design, if it meets every limit. Counts are taken as they are. */
    default OptionalDouble objective(Design design) {
        if (!superstructure().isComplete(design.openPipes())) {
            return OptionalDouble.empty();
        }
        Model model = model(design);
        Evaluator at = model.tape().evaluator();
        return at.evaluate(model.point(design))
                        && IntStream.range(0, model.constraints().size()).allMatch(i -> model.breach(i, at) <= 1e-6)
                ? OptionalDouble.of(at.output(Model.OBJECTIVE))
                : OptionalDouble.empty();
    }

    /**
     * The objective of a design with whole counts, if it passes the check that ends a run: written as a case, read again
     * and simulated from a cold start. That costs far more than {@link #objective}, so ask it of a design that is about to
     * be returned, and take the next best if it fails.
     */
    @API(status = API.Status.EXPERIMENTAL)
    default OptionalDouble checkedObjective(Design design) {
        return objective(design);
    }

    /** The back end for linear programs that this run is to use. */
    LpSolver lpSolver();
}
