package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.Measures.CELSIUS;
import static org.saltern.membranes.internal.common.Measures.PERCENT;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * An element that is known by its data sheet, as one cell: solution-diffusion of each solute, at the mean of the flows,
 * pressures and concentrations at its two ends.
 */
final class RatedElement implements ElementLaw {
    /** In mol/kg; it keeps the mean passage of ions defined where there are none. */
    private static final double TRACE = 1e-15;

    private static final double SODIUM_KG_PER_MOL =
            Species.builtIn("Na").molarMassKgPerMol().orElseThrow();

    private static final Setting POLARISATION = Setting.number(
                    "polarisation", "", "A fixed ratio of wall to bulk concentration, in place of the film model")
            .within(1, 2)
            .fixed()
            .optional();
    private static final Setting DROP = Setting.number(
                    "element_pressure_drop", "bar", "A fixed drop over each element, in place of the friction law")
            .within(0, 10)
            .fixed()
            .optional();

    private final UnitModel unit;
    private final DataSheet sheet;
    private final VesselLimits limits;
    private final RatedMembrane membrane;
    private final SpacerChannel channel;
    private final FluxBalance balance;

    RatedElement(UnitModel unit, StreamExpr feed) {
        this.unit = unit;
        sheet = ElementCatalogue.sheet(unit.settings());
        limits = DesignGuidelines.limits(unit.settings(), sheet);
        membrane = RatedMembrane.of(unit, sheet, feed);
        channel = new SpacerChannel(sheet, feed);
        balance = new FluxBalance(Expr.of(sheet.areaM2()), membrane.water(), membrane.salt());
    }

    static Stream<Setting> settings() {
        return Stream.of(RatedMembrane.SETTINGS, List.of(POLARISATION, DROP), DesignGuidelines.SETTINGS)
                .flatMap(List::stream);
    }

    @Override
    public Expr areaM2() {
        return balance.areaM2();
    }

    @Override
    public VesselLimits limits() {
        return limits;
    }

    @Override
    public State solve(StreamExpr inflow, Expr acrossPa) {
        LocalOsmoticLaw osmosis = new LocalOsmoticLaw(inflow);
        State free = balance.solve(
                unit,
                acrossPa,
                membrane.water().times(osmosis.pressurePa()),
                flux -> at(inflow, flux),
                state -> membrane.water().times(osmoticDifferencePa(osmosis, state)));
        return new State(
                free.fluxKgPerM2S(), free.recovery(), free.dropPa(), neutral(inflow, free), free.polarisation());
    }

    @Override
    public Expr osmoticPa(StreamExpr water) {
        return water.osmoticPressure();
    }

    /** Half the greatest flux, against the osmotic pressure of a brine at a recovery of 40 %. */
    @Override
    public Expr usualPressurePa(Expr feedOsmoticPa) {
        double kgPerM2S = limits.rating().orElseThrow().mostFlux() / 2 * 1000;
        Expr drivingPa = Expr.of(kgPerM2S).over(membrane.water());
        return feedOsmoticPa.times(1.5).plus(drivingPa).min(sheet.mostPa()).plus(unit.ambientPressure());
    }

    @Override
    public void warnOutsideRange(StreamExpr feed) {
        unit.validWithin("temperature", feed.temperature(), CELSIUS.toSi(5), CELSIUS.toSi(45), CELSIUS);
        if (sheet.rating() instanceof DataSheet.TestPoint test && !test.salt().equals(DataSheet.TestSalt.NACL)) {
            List<Species> species = feed.medium().species();
            Expr divalent =
                    Expr.sum(species.size(), i -> Math.abs(species.get(i).charge()) > 1 ? feed.fraction(i) : Expr.ZERO);
            String name = "the share of divalent ions (a test on MgSO4 says little of others; see the nf types)";
            Expr share = divalent.plus(1e-12).over(feed.tds().plus(1e-12));
            unit.validWithin(name, share, 0.8, Double.POSITIVE_INFINITY, PERCENT);
        }
    }

