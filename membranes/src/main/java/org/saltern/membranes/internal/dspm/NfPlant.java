package org.saltern.membranes.internal.dspm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.quantity.Quantity;
import org.saltern.unit.Calculation;
import org.saltern.unit.Procedure;
import org.saltern.water.WaterStream;

/**
 * The procedure of {@code nf-dspm}: equal vessels in parallel. It keeps no state, so a run depends on its inputs alone.
 *
 * @param solutes one for each species of the medium
 */
record NfPlant(List<Solute> solutes) implements Procedure {
    static final String RECOVERY = "recovery";
    static final String VESSELS = "vessels";
    static final String VESSEL_FLOW = "vessel_flow";
    static final String PRESSURE_DROP = "pressure_drop";
    static final String IONIC_STRENGTH = "retentate_ionic_strength";

    private static final double NOTABLE_IMBALANCE = 1e-3;
    private static final double ROUND_OFF = 1e-9;

    /** The name of the result that holds a solute's mass fraction in the permeate. */
    static String inPermeate(Solute solute) {
        return "permeate " + solute.name();
    }

    String[] results() {
        return Stream.concat(
                        Stream.of(RECOVERY, VESSELS, VESSEL_FLOW, PRESSURE_DROP, IONIC_STRENGTH),
                        solutes.stream().map(NfPlant::inPermeate))
                .toArray(String[]::new);
    }

    @Override
    public void run(Calculation at) {
        NfFeed feed = NfFeed.of(at.inlet("feed"), at.medium(), solutes);
        Optional<String> unfit = feed.lacksCounterIons()
                ? Optional.of("the feed is not neutral: it has no " + (feed.imbalance() > 0 ? "anions" : "cations"))
                : SoluteData.tooLarge(feed.solutes(), at.number(NfSettings.PORE_RADIUS));
        if (unfit.isPresent()) {
            at.fail(unfit.get());
            return;
        }
        DspmDe model = NfSettings.model(at, feed);
        Vessel vessel =
                new Vessel(model, NfSettings.geometry(at), feed.neutralMolPerM3(), at.number(NfSettings.PRESSURE));
        boolean byCount = at.settings().has(NfSettings.VESSELS);
        Optional<String> failure =
                byCount ? divide(feed, vessel, at.number(NfSettings.VESSELS)) : size(at, feed, vessel);
        if (failure.isPresent()) {
            at.fail(failure.get());
            return;
        }
        double count = byCount ? at.number(NfSettings.VESSELS) : feed.m3PerS() / vessel.feedM3PerS();
        at.result(VESSELS, !byCount && at.settings().flag(NfSettings.WHOLE_VESSELS) ? Math.rint(count) : count);
        publish(at, feed, model, vessel);
    }

    private static Optional<String> divide(NfFeed feed, Vessel vessel, double count) {
        if (!(feed.m3PerS() > 0)) {
            return Optional.of("its vessels get no feed");
        }
        String each =
                "with " + Quantity.of(3600 * feed.m3PerS() / count, "m3/h").rounded(3) + " to each vessel, ";
        return switch (vessel.pass(feed.m3PerS() / count)) {
            case REACHED -> Optional.empty();
            case OUT_OF_PRESSURE ->
                Optional.of(each + "friction uses up the pressure before the outlet; it needs more vessels");
            case DRY ->
                Optional.of(each + "the feed runs dry before the outlet; it needs fewer vessels or less pressure");
            case UNSOLVED -> Optional.of(each + unsolved(vessel));
        };
    }

