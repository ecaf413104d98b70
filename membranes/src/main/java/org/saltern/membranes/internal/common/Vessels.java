package org.saltern.membranes.internal.common;

import static org.saltern.membranes.internal.common.Measures.KG_PER_S;

import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.unit.UnitModel;

/** What RO stages and PRO banks share as rows of identical pressure vessels: their flow limits and their prices. */
public final class Vessels {
    public static final Tag TAG = Tag.of("pressure vessels", "");
    /** Each unit gives it a default. */
    public static final Setting PRICE =
            Setting.number("vessel_price", "USD", "Price of an empty vessel").atLeast(0);

    /** How far beyond its range a flow is still modelled as it is. */
    private static final double REACH = 3;

    /** The flow that one vessel may take, in kg/s. */
    public record FlowRange(Expr least, Expr most) {
        public void limit(UnitModel unit, String name, Expr kgPerS) {
            unit.atLeast(name, kgPerS, least, KG_PER_S);
            unit.atMost(name, kgPerS, most, KG_PER_S);
        }

        /** The flow itself, unless it is so far out of range that the correlations would give nonsense. */
        public Expr modelled(Expr kgPerS) {
            return kgPerS.max(least.over(REACH)).min(most.times(REACH));
        }

        public Expr middle() {
            return least.times(most).sqrt();
        }
    }

    private Vessels() {}

    /** Membranes and vessels have a tag each, because only the membranes wear out. */
    public static void price(UnitModel unit, Expr vessels, Expr areaM2, Expr membranesUsd) {
        Expr vesselsUsd = vessels.times(unit.settings().number(PRICE));
        unit.quantity("area", Tag.MEMBRANE_AREA, areaM2).capital("membrane elements", membranesUsd);
        unit.quantity("pressure_vessels", TAG, vessels).capital("pressure vessels", vesselsUsd);
    }
}
