package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.FixedProperties.VISCOSITY;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.published;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.FixedProperties;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * The RO element of Parra Lopez 2019, eqs 31-54: solution-diffusion of one lumped salt, whose passage every solute
 * gets, with film polarisation and a pressure drop. The defaults are those of a FilmTec SW30HR-380 on seawater of 20,000
 * to 50,000 ppm at 25 C, in vessels fed 1 to 5 kg/s at up to 80 bar.
 */
public final class LumpedElement implements ElementLaw {
    private static final Provenance TABLE_1 = published("Parra Lopez 2019, Table 1");

    private static final Setting MIN_FLOW = Setting.number("min_vessel_flow", "kg/s", "The least feed to a vessel")
            .within(0.01, 50)
            .byDefault(1, TABLE_1);
    private static final Setting MAX_FLOW = Setting.number("max_vessel_flow", "kg/s", "The most feed to a vessel")
            .within(0.01, 50)
            .byDefault(5, TABLE_1);
    private static final Setting MIN_BRINE_FLOW = Setting.number(
                    "min_brine_flow", "kg/s", "The least brine from a vessel")
            .within(0.001, 50)
            .byDefault(0.1, assumed("only keeps a vessel from running dry; Parra Lopez 2019 has no such limit"));
    private static final Setting AREA = Setting.number("element_area", "m2", "Membrane area of an element")
            .within(0.1, 200)
            .byDefault(35.33, TABLE_1);
    private static final Setting WATER_PERMEABILITY = FixedProperties.WATER_PERMEABILITY.byDefault(2.4e-4, TABLE_1);
    private static final Setting SALT_PERMEABILITY =
            FixedProperties.SALT_PERMEABILITY.within(1e-7, 1e-2).byDefault(2e-5, TABLE_1);
    private static final Setting DIFFUSIVITY = FixedProperties.DIFFUSIVITY.byDefault(1.35e-9, TABLE_1);
    private static final Setting HYDRAULIC_DIAMETER = Setting.number("hydraulic_diameter", "mm", "Of the feed channel")
            .within(0.1, 10)
            .byDefault(0.935, TABLE_1);
    private static final Setting CHANNEL_AREA = Setting.number(
                    "channel_area", "m2", "Open cross-section of the feed channel")
            .within(1e-4, 0.2)
            .byDefault(0.0147, TABLE_1);
    private static final Setting SPACER = Setting.number("spacer_thickness", "mm", "Of the feed spacer")
            .within(0.1, 5)
            .byDefault(0.711, assumed("a 28 mil spacer; Parra Lopez 2019 prints none for RO"));
    private static final Setting FRICTION = Setting.number(
                    "friction", "bar", "The drop over an element is this times its mean flow in m3/s to the power 1.7")
            .within(0, 1e7)
            .byDefault(9532.4, published("Parra Lopez 2019, eq 39"));

    /**
     * The feed channel for a water of one density. The bound on a train takes its coefficients from here too.
     *
     * @param film times the mean flow in kg/s to the power 0.75, the mass-transfer coefficient in kg/(m2 s)
     * @param friction times the mean flow in kg/s to the power 1.7, the pressure drop in Pa
     */
    public record Channel(Expr film, Expr friction) {
        /** From Sh = 0.04 Re^0.75 Sc^0.33. */
        public static Channel of(Function<Setting, Expr> number, Expr densityKgPerM3) {
            Expr viscosity = number.apply(VISCOSITY);
            Expr massDiffusivity = densityKgPerM3.times(number.apply(DIFFUSIVITY));
            Expr reynoldsPerFlow = number.apply(HYDRAULIC_DIAMETER)
                    .over(number.apply(CHANNEL_AREA).times(viscosity));
            Expr schmidt = viscosity.over(massDiffusivity);
            Expr sherwood = reynoldsPerFlow.pow(0.75).times(schmidt.pow(0.33)).times(0.04);
            return new Channel(
                    sherwood.times(massDiffusivity.over(number.apply(SPACER))),
                    number.apply(FRICTION).times(densityKgPerM3.pow(-1.7)));
        }
    }

    private final UnitModel unit;
    private final Settings settings;
    private final FluxBalance balance;
    private final Channel channel;

    LumpedElement(UnitModel unit, StreamExpr feed) {
        this.unit = unit;
        settings = unit.settings();
        balance = new FluxBalance(
                settings.number(AREA), settings.number(WATER_PERMEABILITY), settings.number(SALT_PERMEABILITY));
        channel = Channel.of(settings::number, feed.density());
    }

    static Stream<Setting> settings() {
        return Stream.of(
                        List.of(MIN_FLOW, MAX_FLOW, MIN_BRINE_FLOW, AREA, WATER_PERMEABILITY, SALT_PERMEABILITY),
                        List.of(DIFFUSIVITY, HYDRAULIC_DIAMETER, CHANNEL_AREA, SPACER, FRICTION, VISCOSITY),
                        List.of(OsmoticLaw.BY_TDS.settings()))
                .flatMap(List::stream);
    }

    @Override
    public Expr areaM2() {
        return balance.areaM2();
    }

    @Override
    public VesselLimits limits() {
        return new VesselLimits(
                VesselLimits.Basis.MASS,
                Optional.of(settings.number(MIN_FLOW)),
                settings.number(MAX_FLOW),
                settings.number(MIN_BRINE_FLOW),
                Optional.empty());
    }

    @Override
    public State solve(StreamExpr inflow, Expr acrossPa) {
        Expr osmoticFlux =
                balance.water().times(OsmoticLaw.paPerTds(settings, inflow)).times(inflow.tds());
        // The salt flux is J Cp and the osmotic difference a T J Cp / B, so both are multiples of J times the passage.
        Expr saltTerms = osmoticFlux.over(balance.salt()).minus(inflow.tds());
        return balance.solve(
                unit,
                acrossPa,
                osmoticFlux,
                flux -> at(inflow, flux),
                state -> state.fluxKgPerM2S().times(state.passage().apply(0)).times(saltTerms));
    }

    /** Film theory starts from the concentration at the element's outlet, as in the source. */
    private State at(StreamExpr inflow, Expr flux) {
        Expr recovery = balance.recovery(flux, inflow);
        Expr meanFlow = inflow.flow().minus(inflow.flow().times(recovery).over(2));
        // Two square roots cost less than the power 0.75.
        Expr rootOfFlow = meanFlow.sqrt();
        Expr film = channel.film().times(rootOfFlow.times(rootOfFlow.sqrt()));
        Expr bulkOverWall = flux.over(film).negate().exp();
        Expr passage = balance.salt()
                .over(flux.times(Expr.ONE.minus(recovery)).times(bulkOverWall).plus(balance.salt()));
        return new State(flux, recovery, channel.friction().times(meanFlow.pow(1.7)), any -> passage, Optional.empty());
    }

    @Override
    public Expr osmoticPa(StreamExpr water) {
        return OsmoticLaw.BY_TDS.pressurePa(settings, water);
    }

    /** Gives a full vessel a recovery of a third or so, from fresh water to brine. */
    @Override
    public Expr usualPressurePa(Expr feedOsmoticPa) {
        return feedOsmoticPa.plus(feedOsmoticPa.plus(12e5).min(32e5));
    }

    @Override
    public void warnOutsideRange(StreamExpr feed) {
        FixedProperties.warnAwayFromRoomTemperature(unit, feed);
        OsmoticLaw.BY_TDS.warnIfOverriding(unit);
    }
}
