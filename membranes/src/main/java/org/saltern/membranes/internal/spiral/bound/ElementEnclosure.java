package org.saltern.membranes.internal.spiral.bound;

import static org.saltern.membranes.internal.spiral.FluxBalance.LEAST_PRESSURE_PA;
import static org.saltern.membranes.internal.spiral.FluxBalance.MOST_RECOVERY;

import java.util.Optional;

/**
 * Encloses the element of {@code ro-spiral}. With H = (1 - J S/F) exp(-J/k) + B/J, its flux is the root of {@code g(J) =
 * J + (A osmotic - B) C/H - A (p - dP/2)}. All is in SI, and p is the pressure above the permeate's.
 *
 * @param film times the mean flow to the power 0.75, the mass-transfer coefficient k
 * @param friction times the mean flow to the power 1.7, the pressure drop dP
 * @param osmoticPa for a mass fraction of 1
 */
record ElementEnclosure(
        double areaM2,
        double waterPermeability,
        double saltPermeability,
        double film,
        double friction,
        double osmoticPa) {
    /** The monotonic enclosure is worth its two roots only if the linear one is this uncertain. */
    private static final double LOOSE = 0.15;

    /**
     * What reaches an element, for each kg that enters the vessel.
     *
     * @param perKg the vessels for each kg/s of their feed
     * @param vesselFlow the inverse of that
     * @param share the flow
     * @param salt the salt in that flow
     * @param salinity their ratio
     */
    record Inflow(
            AffineForm perKg,
            AffineForm vesselFlow,
            AffineForm share,
            AffineForm salt,
            AffineForm salinity,
            AffineForm pressurePa) {}

    /** The residual without friction at a flux, and its slopes. */
    private record Point(double flux, double residual, double byFlux, double byFlow, double bySalinity) {}

    /** What multiplies C/H in the residual. The enclosures need it to be positive. */
    double osmoticWeight() {
        return waterPermeability * osmoticPa - saltPermeability;
    }

    /** The most that friction takes from the slope of the residual, up to this flow. */
    double frictionSlope(double kgPerS) {
        return waterPermeability * friction * 1.7 * Math.pow(kgPerS, 0.7) * areaM2 / 4;
    }

    AffineForm dropPa(AffineForm meanFlow) {
        return meanFlow.pow(1.7).times(friction);
    }

    /** The salt flux B C/H, from the balance that the flux meets. */
    AffineForm saltFlux(Inflow in, AffineForm flux, AffineForm dropPa) {
        AffineForm meanPa = in.pressurePa.plus(-0.5, dropPa);
        AffineForm modelledPa =
                meanPa.lo < LEAST_PRESSURE_PA ? meanPa.plus(AffineForm.between(0, LEAST_PRESSURE_PA)) : meanPa;
        return modelledPa
                .times(waterPermeability)
                .minus(flux)
                .times(saltPermeability / osmoticWeight())
                .within(0, flux.hi * in.salinity.hi);
    }

    AffineForm flux(Inflow in) {
        AffineForm flow = in.share.times(in.vesselFlow);
        if (flow.isEmpty()) {
            return flow;
        }
        Optional<AffineForm> linear = aroundTrial(in, flow);
        if (linear.isPresent()
                && linear.get().lo > 0
                && linear.get().error < LOOSE * linear.get().interval().width()) {
            return linear.get();
        }
        // At a given mean pressure the flux rises with that and with the flow, and falls with the salinity.
        double leastMean = Math.max(
                flow.lo * (1 - MOST_RECOVERY / 2),
                flow.lo - areaM2 * waterPermeability * (in.pressurePa.hi + LEAST_PRESSURE_PA) / 2);
        double leastPa = in.pressurePa.lo - friction * Math.pow(flow.hi, 1.7) / 2;
        double mostPa = in.pressurePa.hi - friction * Math.pow(leastMean, 1.7) / 2;
        Point low = root(flow.lo, in.salinity.hi, Math.max(LEAST_PRESSURE_PA, leastPa));
        Point high = root(flow.hi, in.salinity.lo, Math.max(LEAST_PRESSURE_PA, mostPa));
        // The slope is at least 1, so a root is no further away than the residual. The rest is for round-off.
        double pad = 1e-12 * waterPermeability * in.pressurePa.hi;
        double least = Math.max(0, low.flux - Math.abs(low.residual) - pad);
        double most = high.flux + Math.abs(high.residual) + pad;
        return linear.map(form -> form.within(least, most)).orElseGet(() -> AffineForm.between(least, most));
    }

    /** Any trial flux is within its residual, over the least slope, of the root. */
    private Optional<AffineForm> aroundTrial(Inflow in, AffineForm flow) {
        AffineForm trial = trial(in, flow);
        if (!(trial.lo > 0 && trial.hi * areaM2 <= MOST_RECOVERY * flow.lo)) {
            return Optional.empty();
        }
        AffineForm permeate = trial.times(in.perKg).times(areaM2);
        AffineForm meanFlow = flow.plus(-areaM2 / 2, trial);
        AffineForm bulkOverWall =
                trial.times(meanFlow.pow(-0.75)).times(-1 / film).exp();
        AffineForm left = in.share.minus(permeate).within(in.share.lo * (1 - MOST_RECOVERY), 1);
        AffineForm shareTimesH = left.times(bulkOverWall).plus(saltPermeability, in.share.times(trial.inverse()));
        AffineForm meanPa = in.pressurePa.plus(-0.5, dropPa(meanFlow));
        AffineForm residual =
                trial.plus(-waterPermeability, meanPa).plus(osmoticWeight(), in.salt.times(shareTimesH.inverse()));
        // By Cauchy and Schwarz, the slope of 1/H is at least 1/(B + 1/(S/F + 1/k)).
        double polarising = areaM2 / flow.hi + 1 / (film * Math.pow(flow.hi, 0.75));
        double leastSlope =
                1 - frictionSlope(flow.hi) + osmoticWeight() * in.salinity.lo / (saltPermeability + 1 / polarising);
        double lifted = meanPa.lo < LEAST_PRESSURE_PA ? waterPermeability * LEAST_PRESSURE_PA : 0;
        return Optional.of(trial.plus(AffineForm.between(
                Math.min(0, -residual.hi) / leastSlope, Math.max(0, lifted - residual.lo) / leastSlope)));
    }

    /** The tangent of the flux at the centre. Its accuracy bears on tightness only. */
    private AffineForm trial(Inflow in, AffineForm flow) {
        double kgPerS = flow.interval().clamp(flow.centre);
        double salinity = in.salinity.interval().clamp(in.salinity.centre);
        double pressurePa = in.pressurePa.centre;
        double dropPa = friction * Math.pow(kgPerS, 1.7);
        Point near = root(kgPerS, salinity, Math.max(LEAST_PRESSURE_PA, pressurePa - dropPa / 2));
        double meanFlow = Math.max(kgPerS - near.flux * areaM2 / 2, kgPerS / 2);
        double meanDropPa = friction * Math.pow(meanFlow, 1.7);
        double dropByFlow = waterPermeability * 0.85 * meanDropPa / meanFlow;
        double slope = near.byFlux - dropByFlow * areaM2 / 2;
        return AffineForm.linear(
                near.flux - (near.residual + waterPermeability * (meanDropPa - dropPa) / 2) / slope,
                -(near.byFlow + dropByFlow) / slope,
                flow,
                -near.bySalinity / slope,
                in.salinity,
                waterPermeability / slope,
                in.pressurePa);
    }

    /**
     * Newton's method within a bracket, at a given mean pressure. Threads share this object, so a {@code ScalarNewton}
     * would be made for each call, which adds 1.6 % to all that the proof of {@code ro-2-stage} allocates.
     */
    private Point root(double kgPerS, double salinity, double meanPa) {
        double below = 0;
        double above = waterPermeability * meanPa;
        double osmotic = osmoticWeight() * salinity;
        // The start solves the balance with exp(J/k)/(1 - J S/F) taken as linear.
        double stiffness = 1 + osmotic * (areaM2 / kgPerS + 1 / (film * Math.sqrt(kgPerS * Math.sqrt(kgPerS))));
        double net = above - osmotic;
        double flux = (net + Math.sqrt(net * net + 4 * stiffness * saltPermeability * above)) / (2 * stiffness);
        Point point = at(flux, kgPerS, salinity, meanPa);
        for (int step = 0; step < 40 && Math.abs(point.residual) > 1e-7 * flux; step++) {
            if (point.residual > 0) {
                above = flux;
            } else {
                below = flux;
            }
            double next = flux - point.residual / point.byFlux;
            flux = next > below && next < above ? next : (below + above) / 2;
            point = at(flux, kgPerS, salinity, meanPa);
        }
        return point;
    }

    private Point at(double flux, double kgPerS, double salinity, double meanPa) {
        double recovery = Math.min(MOST_RECOVERY, flux * areaM2 / kgPerS);
        double meanFlow = kgPerS * (1 - recovery / 2);
        double transfer = film * Math.sqrt(meanFlow * Math.sqrt(meanFlow));
        double bulkOverWall = Math.exp(-flux / transfer);
        double kept = (1 - recovery) * bulkOverWall;
        double h = kept + saltPermeability / flux;
        double hByMeanFlow = kept * 0.75 * flux / (transfer * meanFlow);
        double hByFlux = -bulkOverWall * areaM2 / kgPerS
                - kept / transfer
                - hByMeanFlow * areaM2 / 2
                - saltPermeability / (flux * flux);
        double osmotic = osmoticWeight() * salinity / h;
        return new Point(
                flux,
                flux + osmotic - waterPermeability * meanPa,
                1 - osmotic / h * hByFlux,
                -osmotic / h * (bulkOverWall * recovery / kgPerS + hByMeanFlow),
                osmoticWeight() / h);
    }
}
