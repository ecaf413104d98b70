package org.saltern.membranes.internal.shortcut;

import static org.saltern.membranes.internal.common.Measures.PPM;
import static org.saltern.setting.Provenance.inferred;

import java.util.Map;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/**
 * Remineralisation of desalted water with the carbonates of calcium and magnesium, as the product streams of the
 * Hybrid RO/NF/salt thesis (Tables 14 and 20) imply. It models no chemistry: whatever is dosed dissolves.
 */
public final class PostTreatment implements UnitType {
    private static final Provenance PRODUCT_STREAMS =
            inferred("the product streams of Hybrid RO/NF/salt thesis, Tables 14 and 20");

    private static final Setting CALCIUM = Setting.number("calcium", "ppm", "Calcium is dosed up to this level")
            .ofSpecies("Ca")
            .within(0, 1000)
            .byDefault(30, PRODUCT_STREAMS);
    private static final Setting MAGNESIUM = Setting.number("magnesium", "ppm", "Magnesium is dosed up to this level")
            .ofSpecies("Mg")
            .within(0, 1000)
            .byDefault(10, PRODUCT_STREAMS);

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "post-treatment",
                    "Doses product water with calcium and magnesium carbonate up to set levels",
                    "Inferred from Hybrid RO/NF/salt thesis, Tables 14 and 20; for drinking water")
            .withInlet("feed", Role.RAW, Role.FRESH, Role.FILTERED, Role.DISTILLATE)
            .withOutlet("product", Role.FINISHED)
            .withSettings(CALCIUM, MAGNESIUM)
            .withSpecies("Ca", "Mg", "CO3");

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Medium medium = unit.medium();
        StreamExpr feed = unit.inlet("feed");
        double carbonatePerCalcium = kgPerMol(medium, "CO3") / kgPerMol(medium, "Ca");
        double carbonatePerMagnesium = kgPerMol(medium, "CO3") / kgPerMol(medium, "Mg");
        Expr calciumLevel = unit.settings().number(CALCIUM);
        Expr magnesiumLevel = unit.settings().number(MAGNESIUM);

        // Where solutes add mass the dose dilutes itself. Each pass cuts the shortfall by the dose's share of the flow.
        int passes = medium.fluid().solutesAddMass() ? 3 : 1;
        Expr calcium = Expr.ZERO;
        Expr magnesium = Expr.ZERO;
        Expr carbonate = Expr.ZERO;
        for (int pass = 0; pass < passes; pass++) {
            Expr productPerFeed = calcium.plus(magnesium).plus(carbonate).plus(1);
            calcium = calciumLevel
                    .times(productPerFeed)
                    .minus(feed.fraction("Ca"))
                    .max(0);
            magnesium = magnesiumLevel
                    .times(productPerFeed)
                    .minus(feed.fraction("Mg"))
                    .max(0);
            carbonate = calcium.times(carbonatePerCalcium).plus(magnesium.times(carbonatePerMagnesium));
        }
        Map<String, Expr> doses = Map.of("Ca", calcium, "Mg", magnesium, "CO3", carbonate);

        IntFunction<Expr> dose = i -> doses.getOrDefault(medium.species().get(i).name(), Expr.ZERO);
        unit.outlet(
                "product",
                feed.portion(feed.waterFraction(), i -> feed.fraction(i).plus(dose.apply(i))));
        Expr flow = feed.flow();
        unit.adds(
                Expr.ZERO,
                Map.of("Ca", flow.times(calcium), "Mg", flow.times(magnesium), "CO3", flow.times(carbonate)));
        unit.result("calcium_dose", calcium, PPM);
        unit.result("magnesium_dose", magnesium, PPM);
        unit.result("feed_tds", feed.tds(), PPM);
        unit.unpriced("the minerals dosed into the product");
    }

    private static double kgPerMol(Medium medium, String ion) {
        return medium.species().get(medium.indexOf(ion)).molarMassKgPerMol().orElseThrow();
    }
}