    static Expr osmoticDifferencePa(LocalOsmoticLaw osmosis, State state) {
        Expr permeate = osmosis.strength(state.passage());
        Expr bulk = bulk(state.recovery(), permeate);
        return osmosis.differencePa(
                permeate.plus(bulk.minus(permeate).times(state.polarisation().orElseThrow())), permeate);
    }

    /** The mean of the concentrations at the two ends, over the inflow's. */
    private static Expr bulk(Expr recovery, Expr passage) {
        Expr brine = Expr.ONE.minus(recovery.times(passage)).over(Expr.ONE.minus(recovery));
        return brine.plus(1).over(2);
    }

    /** The permeability, in kg/(m2 s), that gives a solute this passage in this state: the inverse of the model. */
    static Expr permeability(State state, double passage) {
        Expr bulk = bulk(state.recovery(), Expr.of(passage));
        return state.fluxKgPerM2S()
                .times(passage)
                .over(bulk.minus(passage).times(state.polarisation().orElseThrow()));
    }

    private State at(StreamExpr inflow, Expr flux) {
        Settings settings = unit.settings();
        Expr recovery = balance.recovery(flux, inflow);
        Expr meanShare = Expr.ONE.minus(recovery.over(2));
        Expr meanFlow = inflow.flow().times(meanShare);
        Expr polarisation =
                settings.has(POLARISATION) ? settings.number(POLARISATION) : channel.polarisation(flux, meanFlow);
        Expr dropPa = settings.has(DROP) ? settings.number(DROP) : channel.dropPa(meanFlow);
        Expr resistance = flux.over(polarisation).times(Expr.ONE.minus(recovery).over(meanShare));
        List<Expr> solutes = membrane.solutes();
        IntFunction<Expr> passage = i -> solutes.get(i).over(solutes.get(i).plus(resistance));
        return new State(flux, recovery, dropPa, passage, Optional.of(polarisation));
    }

    /**
     * The field in the membrane speeds the slower sign and holds back the faster, until the same share of the
     * equivalents of each passes. The permeate is then as neutral as the feed.
     */
    private static IntFunction<Expr> neutral(StreamExpr inflow, State free) {
        List<Species> species = inflow.medium().species();
        IntFunction<Expr> passage = free.passage();
        if (species.stream().noneMatch(one -> one.charge() > 0)
                || species.stream().noneMatch(one -> one.charge() < 0)) {
            return passage;
        }
        Expr field = meanPassage(inflow, passage, -1)
                .over(meanPassage(inflow, passage, 1))
                .sqrt();
        Expr most = free.recovery().pow(-1).times(FluxBalance.MOST_RECOVERY);
        return i -> {
            int sign = Integer.signum(species.get(i).charge());
            return sign == 0
                    ? passage.apply(i)
                    : passage.apply(i).times(field.pow(sign)).min(most);
        };
    }

    /** Lumped salt holds the ions that the listed ones of this sign lack, so far as it weighs enough for that. */
    private static Expr meanPassage(StreamExpr inflow, IntFunction<Expr> passage, int sign) {
        int size = inflow.medium().size();
        Expr all = Expr.sum(size, i -> equivalents(inflow, i, sign));
        Expr passed = Expr.sum(size, i -> equivalents(inflow, i, sign).times(passage.apply(i)));
        int lumped = inflow.medium().indexOf(Species.TDS);
        if (lumped < 0) {
            return passed.over(all);
        }
        Expr hidden = Expr.sum(size, i -> equivalents(inflow, i, -sign))
                .minus(all)
                .max(0)
                .min(inflow.fraction(lumped).over(SODIUM_KG_PER_MOL));
        return passed.plus(hidden.times(passage.apply(lumped))).over(all.plus(hidden));
    }

    private static Expr equivalents(StreamExpr inflow, int index, int sign) {
        Species one = inflow.medium().species().get(index);
        return one.charge() * sign > 0
                ? inflow.fraction(index)
                        .times(sign * one.charge() / one.molarMassKgPerMol().orElse(1))
                        .plus(TRACE)
                : Expr.ZERO;
    }
}
