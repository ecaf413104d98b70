package org.saltern.testsupport;

import org.saltern.expr.Expr;
import org.saltern.water.Fluid;
import org.saltern.water.StreamExpr;

/** A fluid whose flow includes its solutes, with round properties that a test can follow by hand. */
public final class TotalMassFluid implements Fluid {
    public static final String ID = "total-mass";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "For tests: 0.7 kg/m3 and 0.8 bar more for each g/kg of solutes";
    }

    @Override
    public boolean solutesAddMass() {
        return true;
    }

    @Override
    public Expr densityKgPerM3(StreamExpr stream) {
        return stream.tds().times(700).plus(1000);
    }

    @Override
    public Expr osmoticPressurePa(StreamExpr stream) {
        return stream.tds().times(8e7);
    }
}
