package org.saltern.membranes.internal.pro;

import static org.saltern.membranes.internal.common.Measures.BAR;
import static org.saltern.membranes.internal.common.Measures.KG_PER_S;
import static org.saltern.membranes.internal.common.Measures.LMH;
import static org.saltern.membranes.internal.common.Measures.PPM;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;
import static org.saltern.setting.Provenance.published;

import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.membranes.internal.common.FixedProperties;
import org.saltern.membranes.internal.common.OsmoticLaw;
import org.saltern.membranes.internal.common.Vessels;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/**
 * Identical pressure-retarded osmosis modules in parallel, one to a vessel (Parra Lopez 2019, eqs 83-114). Water
 * crosses from the feed into the pressurised draw; the turbine on the pipe of the diluted draw makes the power.
 */
public final class Pro implements UnitType {
    private static final Provenance TABLE_14 = published("Parra Lopez 2019, Table 14");
    private static final Provenance AS_FOR_RO = assumed("Parra Lopez 2019 prints none, so its price for RO");

    private static final Setting MODULES = Setting.count("modules", "Modules in parallel")
            .within(1, 100_000)
            .typically(20)
            .decidedByDefault(1, 5000, assumed("enough for the largest plants"));
    private static final Setting MIN_DRAW = flow("min_draw_flow", "The least draw to a module", 2, TABLE_14);
    private static final Setting MAX_DRAW = flow("max_draw_flow", "The most draw to a module", 4, TABLE_14);
    private static final Setting MIN_FEED = flow(
            "min_feed_flow",
            "The least feed to a module",
            1.8,
            inferred("every design in Parra Lopez 2019 has it, though its Table 14 starts at 2"));
    private static final Setting MAX_FEED = flow("max_feed_flow", "The most feed to a module", 3, TABLE_14);
    private static final Setting MODULE_PRICE = Setting.number("module_price", "USD", "Price of a module's membrane")
            .atLeast(0)
            .byDefault(750, AS_FOR_RO);
    private static final Setting VESSEL_PRICE = Vessels.PRICE.byDefault(1000, AS_FOR_RO);

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "pro",
                    "Pressure-retarded osmosis: a brine draws water from a weaker feed, for a turbine to use",
                    "Parra Lopez 2019, eqs 83-114; for RO brine against seawater at 25 C")
            .withInlet("draw", Role.BRINE, Role.SOFTENED)
            .withInlet("feed", Role.RAW, Role.USED, Role.FILTERED)
            .withOutlet("diluted_draw", Role.BRINE)
            .withOutlet("spent_feed", Role.USED)
            .withSettings(MODULES, MIN_DRAW, MAX_DRAW, MIN_FEED, MAX_FEED, MODULE_PRICE, VESSEL_PRICE)
            .withSettings(ProModule.SETTINGS)
            .withSettings(OsmoticLaw.BY_TDS.settings());

    /** Keeps what crosses per kg of a dry inlet defined. */
    private static final double TRICKLE_KG_PER_S = 1e-30;

    private static Setting flow(String name, String description, double kgPerS, Provenance provenance) {
        return Setting.number(name, "kg/s", description).within(0.1, 50).byDefault(kgPerS, provenance);
    }

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr draw = unit.inlet("draw");
        StreamExpr feed = unit.inlet("feed");
        Expr modules = settings.number(MODULES);
        Vessels.FlowRange drawRange = new Vessels.FlowRange(settings.number(MIN_DRAW), settings.number(MAX_DRAW));
        Vessels.FlowRange feedRange = new Vessels.FlowRange(settings.number(MIN_FEED), settings.number(MAX_FEED));
        Expr drawFlow = draw.flow().over(modules);
        Expr feedFlow = feed.flow().over(modules);

        Expr modelledDraw = drawRange.modelled(drawFlow);
        Expr modelledFeed = feedRange.modelled(feedFlow);
        ProModule module = new ProModule(unit, draw.withFlow(modelledDraw), feed.withFlow(modelledFeed));
        ProModule.State state = module.solve();

        // A starved module passes less than the one that was modelled, in proportion, so no outlet goes negative.
        Expr someDraw = drawFlow.max(TRICKLE_KG_PER_S);
        Expr someFeed = feedFlow.max(TRICKLE_KG_PER_S);
        Expr working =
                someDraw.over(modelledDraw).min(someFeed.over(modelledFeed)).min(1);
        IntFunction<Expr> solute = i -> module.soluteKgPerS(state, i);
        Expr lowestPa = unit.ambientPressure().over(2);
        Expr drawPa =
                unit.ambientPressure().plus(module.workingPressurePa(state)).max(lowestPa);
        unit.inlet("draw", drawPa);
        unit.outlet(
                "diluted_draw",
                exchanged(draw, working.over(someDraw), state.waterKgPerS(), solute)
                        .withPressure(drawPa.minus(state.dropPa()).max(lowestPa)));
        unit.outlet("spent_feed", exchanged(feed, working.over(someFeed).negate(), state.waterKgPerS(), solute));

        drawRange.limit(unit, "vessel flow of draw", drawFlow);
        feedRange.limit(unit, "vessel flow of feed", feedFlow);
        unit.atLeast("draw TDS (must be saltier than the feed)", draw.tds(), feed.tds(), PPM);
        FixedProperties.warnAwayFromRoomTemperature(unit, draw);
        OsmoticLaw.BY_TDS.warnIfOverriding(unit);
        unit.suggest(MODULES, draw.flow().over(drawRange.middle()));

        Expr areaM2 = settings.number(ProModule.AREA);
        Expr fluxMPerS = state.waterKgPerS().times(working).over(areaM2).over(feed.density());
        Expr saltKgPerS = Expr.sum(unit.medium().size(), solute).times(working);
        unit.result("draw_pressure", drawPa, BAR);
        unit.result("flux", fluxMPerS, LMH);
        unit.result("power_density", fluxMPerS.times(drawPa.minus(unit.ambientPressure())), Measure.of("W/m2"));
        unit.result("draw_flow", drawFlow, KG_PER_S);
        unit.result("feed_flow", feedFlow, KG_PER_S);
        unit.result("pressure_drop", state.dropPa(), BAR);
        unit.result("reverse_salt_flux", saltKgPerS.over(areaM2), Measure.of("g/(m2 h)"));
        Vessels.price(unit, modules, modules.times(areaM2), modules.times(settings.number(MODULE_PRICE)));
    }

    /** A stream that gains the water and loses the solutes of one module, {@code times} over for each kg/s of it. */
    private static StreamExpr exchanged(StreamExpr stream, Expr times, Expr water, IntFunction<Expr> solute) {
        return stream.portion(
                stream.waterFraction().plus(water.times(times)),
                i -> stream.fraction(i).minus(solute.apply(i).times(times)));
    }
}
