package org.saltern.membranes.internal.spiral;

import java.util.function.Function;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.spiral.ElementLaw.State;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * The solution-diffusion balance that fixes the flux of an element under either law: the flux is that of pure water at
 * the mean pressure, less what osmosis holds back.
 *
 * @param water the permeability A, in kg/(m2 s Pa)
 * @param salt the permeability B, in kg/(m2 s)
 */
public record FluxBalance(Expr areaM2, Expr water, Expr salt) {
    /** An element that would take more than this of its feed, or of a solute, is running dry. */
    public static final double MOST_RECOVERY = 0.95;
    /** Keeps a root where friction has used up all the pressure. */
    public static final double LEAST_PRESSURE_PA = 1;

    Expr recovery(Expr fluxKgPerM2S, StreamExpr inflow) {
        return fluxKgPerM2S.times(areaM2).over(inflow.flow()).min(MOST_RECOVERY);
    }

    /**
     * Below the osmotic pressure the root is a trickle of salty permeate.
     *
     * @param bulkOsmoticFlux A times the inflow's osmotic pressure
     * @param atFlux the element at a trial flux
     * @param heldBack the flux that osmosis holds back in that state
     */
    State solve(
            UnitModel unit,
            Expr acrossPa,
            Expr bulkOsmoticFlux,
            Function<Expr, State> atFlux,
            Function<State, Expr> heldBack) {
        Expr pureWaterFlux = water.times(acrossPa.max(LEAST_PRESSURE_PA));
        // Polarisation takes about a quarter of the flux that the bulk would give.
        Expr start = pureWaterFlux.minus(bulkOsmoticFlux).times(0.75).max(salt);
        return atFlux.apply(unit.root("flux", Expr.ZERO, pureWaterFlux.times(2), start, trial -> {
            State state = atFlux.apply(trial);
            Expr meanPa = acrossPa.minus(state.dropPa().over(2)).max(LEAST_PRESSURE_PA);
            return trial.plus(heldBack.apply(state)).minus(water.times(meanPa));
        }));
    }
}
