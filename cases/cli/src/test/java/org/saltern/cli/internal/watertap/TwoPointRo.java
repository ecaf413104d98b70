package org.saltern.cli.internal.watertap;

import static org.saltern.cli.internal.watertap.WaterTapStage.ATMOSPHERE_PA;

import java.util.Map;
import java.util.Objects;
import org.saltern.cli.internal.watertap.WaterTapStage.State;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.Calculation;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.WaterStream;

/** The stage of WaterTAP's plant as a unit, with its bounds and limits. Half of the feed's water must permeate. */
final class TwoPointRo implements UnitType {
    private static final Provenance WATERTAP = Provenance.published("WaterTAP");
    private static final Setting PRESSURE =
            Setting.number("pressure", "bar", "Of the feed").within(10, 80).decidedByDefault(10, 80, WATERTAP);
    private static final Setting AREA =
            Setting.number("area", "m2", "Of the membrane").within(1, 1500).decidedByDefault(1, 1500, WATERTAP);

    @Override
    public UnitDeclaration declaration() {
        return UnitDeclaration.of("two-point-ro", "For tests: RO by the mean of its two ends", "WaterTAP")
                .withInlet("feed", Role.RAW)
                .withOutlet("permeate", Role.FRESH)
                .withOutlet("brine", Role.BRINE)
                .withSettings(PRESSURE, AREA);
    }

    @Override
    public void model(UnitModel unit) {
        unit.inlet("feed", unit.settings().number(PRESSURE));
        Map<String, Expr> results = unit.procedure(TwoPointRo::separate, "recovery", "flux", "brine");
        unit.exactly("water recovery", Objects.requireNonNull(results.get("recovery")), Expr.of(0.5), Measure.NONE);
        unit.atLeast("outlet flux", Objects.requireNonNull(results.get("flux")), Expr.ONE, Measure.NONE);
        unit.result("brine_pressure", Objects.requireNonNull(results.get("brine")), Measure.of("bar"));
        unit.quantity("membrane", Tag.MEMBRANE_AREA, unit.settings().number(AREA));
    }

    private static void separate(Calculation run) {
        WaterStream in = run.inlet("feed");
        State feed = new State(in.flowKgPerS() - in.loadKgPerS("TDS"), in.loadKgPerS("TDS"), run.number(PRESSURE));
        double area = run.number(AREA);
        WaterTapStage stage = new WaterTapStage(area, area / 5, 5, 0.001, 0.85, Double.NaN, Double.NaN);
        try {
            State lost = stage.twoPoint(feed);
            State brine = feed.plus(-1, lost);
            run.outlet("permeate", stream(lost, ATMOSPHERE_PA, in));
            run.outlet("brine", stream(brine, brine.pa(), in));
            run.result("recovery", lost.water() / feed.water());
            run.result("flux", 3600 * stage.rates(brine).water() / area);
            run.result("brine", brine.pa());
        } catch (ArithmeticException dry) {
            run.fail("the stage runs dry");
        }
    }

    private static WaterStream stream(State state, double pa, WaterStream feed) {
        double flow = state.water() + state.salt();
        return new WaterStream(flow, Map.of("TDS", state.salt() / flow), feed.temperatureK(), pa);
    }
}
