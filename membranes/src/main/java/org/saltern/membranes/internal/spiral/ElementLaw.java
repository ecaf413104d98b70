package org.saltern.membranes.internal.spiral;

import java.util.Optional;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.water.StreamExpr;

/** One kind of spiral-wound element, as {@link Vessel} marches over it and {@link RoSpiral} reports it. */
interface ElementLaw {
    /**
     * An element at one flux, of water and solutes together.
     *
     * @param recovery permeate over inflow, by mass
     * @param passage by species, the permeate's concentration over the inflow's
     * @param polarisation the wall's concentration over the bulk's, if the law reports it
     */
    record State(
            Expr fluxKgPerM2S, Expr recovery, Expr dropPa, IntFunction<Expr> passage, Optional<Expr> polarisation) {}

    Expr areaM2();

    VesselLimits limits();

    /**
     * Finds the flux of one element.
     *
     * @param inflow with a positive flow
     * @param acrossPa its pressure above the permeate's
     */
    State solve(StreamExpr inflow, Expr acrossPa);

    /** The osmotic pressure that this law works against. */
    Expr osmoticPa(StreamExpr water);

    /** A feed pressure for a search to start from. */
    Expr usualPressurePa(Expr feedOsmoticPa);

    /** Warns where the feed is outside the range that the law holds for. */
    void warnOutsideRange(StreamExpr feed);
}
