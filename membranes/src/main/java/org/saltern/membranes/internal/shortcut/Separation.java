package org.saltern.membranes.internal.shortcut;

import static org.saltern.setting.Provenance.assumed;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Medium;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * A feed divided by a membrane of known recovery and passages (hybrid RO/NF/salt thesis, eqs 4-11), with the osmotic
 * pressure of each stream.
 */
record Separation(
        StreamExpr permeate, StreamExpr brine, Expr feedOsmoticPa, Expr permeateOsmoticPa, Expr brineOsmoticPa) {

    static final Setting NEUTRAL_PERMEATE = Setting.flag(
                    "neutral_permeate", "Chloride passes as far as it takes to balance the permeate's charge")
            .byDefault(true, assumed("independent passages leave the permeate charged"));

    /**
     * @param passage by species, the permeate's concentration over the feed's, from 0 to 1
     */
    static Separation of(
            UnitModel unit, StreamExpr feed, Expr recovery, Expr pressureDropPa, IntFunction<Expr> passage) {
        Settings settings = unit.settings();
        Medium medium = unit.medium();
        // Lumped salt hides the ions that the charge balance would need.
        boolean balancesCharge = settings.flag(NEUTRAL_PERMEATE) && medium.indexOf(Species.TDS) < 0;
        int chloride = balancesCharge ? medium.indexOf("Cl") : -1;
        Expr[] passed = new Expr[medium.size()];
        Arrays.setAll(passed, i -> i == chloride ? Expr.ZERO : feed.fraction(i).times(passage.apply(i)));
        if (chloride >= 0) {
            double kgPerMol = medium.species().get(chloride).molarMassKgPerMol().orElseThrow();
            passed[chloride] =
                    chargeMolPerKg(medium, passed).times(kgPerMol).max(0).min(feed.fraction(chloride));
        }

        Expr brineShare = Expr.ONE.minus(recovery);
        StreamExpr permeate = StreamExpr.of(
                medium, feed.flow().times(recovery), i -> passed[i], feed.temperature(), unit.ambientPressure());
        StreamExpr brine = StreamExpr.of(
                medium,
                feed.flow().times(brineShare),
                i -> feed.fraction(i).minus(recovery.times(passed[i])).over(brineShare),
                feed.temperature(),
                feed.pressure().minus(pressureDropPa));
        return new Separation(
                permeate,
                brine,
                OsmoticLaw.BY_MOLES.pressurePa(settings, feed),
                OsmoticLaw.BY_MOLES.pressurePa(settings, permeate),
                OsmoticLaw.BY_MOLES.pressurePa(settings, brine));
    }

    private static Expr chargeMolPerKg(Medium medium, Expr[] fractions) {
        return Expr.sum(fractions.length, i -> {
            Species species = medium.species().get(i);
            OptionalDouble kgPerMol = species.molarMassKgPerMol();
            return kgPerMol.isPresent() ? fractions[i].times(species.charge() / kgPerMol.getAsDouble()) : Expr.ZERO;
        });
    }

    /** The pressure across the membrane where the brine leaves. */
    Expr brineEndPressurePa() {
        return brine.pressure().minus(permeate.pressure());
    }

    /** The osmotic pressure across the membrane where the brine leaves. */
    Expr brineEndOsmoticPa() {
        return brineOsmoticPa.minus(permeateOsmoticPa);
    }
}
