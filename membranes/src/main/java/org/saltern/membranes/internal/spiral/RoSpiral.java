package org.saltern.membranes.internal.spiral;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.PPM;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;
import static org.saltern.setting.Provenance.published;

import org.saltern.expr.Expr;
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
 * A reverse osmosis stage of identical parallel vessels, modelled element by element. Its elements are a {@link
 * RatedElement} if the case names one or gives its data sheet, and otherwise the {@link LumpedElement}.
 */
public final class RoSpiral implements UnitType {
    private static final Setting PRESSURE = Setting.number("pressure", "bar", "Feed pressure")
            .within(2, 150)
            .typically(65)
            .decidedByDefault(5, 80, assumed("the ceiling of Parra Lopez 2019, and a floor that suits a second pass"));
    private static final Setting VESSELS = Setting.count("vessels", "Pressure vessels in parallel")
            .within(1, 100_000)
            .typically(60)
            .decidedByDefault(1, 10_000, assumed("enough for the largest plants"));
    private static final Setting ELEMENTS = Setting.structural("elements", "Elements in series in a vessel")
            .within(1, 16)
            .typically(8)
            .decidedByDefault(1, 8, inferred("no design in Parra Lopez 2019 has more than eight"));
    private static final Setting ELEMENT_PRICE = Setting.number("element_price", "USD", "Price of an element")
            .atLeast(0)
            .byDefault(750, published("Parra Lopez 2019, Table 3"));
    private static final Setting VESSEL_PRICE = Vessels.PRICE.byDefault(1000, published("Parra Lopez 2019, Table 3"));

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "ro-spiral",
                    "Reverse osmosis in vessels of spiral-wound elements, modelled element by element",
                    "Parra Lopez 2019, eqs 4-54, for a seawater element at 25 C and up to 80 bar; or, with 'element' or 'data_sheet', solution-diffusion of each solute in the spacer channel of Guillen and Hoek 2009")
            .withInlet("feed", Role.RAW, Role.USED, Role.FRESH, Role.FILTERED, Role.BRINE, Role.SOFTENED)
            .withOutlet("permeate", Role.FRESH)
            .withOutlet("brine", Role.BRINE)
            .withSettings(PRESSURE, VESSELS, ELEMENTS, ELEMENT_PRICE, VESSEL_PRICE)
            .withSettings(ElementCatalogue.ELEMENT.orInstead(DataSheet.SETTING), DataSheet.SETTING)
            .withSettings(RatedElement.settings()
                    .map(setting -> setting.onlyWith(ElementCatalogue.ELEMENT, DataSheet.SETTING))
                    .toArray(Setting[]::new))
            .withSettings(LumpedElement.settings()
                    .map(setting -> setting.orInstead(ElementCatalogue.ELEMENT, DataSheet.SETTING))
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
        ElementLaw law = settings.has(ElementCatalogue.ELEMENT) || settings.has(DataSheet.SETTING)
                ? new RatedElement(unit, feed)
                : new LumpedElement(unit, feed);
        Vessel vessel = Vessel.march(law, feed, vessels, elements, unit.ambientPressure());
        StreamExpr brine = vessel.brine();
        unit.outlet("permeate", vessel.permeate());
        unit.outlet(
                "brine",
                brine.withPressure(brine.pressure().max(unit.ambientPressure().over(2))));

        Expr feedOsmoticPa = law.osmoticPa(feed);
        law.limits().impose(unit, vessel, feedOsmoticPa);
        unit.suggest(VESSELS, law.limits().usualVessels(feed));
        unit.suggest(PRESSURE, law.usualPressurePa(feedOsmoticPa));

        Expr allElements = vessels.times(elements);
        Expr areaM2 = allElements.times(law.areaM2());
        report(unit, law, vessel, areaM2, feedOsmoticPa);
        Vessels.price(unit, vessels, areaM2, allElements.times(settings.number(ELEMENT_PRICE)));
    }

    private static void report(UnitModel unit, ElementLaw law, Vessel vessel, Expr areaM2, Expr feedOsmoticPa) {
        StreamExpr feed = vessel.feed();
        StreamExpr permeate = vessel.permeate();
        StreamExpr brine = vessel.brine();
        Expr marginPa = brine.pressure().minus(permeate.pressure()).minus(law.osmoticPa(brine));
        String margin = "the margin over the osmotic pressure at the brine end (the last elements only trickle)";
        unit.validWithin(margin, marginPa, 0, Double.POSITIVE_INFINITY, BAR);
        law.warnOutsideRange(feed);

        VesselLimits.Basis basis = law.limits().basis();
        unit.result("recovery", basis.recovery(vessel.recovery(), feed, permeate), Measure.NONE);
        unit.result("vessel_flow", basis.flow(feed.flow(), feed), basis.shownIn());
        unit.result("flux", permeate.volumeFlow().over(areaM2), LMH);
        unit.result("permeate_tds", permeate.tds(), PPM);
        unit.result("brine_tds", brine.tds(), PPM);
        unit.result("pressure_drop", feed.pressure().minus(brine.pressure()), BAR);
        unit.result("brine_end_margin", marginPa, BAR);
        unit.result("lead_element_flux", vessel.fluxMPerS(vessel.elements().get(0)), LMH);
        unit.result("feed_osmotic_pressure", feedOsmoticPa, BAR);
        unit.profile("vessel", () -> vessel.profile(basis));
    }
}