    private static Optional<String> size(Calculation at, NfFeed feed, Vessel vessel) {
        double target = at.number(NfSettings.RECOVERY);
        VesselSizing.Outcome outcome = VesselSizing.toRecovery(vessel, target);
        if (at.settings().flag(NfSettings.WHOLE_VESSELS)
                && (outcome == VesselSizing.Outcome.MET || outcome == VesselSizing.Outcome.OVERSHOT)) {
            return divide(feed, vessel, Math.max(1, Math.ceil(feed.m3PerS() / vessel.feedM3PerS() - ROUND_OFF)));
        }
        if (outcome == VesselSizing.Outcome.MET) {
            return Optional.empty();
        }
        return Optional.of("a recovery of " + percent(target) + " cannot be reached at "
                + Quantity.of(at.number(NfSettings.PRESSURE) / 1e5, "bar").rounded(4) + ": " + cause(outcome, vessel));
    }

    private static String cause(VesselSizing.Outcome outcome, Vessel vessel) {
        return switch (outcome) {
            case OVERSHOT ->
                "the least is " + percent(vessel.recovery()) + ", since friction uses up the pressure at any higher"
                        + " flow through a vessel; fewer elements would lower it";
            case OSMOTIC_LIMIT ->
                "osmotic pressure all but stops the flux, and " + VesselSizing.MOST_OVERSIZE
                        + " times the membrane that pure water would need gives " + percent(vessel.recovery());
            case DRY ->
                "beyond " + percent(vessel.recovery()) + " one step along the vessel takes all of the water or of a"
                        + " solute; raise " + NfSettings.STEPS.name();
            case NO_FLOW_FITS -> "at any flow, a vessel runs out of pressure or of water before its outlet";
            case MET, UNSOLVED -> unsolved(vessel);
        };
    }

    private static String unsolved(Vessel vessel) {
        return "the pore equations do not converge at a local recovery of about " + percent(vessel.recovery());
    }

    private static String percent(double fraction) {
        return Quantity.of(100 * fraction, "%").rounded(3);
    }

    /** Each solute divides as it does in the neutral feed, so the balances close whatever the feed's imbalance. */
    private void publish(Calculation at, NfFeed feed, DspmDe model, Vessel vessel) {
        WaterStream in = feed.stream();
        double recovery = vessel.recovery();
        Map<String, Double> permeate = new LinkedHashMap<>(in.fractions());
        Map<String, Double> retentate = new LinkedHashMap<>(in.fractions());
        double[] retained = feed.neutralMolPerM3();
        for (int i = 0; i < retained.length; i++) {
            String name = feed.solutes().get(i).name();
            double factor = (1 - vessel.passed(i)) / (1 - recovery);
            permeate.put(name, in.fraction(name) * vessel.passed(i) / recovery);
            retentate.put(name, in.fraction(name) * factor);
            retained[i] *= factor;
        }
        WaterStream filtered =
                new WaterStream(in.flowKgPerS() * recovery, permeate, in.temperatureK(), in.pressurePa());
        at.outlet("permeate", filtered);
        at.outlet(
                "retentate",
                new WaterStream(in.flowKgPerS() * (1 - recovery), retentate, in.temperatureK(), in.pressurePa()));
        solutes.forEach(solute -> at.result(inPermeate(solute), filtered.fraction(solute.name())));
        at.result(RECOVERY, recovery);
        at.result(VESSEL_FLOW, vessel.feedM3PerS());
        at.result(PRESSURE_DROP, vessel.dropPa());
        at.result(IONIC_STRENGTH, 1000 * Donnan.ionicStrength(model.charges(), retained));
        if (Math.abs(feed.imbalance()) > NOTABLE_IMBALANCE) {
            at.warn("the feed is not neutral: it has " + percent(Math.abs(feed.imbalance())) + " too many "
                    + (feed.imbalance() > 0 ? "cations" : "anions")
                    + ", so the rejections are those of the feed scaled to neutrality");
        }
        NfProfiles profiles = new NfProfiles(feed.species(), model, vessel);
        at.profile("vessel", profiles::alongVessel);
        at.profile("pore_at_inlet", profiles::alongInletPore);
        at.profile("pore_at_outlet", profiles::alongOutletPore);
    }
}
