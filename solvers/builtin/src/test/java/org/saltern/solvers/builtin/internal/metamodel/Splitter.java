package org.saltern.solvers.builtin.internal.metamodel;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.Calculation;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.WaterStream;

/** A procedure whose permeate flow is a polynomial of order 2, or that times a ripple that no form can follow. */
final class Splitter implements UnitType {
    private static final Setting OPENING = Setting.number("opening", "", "How far the valve is open")
            .decidedByDefault(0.1, 0.9, Provenance.assumed("test"));
    private static final Setting RIPPLE = Setting.number("ripple", "", "Relative size of the ripple");

    final AtomicInteger calls = new AtomicInteger();
    /** Beyond it the procedure has no solution. */
    double widestOpening = 1;

    @Override
    public UnitDeclaration declaration() {
        return UnitDeclaration.of("splitter", "A test unit", "None")
                .withInlet("feed", Role.RAW)
                .withOutlet("permeate", Role.FRESH)
                .withOutlet("brine", Role.BRINE)
                .withSettings(OPENING, RIPPLE);
    }

    @Override
    public void model(UnitModel unit) {
        Expr wear = unit.procedure(this::split, "wear").get("wear");
        Expr feed = unit.inlet("feed").flow();
        unit.quantity("capacity", Tag.CAPACITY, feed.over(1000))
                .yearly("feed", feed)
                .yearly("wear", wear);
    }

    private void split(Calculation at) {
        calls.incrementAndGet();
        WaterStream feed = at.inlet("feed");
        double opening = at.number(OPENING);
        if (opening > widestOpening) {
            at.fail("the valve chatters");
            return;
        }
        double flow = feed.flowKgPerS();
        double permeate = 0.5 * opening * flow;
        double salt = feed.fraction("TDS");
        at.outlet("permeate", stream(feed, permeate, 0.01 * salt));
        at.outlet("brine", stream(feed, flow - permeate, salt * (flow - 0.01 * permeate) / (flow - permeate)));
        at.result("wear", 80 * opening * opening * (1 + at.number(RIPPLE) * Math.sin(40 * opening)));
    }

    private static WaterStream stream(WaterStream feed, double flow, double salt) {
        return new WaterStream(flow, Map.of("TDS", salt), feed.temperatureK(), feed.pressurePa());
    }
}
