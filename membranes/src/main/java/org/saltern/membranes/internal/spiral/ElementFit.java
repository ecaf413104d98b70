package org.saltern.membranes.internal.spiral;

import static org.saltern.water.Constants.ATMOSPHERE_PA;
import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.spiral.DataSheet.TestPoint;
import org.saltern.unit.UnitModel;
import org.saltern.water.Fluid;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * The permeabilities of a new element at 25 C and pH 8: those that its sheet gives, or those with which {@link
 * RatedElement} gives its test point back. A test fixes the flux and the passage, so the fit is in closed form. It uses
 * the case's fluid, as the element then does.
 *
 * @param water in kg/(m2 s Pa)
 * @param salt to NaCl, in m/s
 * @param boron in m/s
 */
record ElementFit(Expr water, Expr salt, Optional<Expr> boron, Expr testSalinity) {
    static final double WATER_KG_PER_M3 = 997;

    /** @param relative by species, the permeability over that of NaCl */
    static ElementFit of(UnitModel unit, DataSheet sheet, Map<String, Expr> relative) {
        if (sheet.rating() instanceof DataSheet.Permeabilities given) {
            Expr water = Expr.of(given.water() * WATER_KG_PER_M3);
            return new ElementFit(water, Expr.of(given.salt()), Optional.empty(), Expr.ZERO);
        }
        TestPoint test = (TestPoint) sheet.rating();
        StreamExpr feed = testWater(test, unit.medium().fluid());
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
        if (drivingPa.isConstant() && !(drivingPa.value() > 0)) {
            throw unit.settings()
                    .refuse(
                            DataSheet.SETTING,
                            "the test's pressure does not overcome the osmotic pressure and friction at its salinity,"
                                    + " recovery and flow; check these, the area and their units");
        }
        DoubleFunction<Expr> permeability =
                passed -> RatedElement.permeability(state, passed).over(feed.density());
        // The two ions of a salt pass together, at the geometric mean of their permeabilities.
        Expr ofTestSalt = Objects.requireNonNull(relative.get(test.salt().cation()))
                .times(Objects.requireNonNull(relative.get(test.salt().anion())))
                .sqrt();
        return new ElementFit(
                flux.over(drivingPa),
                permeability.apply(passage).over(ofTestSalt),
                test.boronRejection().map(rejection -> permeability.apply(1 - rejection)),
                Expr.of(test.saltFraction()));
    }

    private static StreamExpr testWater(TestPoint test, Fluid fluid) {
        List<Species> ions = List.of(
                Species.builtIn(test.salt().cation()),
                Species.builtIn(test.salt().anion()));
        double kgPerMol = ions.stream()
                .mapToDouble(ion -> ion.molarMassKgPerMol().orElseThrow())
                .sum();
        IntFunction<Expr> fraction = i ->
                Expr.of(test.saltFraction() * ions.get(i).molarMassKgPerMol().orElseThrow() / kgPerMol);
        Medium medium = new Medium(fluid, ions);
        return StreamExpr.of(medium, Expr.ONE, fraction, Expr.of(STANDARD_TEMPERATURE_K), Expr.of(ATMOSPHERE_PA));
    }
}
