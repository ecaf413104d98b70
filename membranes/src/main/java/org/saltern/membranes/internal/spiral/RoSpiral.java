package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.ParraLopez.printedIn;
import static org.saltern.membranes.internal.common.Vessels.KG_PER_S;
import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.BAR;
import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.LMH;
import static org.saltern.membranes.internal.shortcut.ShortcutMembrane.PPM;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;

import java.util.stream.Stream;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.LumpedSalt;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.membranes.internal.common.ParraLopez;
import org.saltern.membranes.internal.common.Vessels;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * A reverse osmosis stage of identical parallel vessels, modelled element by element (Parra Lopez 2019, eqs 4-54). The
 * thesis uses it on seawater of 20,000 to 50,000 ppm at 25 C. Every solute has the passage of the lumped salt. A case
 * that names an element or gives its data sheet gets a {@link RatedStage} instead.
 */
public final class RoSpiral implements UnitType {
    private static final Setting PRESSURE = Setting.number("pressure", "bar", "Feed pressure")
            .within(2, 150)
            .typically(65)
            .decidedByDefault(5, 80, assumed("the thesis' ceiling, and a floor that suits a second pass"));
    private static final Setting VESSELS = Setting.count("vessels", "Pressure vessels in parallel")
            .within(1, 100_000)
            .typically(60)
            .decidedByDefault(1, 10_000, assumed("enough for the largest plants"));
    private static final Setting ELEMENTS = Setting.structural("elements", "Elements in series in a vessel")
            .within(1, 16)
            .typically(8)
            .decidedByDefault(1, 8, inferred("no design in the thesis has more than eight"));
    private static final Setting MIN_FLOW = Setting.number("min_vessel_flow", "kg/s", "The least feed to a vessel")
            .within(0.01, 50)
            .byDefault(1, printedIn("Table 1"));
    private static final Setting MAX_FLOW = Setting.number("max_vessel_flow", "kg/s", "The most feed to a vessel")
            .within(0.01, 50)
            .byDefault(5, printedIn("Table 1"));
    private static final Setting MIN_BRINE_FLOW = Setting.number(
                    "min_brine_flow", "kg/s", "The least brine from a vessel")
            .within(0.001, 50)
            .byDefault(0.1, assumed("only keeps a vessel from running dry; the thesis has no such limit"));
    private static final Setting ELEMENT_PRICE = Setting.number("element_price", "USD", "Price of an element")
            .atLeast(0)
            .byDefault(750, printedIn("Table 3"));
    private static final Setting VESSEL_PRICE = Setting.number("vessel_price", "USD", "Price of an empty vessel")
            .atLeast(0)
            .byDefault(1000, printedIn("Table 3"));

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "ro-spiral",
                    "Reverse osmosis in vessels of spiral-wound elements, modelled element by element",
                    ParraLopez.CITATION
                            + ", eqs 4-54, for a seawater element at 25 C and up to 80 bar; or, with 'element' or 'data_sheet', solution-diffusion of each solute in the spacer channel of Guillen and Hoek 2009")
            .withInlet("feed", Role.RAW, Role.USED, Role.FRESH, Role.FILTERED, Role.BRINE, Role.SOFTENED)
            .withOutlet("permeate", Role.FRESH)
            .withOutlet("brine", Role.BRINE)
            .withSettings(PRESSURE, VESSELS, ELEMENTS, ELEMENT_PRICE, VESSEL_PRICE)
            .withSettings(RatedStage.SETTINGS.toArray(Setting[]::new))
            .withSettings(Stream.of(
                            MIN_FLOW,
                            MAX_FLOW,
                            MIN_BRINE_FLOW,
                            SpiralElement.AREA,
                            SpiralElement.WATER_PERMEABILITY,
                            SpiralElement.SALT_PERMEABILITY,
                            SpiralElement.DIFFUSIVITY,
                            SpiralElement.HYDRAULIC_DIAMETER,
                            SpiralElement.CHANNEL_AREA,
                            SpiralElement.SPACER,
                            SpiralElement.FRICTION,
                            LumpedSalt.VISCOSITY,
                            LumpedSalt.OSMOTIC_LAW,
                            LumpedSalt.OSMOTIC_COEFFICIENT)
                    .map(ofThesis -> ofThesis.orInstead(ElementCatalogue.ELEMENT, DataSheet.SETTING))
                    .toArray(Setting[]::new));

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = unit.inlet("feed", settings.number(PRESSURE));
        Expr vessels = settings.number(VESSELS);
        int elements = (int) settings.constant(ELEMENTS);
        Expr areaM2 = RatedStage.applies(settings)
                ? new RatedStage(unit, feed, vessels, elements).write(PRESSURE, VESSELS)
                : writeThesisStage(unit, feed, vessels, elements);
        Vessels.price(
                unit,
                areaM2,
                vessels.times(elements).times(settings.number(ELEMENT_PRICE)),
                vessels,
                settings.number(VESSEL_PRICE));
    }

    /** Gives the membrane area. */
    private static Expr writeThesisStage(UnitModel unit, StreamExpr feed, Expr vessels, int elements) {
        Settings settings = unit.settings();
        Expr ambientPa = unit.ambientPressure();
        Vessels.FlowRange range = new Vessels.FlowRange(settings.number(MIN_FLOW), settings.number(MAX_FLOW));
        Expr leastBrine = settings.number(MIN_BRINE_FLOW);

        Expr vesselFlow = feed.flow().over(vessels);
        SpiralVessel vessel =
                SpiralVessel.of(unit, feed.withFlow(range.modelled(vesselFlow)), elements, leastBrine.over(2));
        Expr brinePa = feed.pressure().minus(vessel.dropPa());
        StreamExpr permeate = vessel.permeateOf(feed).withPressure(ambientPa);
        StreamExpr brine = vessel.brineOf(feed).withPressure(brinePa.max(ambientPa.over(2)));
        unit.outlet("permeate", permeate);
        unit.outlet("brine", brine);

        // The limits see the values before any clamp, so that their slopes lead back.
        Expr feedOsmoticPa = osmoticPa(settings, feed);
        Expr brineFlow = vesselFlow.times(Expr.ONE.minus(vessel.demandedRecovery()));
        range.limit(unit, "vessel flow", vesselFlow);
        unit.atLeast("vessel flow left at the brine end", brineFlow, leastBrine, KG_PER_S);
        unit.atLeast(
                "pressure (must exceed the feed's osmotic pressure)",
                feed.pressure(),
                feedOsmoticPa.plus(ambientPa),
                BAR);
        unit.atLeast("pressure left at the brine end", brinePa, ambientPa, BAR);
        Expr brineEndMarginPa = brinePa.minus(ambientPa).minus(osmoticPa(settings, brine));
        unit.validWithin(
                "the margin over the osmotic pressure at the brine end (the last elements only trickle)",
                brineEndMarginPa,
                0,
                Double.POSITIVE_INFINITY,
                BAR);
        LumpedSalt.warnAwayFromRoomTemperature(unit, feed);
        OsmoticLaw.warnIfOwn(unit, LumpedSalt.OSMOTIC_LAW);

        unit.suggest(VESSELS, feed.flow().over(range.middle()));
        unit.suggest(PRESSURE, workingPressurePa(feedOsmoticPa));

        Expr allElements = vessels.times(elements);
        Expr areaM2 = allElements.times(settings.number(SpiralElement.AREA));
        unit.result("recovery", vessel.recovery(), Measure.NONE);
        unit.result("vessel_flow", vesselFlow, KG_PER_S);
        unit.result("flux", permeate.volumeFlow().over(areaM2), LMH);
        unit.result("permeate_tds", permeate.tds(), PPM);
        unit.result("brine_tds", brine.tds(), PPM);
        unit.result("pressure_drop", vessel.dropPa(), BAR);
        unit.result("brine_end_margin", brineEndMarginPa, BAR);
        unit.result("lead_element_flux", vessel.leadFluxKgPerM2S().over(permeate.density()), LMH);
        unit.result("feed_osmotic_pressure", feedOsmoticPa, BAR);
        unit.profile("vessel", () -> vessel.profile(feed.withFlow(vesselFlow), permeate.density()));
        return areaM2;
    }

    private static Expr osmoticPa(Settings settings, StreamExpr stream) {
        return LumpedSalt.osmoticPaPerFraction(settings, stream).times(stream.tds());
    }

    /** Gives a full vessel a recovery of a third or so, from fresh water to brine. */
    private static Expr workingPressurePa(Expr feedOsmoticPa) {
        return feedOsmoticPa.plus(feedOsmoticPa.plus(12e5).min(32e5));
    }
}
