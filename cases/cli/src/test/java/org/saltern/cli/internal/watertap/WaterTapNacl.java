package org.saltern.cli.internal.watertap;

import org.saltern.expr.Expr;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/** The NaCl solution of WaterTAP's RO tests, at 25 C. */
final class WaterTapNacl implements Fluid {
    static final String ID = "watertap-nacl";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "For tests: WaterTAP's NaCl properties";
    }

    @Override
    public boolean solutesAddMass() {
        return true;
    }

    @Override
    public Expr densityKgPerM3(StreamExpr stream) {
        return stream.tds().times(756).plus(995);
    }

    @Override
    public Expr viscosityPaS(StreamExpr stream) {
        return stream.tds().times(2.15e-3).plus(9.8e-4);
    }

    @Override
    public Expr osmoticPressurePa(StreamExpr stream) {
        return osmoticPa(stream.tds());
    }

    static Expr osmoticPa(Expr w) {
        Expr coefficient = w.times(w.times(4.92).plus(0.0889)).plus(0.918);
        return coefficient.times(w.over(Expr.ONE.minus(w))).times(2 * 1000 * 8.314462618 * 298.15 / 0.05844);
    }
}
