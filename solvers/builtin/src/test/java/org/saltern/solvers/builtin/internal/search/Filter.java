package org.saltern.solvers.builtin.internal.search;

import java.util.Map;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.StreamExpr;

/** Takes out a share of the salt in each stage. It is built of whole beds of 1 kg/s. */
final class Filter implements UnitType {
    private static final Setting REMOVAL =
            Setting.number("removal", "", "Share taken out in each stage").within(0, 1);
    private static final Setting STAGES =
            Setting.structural("stages", "Stages in series").within(1, 5).byDefault(1, Provenance.assumed("test"));
    static final Setting BEDS =
            Setting.count("beds", "Beds of 1 kg/s").decidedByDefault(1, 100, Provenance.assumed("test"));
    private static final Setting BED_COST = Setting.number("bed_cost", "", "USD/y for each bed and stage");
    private static final Setting FIXED_COST =
            Setting.number("fixed_cost", "", "USD/y").byDefault(0, Provenance.assumed("test"));

    @Override
    public UnitDeclaration declaration() {
        return declared("filter");
    }

    static UnitDeclaration declared(String id) {
        return UnitDeclaration.of(id, "A test unit", "None")
                .withInlet("feed", Role.RAW, Role.FRESH)
                .withOutlet("out", Role.FRESH)
                .withSettings(REMOVAL, STAGES, BEDS, BED_COST, FIXED_COST);
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        StreamExpr feed = unit.inlet("feed");
        Expr passage = Expr.ONE.minus(settings.number(REMOVAL)).pow(settings.constant(STAGES));
        unit.outlet("out", feed.withFractions(i -> feed.fraction(i).times(passage)));
        unit.removes(Expr.ZERO, Map.of("TDS", feed.load(0).times(Expr.ONE.minus(passage))));
        unit.atMost("flow", feed.flow(), settings.number(BEDS), Measure.of("kg/s"));
        unit.quantity("capacity", Tag.CAPACITY, feed.volumeFlow())
                .yearly(
                        "beds",
                        settings.number(BEDS)
                                .times(settings.constant(STAGES))
                                .times(settings.number(BED_COST))
                                .plus(settings.number(FIXED_COST)));
    }
}
