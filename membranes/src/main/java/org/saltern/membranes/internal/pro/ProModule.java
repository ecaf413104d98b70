package org.saltern.membranes.internal.pro;

import static org.saltern.membranes.internal.common.FixedProperties.VISCOSITY;
import static org.saltern.setting.Provenance.inferred;
import static org.saltern.setting.Provenance.published;

import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.FixedProperties;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * One pressure-retarded osmosis module, with external polarisation on the draw side, internal polarisation on the feed
 * side and a reverse salt flux (Parra Lopez 2019, eqs 98-114). It works at half the effective osmotic difference. The
 * source uses it at 25 C on 2 to 4 kg/s of RO brine and 1.8 to 3 kg/s of seawater.
 */
final class ProModule {
    private static final Provenance TABLE_2 = published("Parra Lopez 2019, Table 2");

    static final Setting AREA = Setting.number("module_area", "m2", "Membrane area of a module")
            .within(0.1, 200)
            .byDefault(37.6, TABLE_2);
    private static final Setting WATER_PERMEABILITY = FixedProperties.WATER_PERMEABILITY.byDefault(1.2e-3, TABLE_2);
    private static final Setting SALT_PERMEABILITY =
            FixedProperties.SALT_PERMEABILITY.within(0, 5e-3).byDefault(4.57e-4, TABLE_2);
    private static final Setting STRUCTURE = Setting.number(
                    "structural_parameter", "um", "Of the membrane's support layer")
            .within(0, 5000)
            .byDefault(340, TABLE_2);
    private static final Setting DIFFUSIVITY = FixedProperties.DIFFUSIVITY.byDefault(1.493e-9, TABLE_2);
    private static final Setting HYDRAULIC_DIAMETER = Setting.number("hydraulic_diameter", "mm", "Of the draw channel")
            .within(0.1, 10)
            .byDefault(0.946, TABLE_2);
    private static final Setting LENGTH =
            Setting.number("length", "m", "Of a module").within(0.1, 10).byDefault(2.25, TABLE_2);
    private static final Setting CHANNEL_AREA = Setting.number(
                    "channel_area", "m2", "Open cross-section of the draw channel")
            .within(0.005, 0.2)
            .byDefault(0.0209, inferred("area times spacer over twice the length, from Parra Lopez 2019, Table 2"));

    static final Setting[] SETTINGS = {
        AREA,
        WATER_PERMEABILITY,
        SALT_PERMEABILITY,
        STRUCTURE,
        DIFFUSIVITY,
        HYDRAULIC_DIAMETER,
        LENGTH,
        CHANNEL_AREA,
        VISCOSITY
    };

    /** A module that would take more than this of its feed is running dry. */
    private static final double MOST_TAKEN = 0.9;
    /** Of the pressure drop. It keeps a root where the draw is weaker than the feed. */
    private static final double LEAST_DRIVE = 1e-3;
    /** Keeps internal polarisation finite at the trial fluxes of a very permeable membrane. */
    private static final double MOST_EXPONENT = 50;

    /**
     * A module at one water flux. The difference in mass fraction across the active layer is linear in the two inlets,
     * so the same weights serve every solute.
     */
    record State(Expr waterKgPerS, Expr dropPa, Expr drawWeight, Expr feedWeight) {
        Expr difference(Expr drawFraction, Expr feedFraction) {
            return drawWeight.times(drawFraction).minus(feedWeight.times(feedFraction));
        }
    }

    private final UnitModel unit;
    private final Settings settings;
    private final StreamExpr draw;
    private final StreamExpr feed;
    private final Expr osmoticPaPerFraction;

    /** The streams are those of one module, with positive flows. */
    ProModule(UnitModel unit, StreamExpr draw, StreamExpr feed) {
        this.unit = unit;
        this.draw = draw;
        this.feed = feed;
        settings = unit.settings();
        osmoticPaPerFraction = OsmoticLaw.paPerTds(settings, draw);
    }

    State solve() {
        Expr permeability = settings.number(WATER_PERMEABILITY);
        // No polarisation, a feed of pure water, and the friction of a draw that takes all of it.
        Expr mostFlux = permeability.times(osmoticPaPerFraction
                .times(draw.tds())
                .over(2)
                .plus(dropPa(draw.flow().plus(feed.flow()))));
        Expr flux = unit.root("water flux", Expr.ZERO, mostFlux, mostFlux.over(12), trial -> {
            State state = at(trial);
            // The source adds the drop to the driving pressure, and its Table 15 fits only with that sign.
            Expr drivePa = workingPressurePa(state).plus(state.dropPa());
            return trial.minus(permeability.times(drivePa.max(state.dropPa().times(LEAST_DRIVE))));
        });
        return at(flux);
    }

    /** The pressure of the draw above that of the feed. */
    Expr workingPressurePa(State state) {
        return osmoticPaPerFraction
                .times(state.difference(draw.tds(), feed.tds()))
                .over(2);
    }

    /** From the draw to the feed. */
    Expr soluteKgPerS(State state, int species) {
        return state.difference(draw.fraction(species), feed.fraction(species))
                .times(settings.number(SALT_PERMEABILITY).times(settings.number(AREA)));
    }

    private State at(Expr flux) {
        Expr areaM2 = settings.number(AREA);
        Expr saltPermeability = settings.number(SALT_PERMEABILITY);
        Expr water = flux.times(areaM2).min(feed.flow().times(MOST_TAKEN));
        Expr meanDraw = draw.flow().plus(water.over(2));
        Expr dilution = flux.over(filmKgPerM2S(meanDraw)).negate().exp();
        Expr buildUp = flux.times(settings.number(STRUCTURE).over(massDiffusivity()))
                .min(MOST_EXPONENT)
                .exp();
        Expr perDrawOut = dilution.over(draw.flow().plus(water));
        Expr perFeedOut = buildUp.over(feed.flow().minus(water));
        Expr divisor = buildUp.minus(dilution)
                .over(flux)
                .times(2)
                .plus(perDrawOut.plus(perFeedOut).times(areaM2))
                .times(saltPermeability)
                .plus(2);
        return new State(
                water,
                dropPa(meanDraw),
                dilution.plus(perDrawOut.times(draw.flow())).over(divisor),
                buildUp.plus(perFeedOut.times(feed.flow())).over(divisor));
    }

    /** The mass-transfer coefficient, from Sh = 0.2 Re^0.57 Sc^0.4. */
    private Expr filmKgPerM2S(Expr drawKgPerS) {
        Expr schmidt = settings.number(VISCOSITY).over(massDiffusivity());
        Expr factor = schmidt.pow(0.4).times(0.2).times(massDiffusivity()).over(settings.number(HYDRAULIC_DIAMETER));
        return reynolds(drawKgPerS).pow(0.57).times(factor);
    }

    /** From a friction factor of 6.23 Re^-0.3. */
    private Expr dropPa(Expr drawKgPerS) {
        Expr massVelocity = drawKgPerS.over(settings.number(CHANNEL_AREA));
        Expr factor = settings.number(LENGTH)
                .times(6.23 / 2)
                .over(settings.number(HYDRAULIC_DIAMETER).times(draw.density()));
        return reynolds(drawKgPerS).pow(-0.3).times(massVelocity.pow(2)).times(factor);
    }

    private Expr reynolds(Expr drawKgPerS) {
        return drawKgPerS.times(settings.number(HYDRAULIC_DIAMETER)
                .over(settings.number(CHANNEL_AREA).times(settings.number(VISCOSITY))));
    }

    private Expr massDiffusivity() {
        return draw.density().times(settings.number(DIFFUSIVITY));
    }
}
