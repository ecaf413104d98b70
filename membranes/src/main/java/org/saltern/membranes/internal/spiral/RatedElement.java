package org.saltern.membranes.internal.spiral;

import java.util.List;
import java.util.stream.IntStream;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.Species;
import org.saltern.water.StreamExpr;

/**
 * One element as one cell: solution-diffusion of each solute, at the mean of the flows, pressures and concentrations
 * at its two ends.
 */
final class RatedElement {
    /** An element that would take more than this of its feed, or of a solute, is running dry. */
    private static final double MOST_RECOVERY = 0.95;
    /** Keeps a root where friction has used up all the pressure. */
    private static final double LEAST_PRESSURE_PA = 1;
    /** In mol/kg; it keeps the mean passage of ions defined where there are none. */
    private static final double TRACE = 1e-15;

    /**
     * An element at one flux.
     *
     * @param passages by species, the permeate's concentration over the inflow's
     */
    record State(Expr fluxKgPerM2S, Expr recovery, Expr polarisation, Expr dropPa, List<Expr> passages) {}

    private static final double SODIUM_KG_PER_MOL = 0.02299;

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

    static final List<Setting> SETTINGS = List.of(POLARISATION, DROP);

    private final Settings settings;
    private final double areaM2;
    private final SpacerChannel channel;
    private final RatedMembrane membrane;

    RatedElement(Settings settings, double areaM2, SpacerChannel channel, RatedMembrane membrane) {
        this.settings = settings;
        this.areaM2 = areaM2;
        this.channel = channel;
        this.membrane = membrane;
    }

    /** The inflow must be positive. Below the osmotic pressure the root is a trickle of salty permeate. */
    State solve(UnitModel unit, StreamExpr inflow) {
        LocalOsmoticLaw osmosis = new LocalOsmoticLaw(inflow);
        Expr acrossPa = inflow.pressure().minus(unit.ambientPressure());
        Expr pureWaterFlux = membrane.water().times(acrossPa.max(LEAST_PRESSURE_PA));
        // Polarisation takes about a quarter of the flux that the bulk would give.
        Expr start = pureWaterFlux
                .minus(membrane.water().times(osmosis.pressurePa()))
                .times(0.75)
                .max(membrane.salt());
        Expr flux = unit.root("flux", Expr.ZERO, pureWaterFlux.times(2), start, trial -> {
            State state = at(inflow, trial);
            Expr meanPa = acrossPa.minus(state.dropPa().over(2)).max(LEAST_PRESSURE_PA);
            return trial.minus(membrane.water().times(meanPa.minus(osmoticDifferencePa(osmosis, state))));
        });
        State free = at(inflow, flux);
        return new State(flux, free.recovery(), free.polarisation(), free.dropPa(), neutral(inflow, free));
    }

    static Expr osmoticDifferencePa(LocalOsmoticLaw osmosis, State state) {
        Expr permeate = osmosis.strength(state.passages()::get);
        Expr bulk = concentrate(state.recovery(), permeate).plus(1).over(2);
        return osmosis.differencePa(permeate.plus(bulk.minus(permeate).times(state.polarisation())), permeate);
    }

    /** The brine's concentration over the inflow's. */
    static Expr concentrate(Expr recovery, Expr passage) {
        return Expr.ONE.minus(recovery.times(passage)).over(Expr.ONE.minus(recovery));
    }

    /** The permeability, in kg/(m2 s), that gives a solute this passage in this state: the inverse of the model. */
    static Expr permeability(State state, double passage) {
        Expr bulk = concentrate(state.recovery(), Expr.of(passage)).plus(1).over(2);
        return state.fluxKgPerM2S().times(passage).over(bulk.minus(passage).times(state.polarisation()));
    }

    private State at(StreamExpr inflow, Expr flux) {
        Expr recovery = flux.times(areaM2).over(inflow.flow()).min(MOST_RECOVERY);
        Expr meanShare = Expr.ONE.minus(recovery.over(2));
        Expr meanFlow = inflow.flow().times(meanShare);
        Expr polarisation =
                settings.has(POLARISATION) ? settings.number(POLARISATION) : channel.polarisation(flux, meanFlow);
        Expr dropPa = settings.has(DROP) ? settings.number(DROP) : channel.dropPa(meanFlow);
        Expr resistance = flux.over(polarisation).times(Expr.ONE.minus(recovery).over(meanShare));
        List<Expr> passages = membrane.solutes().stream()
                .map(permeability -> permeability.over(permeability.plus(resistance)))
                .toList();
        return new State(flux, recovery, polarisation, dropPa, passages);
    }

    /**
     * The field in the membrane speeds the slower sign and holds back the faster, until the same share of the
     * equivalents of each passes. The permeate is then as neutral as the feed.
     */
    private static List<Expr> neutral(StreamExpr inflow, State free) {
        List<Species> species = inflow.medium().species();
        List<Expr> passages = free.passages();
        if (species.stream().noneMatch(one -> one.charge() > 0)
                || species.stream().noneMatch(one -> one.charge() < 0)) {
            return passages;
        }
        Expr field = meanPassage(inflow, passages, -1)
                .over(meanPassage(inflow, passages, 1))
                .sqrt();
        Expr most = free.recovery().pow(-1).times(MOST_RECOVERY);
        return IntStream.range(0, species.size())
                .mapToObj(i -> species.get(i).charge() == 0
                        ? passages.get(i)
                        : passages.get(i)
                                .times(field.pow(Integer.signum(species.get(i).charge())))
                                .min(most))
                .toList();
    }

    /** Lumped salt holds the ions that the listed ones of this sign lack, so far as it weighs enough for that. */
    private static Expr meanPassage(StreamExpr inflow, List<Expr> passages, int sign) {
        int size = inflow.medium().size();
        Expr all = Expr.sum(size, i -> equivalents(inflow, i, sign));
        Expr passed = Expr.sum(size, i -> equivalents(inflow, i, sign).times(passages.get(i)));
        int lumped = inflow.medium().indexOf(Species.TDS);
        if (lumped < 0) {
            return passed.over(all);
        }
        Expr hidden = Expr.sum(size, i -> equivalents(inflow, i, -sign))
                .minus(all)
                .max(0)
                .min(inflow.fraction(lumped).over(SODIUM_KG_PER_MOL));
        return passed.plus(hidden.times(passages.get(lumped))).over(all.plus(hidden));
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
