package org.saltern.salt.internal.equilibrium;

import static org.saltern.setting.Provenance.assumed;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.saltern.cost.Ledger;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.input.Spelling;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/** The solids of a vessel as one wet cake: its purity, the sales of its product and the disposal cost of the rest. */
final class SolidsCake {
    static final Setting MINERALS = Setting.text(
                    "minerals",
                    "The minerals that may form, as in 'gypsum halite', or 'nothing'; left out, those that form readily")
            .optional();
    private static final Setting PRODUCT = Setting.text(
                    "product", "The mineral that is sold, such as halite; left out, all solids are waste")
            .optional();
    private static final Setting PRODUCT_PRICE = Setting.number(
                    "product_price", "USD/t", "What the product sells for, by its own mass")
            .atLeast(0)
            .optional()
            .onlyWith(PRODUCT);
    private static final Setting MIN_PURITY = Setting.number(
                    "min_purity", "%", "The least share of the product in the dried solids")
            .within(0, 100)
            .optional()
            .onlyWith(PRODUCT);
    private static final Setting WASTE_PRICE = Setting.number(
                    "waste_price", "USD/t", "Disposal of the solids other than the product")
            .byDefault(50, assumed("landfill of a harmless solid"));
    private static final Setting WETNESS = Setting.number(
                    "wetness", "", "Liquor that leaves with the solids, per mass of them")
            .within(0, 2)
            .byDefault(0.03, assumed("a centrifuged cake"));

    static final Setting[] SETTINGS = {MINERALS, PRODUCT, PRODUCT_PRICE, MIN_PURITY, WASTE_PRICE, WETNESS};

    private static final Measure PERCENT = Measure.of("%");
    /** With no solids the purity is zero, not undefined. */
    private static final double NO_SOLIDS = 1e-12;

    private static final double MOST_OF_THE_LIQUOR = 0.99;

    private SolidsCake() {}

    /** Gives the liquor that is left, at the unit's flow. */
    static StreamExpr gather(UnitModel unit, EquilibriumVessel vessel, EquilibriumVessel.Outcome outcome) {
        Settings settings = unit.settings();
        Expr feed = unit.inlet("feed").flow();
        StreamExpr liquor = outcome.liquor();
        Expr clinging = outcome.solids()
                .times(settings.number(WETNESS))
                .min(liquor.flow().times(MOST_OF_THE_LIQUOR));
        Map<String, Expr> carried = new LinkedHashMap<>();
        for (int i = 0; i < unit.medium().size(); i++) {
            String species = unit.medium().species().get(i).name();
            carried.put(species, clinging.times(liquor.fraction(i)).times(feed));
        }
        unit.removes(clinging.times(liquor.waterFraction()).times(feed), carried);

        Expr dried = outcome.solids().plus(clinging.times(liquor.tds()));
        Expr sold = settings.has(PRODUCT) ? sell(unit, vessel, outcome, dried) : Expr.ZERO;
        Expr waste = dried.minus(sold).times(feed);
        unit.result("solids", dried.times(feed), Tag.SALT.shownIn());
        unit.quantity("waste_solids", Tag.of("waste solids", "t/d"), waste)
                .operating("disposal of solids", waste.times(settings.number(WASTE_PRICE)));
        return liquor.withFlow(liquor.flow().minus(clinging).times(feed));
    }

    private static Expr sell(UnitModel unit, EquilibriumVessel vessel, EquilibriumVessel.Outcome outcome, Expr dried) {
        Settings settings = unit.settings();
        String product = settings.text(PRODUCT).toLowerCase(Locale.ROOT);
        if (!vessel.mineralNames().contains(product)) {
            throw settings.refuse(
                    PRODUCT,
                    Spelling.unknown("mineral", product, vessel.mineralNames())
                            + " (a product must be among 'minerals', and the waters must list its ions)");
        }
        Expr made = outcome.of(product);
        Expr kgPerS = made.times(unit.inlet("feed").flow());
        Expr purity = made.over(dried.plus(NO_SOLIDS));
        Ledger ledger = unit.quantity(product, Tag.SALT, kgPerS);
        if (settings.has(PRODUCT_PRICE)) {
            ledger.revenue(product + " sales", kgPerS.times(settings.number(PRODUCT_PRICE)));
        }
        unit.result("purity", purity, PERCENT);
        if (settings.has(MIN_PURITY)) {
            unit.atLeast("purity", purity, settings.number(MIN_PURITY), PERCENT);
        }
        unit.unpriced("washing and drying the " + product);
        return made;
    }
}
