package org.saltern.membranes.internal.ed;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.PPM;
import static org.saltern.membranes.internal.common.Measures.YEAR;
import static org.saltern.membranes.internal.ed.EdChannel.AFTER_LEE;
import static org.saltern.setting.Provenance.assumed;

import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.Regeneration;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * One co-current stage of electrodialysis with its own pumps (Abass et al. 2015, eqs 8-29), for brackish water at 25 C.
 * The lean stream passes the diluate channels once; the rest of the feed tops up a concentrate loop that circulates at
 * the same flow. No water crosses the membranes, all ions have one removal, and uncharged species are not moved.
 */
public final class EdStack implements UnitType {
    private static final Tag AREA = Tag.of("ion-exchange membrane area", "m2");
    private static final Measure M_PER_S = Measure.of("m/s");

    private static final Setting RECOVERY = Regeneration.recovery(0.5, 0.99);
    private static final Setting REMOVAL = Setting.number("removal", "", Regeneration.REMOVAL_MEANS)
            .within(0.02, 0.999)
            .typically(0.9)
            .decidedByDefault(0.5, 0.99, assumed("Abass et al. 2015 print no range"));
    private static final Setting CELL_PAIRS = Setting.count("cell_pairs", "Cell pairs in parallel, over all stacks")
            .within(1, 1_000_000)
            .typically(500)
            .decidedByDefault(1, 100_000, assumed("enough for 500,000 m3/d of feed"));
    private static final Setting MIN_VELOCITY = Setting.number("min_velocity", "m/s", "The least in a channel")
            .within(0.001, 2)
            .byDefault(0.01, assumed("the velocity in Table X of Abass et al. 2015"));
    private static final Setting MAX_VELOCITY = Setting.number("max_velocity", "m/s", "The most in a channel")
            .within(0.001, 2)
            .byDefault(0.2, assumed("usual for spacer-filled channels"));
    private static final Setting MAX_RICH_TDS = Setting.number("max_rich_tds", "ppm", "The most in the concentrate")
            .within(0, 400_000)
            .byDefault(200_000, assumed("about where water transport, which the model lacks, stops real stacks"));
    private static final Setting PUMP_EFFICIENCY = Setting.number("pump_efficiency", "", "Electric to hydraulic")
            .within(0.1, 1)
            .byDefault(0.7, assumed("usual for small pumps"));
    private static final Setting MEMBRANE_PRICE = Setting.number("membrane_price", "USD/m2", "Of either membrane")
            .atLeast(0)
            .byDefault(150, AFTER_LEE);
    private static final Setting MEMBRANE_LIFE = Setting.number(
                    "membrane_life", "y", "The price is spread over this, without interest")
            .within(0.1, 50)
            .byDefault(5, AFTER_LEE);

    private static final UnitDeclaration DECLARATION = Regeneration.declare(
                    "ed-stack",
                    "Electrodialysis in one co-current stage, with its own pumps",
                    "Abass et al. 2015, eqs 8-29, derived afresh; for 25 C and an ionic strength up to 0.1 mol/L",
                    RECOVERY,
                    REMOVAL,
                    CELL_PAIRS)
            .withSettings(MIN_VELOCITY, MAX_VELOCITY, MAX_RICH_TDS, PUMP_EFFICIENCY, MEMBRANE_PRICE, MEMBRANE_LIFE)
            .withSettings(EdChannel.SETTINGS)
            .withSettings(Conductance.LAW, Conductance.VALUE, Conductance.LIMITING, Conductance.HELD_ABOVE)
            .withSettings(Electrolyte.SALTS, Electrolyte.TDS_SALT);

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = Regeneration.limitedFeed(unit);
        Regeneration duty = new Regeneration(settings.number(RECOVERY), settings.number(REMOVAL));
        Electrolyte salts = new Electrolyte(settings, feed);
        StreamExpr rich = duty.discharge(unit, feed, salts::isCharged);
        unit.atMost("rich TDS", rich.tds(), settings.number(MAX_RICH_TDS), PPM);

        Expr pairs = settings.number(CELL_PAIRS);
        Expr diluateM3PerS = feed.volumeFlow().times(duty.recovery());
        Expr velocityOfOnePair = diluateM3PerS.over(EdChannel.sectionM2(settings));
        Expr velocity = velocityOfOnePair.over(pairs);
        Expr slowest = settings.number(MIN_VELOCITY);
        Expr fastest = settings.number(MAX_VELOCITY);
        unit.atLeast("velocity", velocity, slowest, M_PER_S);
        unit.atMost("velocity", velocity, fastest, M_PER_S);
        // A fast channel has a high limiting current, and so needs the least membrane.
        unit.suggest(CELL_PAIRS, velocityOfOnePair.over(fastest.times(0.95).plus(slowest.times(0.05))));

        EdChannel channel = EdChannel.of(
                settings, duty, salts.equivalents(), Conductance.of(unit, salts), velocity.max(slowest.over(3)));
        unit.result("velocity", velocity, M_PER_S);
        unit.result("length", channel.lengthM(), Measure.of("m"));
        unit.result("current", diluateM3PerS.times(channel.coulombsPerM3()).over(pairs), Measure.of("A"));
        unit.result("voltage", channel.volts().times(pairs), Measure.of("V"));
        unit.result("outlet_current_density", channel.outletAmpsPerM2(), Measure.of("A/m2"));
        unit.result("pressure_drop", channel.pressureDropPa(), BAR);
        price(unit, channel, diluateM3PerS);
    }

    private static void price(UnitModel unit, EdChannel channel, Expr diluateM3PerS) {
        Settings settings = unit.settings();
        Expr areaM2 = diluateM3PerS.times(channel.areaM2PerFlow());
        Expr lifeYears = settings.number(MEMBRANE_LIFE).over(YEAR.factor());
        Expr usdPerM2 = settings.number(MEMBRANE_PRICE);
        unit.quantity("area", AREA, areaM2)
                .annualised("membranes", areaM2.times(usdPerM2), areaM2.times(usdPerM2.over(lifeYears)));
        Regeneration.drawPower(
                unit, "stack_power", diluateM3PerS.times(channel.volts().times(channel.coulombsPerM3())));
        // The concentrate circulates at the diluate's flow, against the same drop.
        Expr joulesPerM3 = channel.pressureDropPa().times(2).over(settings.number(PUMP_EFFICIENCY));
        Regeneration.drawPower(unit, "pump_power", diluateM3PerS.times(joulesPerM3));
        unit.unpriced("the electrodes, frames, rectifier and pumps of the ED stack");
    }
}
