package org.saltern.membranes.internal.spiral;

import static org.saltern.water.Constants.ATMOSPHERE_PA;
import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.List;
import java.util.Optional;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.spiral.DataSheet.TestPoint;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The permeabilities at 25 C with which {@link RatedElement} gives a test point back. A test fixes the flux and the
 * passage, so the fit is in closed form. It uses the case's fluid, as the element then does.
 *
 * @param drivingPa the net driving pressure of the test; the fit means nothing unless it is positive
 * @param water in kg/(m2 s Pa)
 * @param salt to the test salt, in m/s
 * @param boron in m/s
 */
record ElementFit(Expr drivingPa, Expr water, Expr salt, Optional<Expr> boron) {

    static ElementFit of(DataSheet sheet, TestPoint test, Fluid fluid) {
        StreamExpr feed = testWater(test, fluid);
        double passage = 1 - test.rejection();
        Expr permeateFlow = feed.withFractions(i -> feed.fraction(i).times(passage))
                .density()
                .times(test.permeateM3PerS());
        Expr feedFlow = feed.density().times(test.permeateM3PerS() / test.recovery());
        Expr meanFlow = feedFlow.minus(permeateFlow.over(2));
        Expr flux = permeateFlow.over(sheet.areaM2());
        SpacerChannel channel = new SpacerChannel(sheet, feed);
        Optional<Expr> polarisation = Optional.of(channel.polarisation(flux, meanFlow));
        ElementLaw.State state = new ElementLaw.State(
                flux, permeateFlow.over(feedFlow), channel.dropPa(meanFlow), any -> Expr.of(passage), polarisation);
        Expr drivingPa = Expr.of(test.pressurePa())
                .minus(state.dropPa().over(2))
                .minus(RatedElement.osmoticDifferencePa(new LocalOsmoticLaw(feed), state));
        return new ElementFit(
                drivingPa,
                flux.over(drivingPa),
                RatedElement.permeability(state, passage).over(feed.density()),
                test.boronRejection().stream()
                        .mapToObj(rejection ->
                                RatedElement.permeability(state, 1 - rejection).over(feed.density()))
                        .findFirst());
    }

    private static StreamExpr testWater(TestPoint test, Fluid fluid) {
        List<Species> ions = List.of(Species.builtIn(test.salt().cation), Species.builtIn(test.salt().anion));
        double kgPerMol = ions.stream()
                .mapToDouble(ion -> ion.molarMassKgPerMol().orElseThrow())
                .sum();
        return StreamExpr.of(
                new Medium(fluid, ions),
                Expr.ONE,
                i -> Expr.of(
                        test.saltFraction() * ions.get(i).molarMassKgPerMol().orElseThrow() / kgPerMol),
                Expr.of(STANDARD_TEMPERATURE_K),
                Expr.of(ATMOSPHERE_PA));
    }
}
