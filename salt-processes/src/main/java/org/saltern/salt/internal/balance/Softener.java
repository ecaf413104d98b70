package org.saltern.salt.internal.balance;

import static org.saltern.setting.Provenance.published;

import java.util.List;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.unit.Role;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitModel;
import org.saltern.unit.UnitType;
import org.saltern.water.Medium;
import org.saltern.water.StreamExpr;

/**
 * Soda softening: calcium leaves as calcium carbonate, and acid then brings the pH back (SPP-1 of the hybrid
 * RO/NF/salt thesis, Tables 9, 12 and 13). That source fitted it to seawater brines of about 90 g/L. It removes no
 * magnesium.
 */
public final class Softener implements UnitType {
    private static final Provenance TABLE_9 = published("Hybrid RO/NF/salt thesis, Table 9");
    private static final Provenance TABLE_13 = published("Hybrid RO/NF/salt thesis, Table 13");

    // Mass fractions as the source rounds them.
    private static final double CA_IN_CACO3 = 0.4;
    private static final double NA_IN_SODA_ASH = 0.434;
    private static final double CL_IN_HCL = 0.972;
    private static final double SODA_ASH_PER_CACO3 = 1.06;

    private static final Setting RESIDUAL_CALCIUM = Setting.number("residual_calcium", "ppm", "Calcium left dissolved")
            .ofSpecies("Ca")
            .within(0, 10_000)
            .byDefault(12, TABLE_9);
    private static final Setting ACID_DOSE = Setting.number("acid_dose", "ppm", "Hydrochloric acid, as pure HCl")
            .within(0, 10_000)
            .byDefault(36.45, TABLE_9);
    private static final Setting CACO3_PRICE = Setting.number(
                    "caco3_price", "USD/t", "What calcium carbonate sells for; negative if its disposal costs money")
            .byDefault(62, TABLE_13);
    private static final Setting SODA_PRICE = Setting.number("soda_price", "USD/t", "Price of soda ash")
            .atLeast(0)
            .byDefault(331, TABLE_13);
    private static final Setting ACID_PRICE = Setting.number("acid_price", "USD/t", "Price of pure HCl")
            .atLeast(0)
            .byDefault(85, TABLE_13);
    private static final Setting CLARIFIER_PRICE = Setting.number(
                    "clarifier_price", "USD/(m3/d)", "Price of the clarifier, by its feed")
            .atLeast(0)
            .byDefault(36, TABLE_13);
    private static final Setting INSTALLATION_FACTOR = Setting.number(
                    "installation_factor", "", "Installed cost over the price of the clarifier")
            .within(1, 20)
            .byDefault(5, published("Hybrid RO/NF/salt thesis, Table 12"));

    private static final UnitDeclaration DECLARATION = UnitDeclaration.of(
                    "softener",
                    "Takes calcium out of a brine with soda ash, and sells the calcium carbonate",
                    "Hybrid RO/NF/salt thesis, SPP-1, Tables 9, 12 and 13; for seawater brines")
            .withInlet("feed", Role.FILTERED, Role.BRINE)
            .withOutlet("softened", Role.SOFTENED)
            .withSettings(
                    RESIDUAL_CALCIUM,
                    ACID_DOSE,
                    CACO3_PRICE,
                    SODA_PRICE,
                    ACID_PRICE,
                    CLARIFIER_PRICE,
                    INSTALLATION_FACTOR)
            .withSpecies("Ca", "Na", "Cl");

    @Override
    public UnitDeclaration declaration() {
        return DECLARATION;
    }

    @Override
    public void model(UnitModel unit) {
        Settings settings = unit.settings();
        Medium medium = unit.medium();
        StreamExpr feed = unit.inlet("feed");
        SaltBalance balance = new SaltBalance(unit, feed);
        SideReactions.warn(unit);

        // The soda ash brings just the carbonate that the solid takes away, so only calcium limits the yield.
        List<SaltIon> ions = List.of(new SaltIon(medium.indexOf("Ca"), CA_IN_CACO3, settings.number(RESIDUAL_CALCIUM)));
        Expr carbonate = balance.excessSalt(ions).max(0);
        Expr soda = carbonate.times(SODA_ASH_PER_CACO3);
        Expr acid = settings.number(ACID_DOSE);
        balance.precipitate(ions, carbonate);
        balance.add(medium.indexOf("Na"), soda.times(NA_IN_SODA_ASH));
        balance.add(medium.indexOf("Cl"), acid.times(CL_IN_HCL));
        balance.finish("softened");

        Expr carbonateKgPerS = feed.flow().times(carbonate);
        Expr sodaKgPerS = feed.flow().times(soda);
        Expr acidKgPerS = feed.flow().times(acid);
        Expr feedM3PerS = feed.volumeFlow();
        unit.quantity("caco3", Tag.SALT, carbonateKgPerS)
                .revenue("CaCO3 sales", carbonateKgPerS.times(settings.number(CACO3_PRICE)));
        unit.quantity("soda_ash", Tag.REAGENT, sodaKgPerS)
                .operating("soda ash", sodaKgPerS.times(settings.number(SODA_PRICE)));
        unit.quantity("acid", Tag.REAGENT, acidKgPerS).operating("acid", acidKgPerS.times(settings.number(ACID_PRICE)));
        Expr installed = feedM3PerS.times(settings.number(CLARIFIER_PRICE)).times(settings.number(INSTALLATION_FACTOR));
        unit.quantity("capacity", Tag.CAPACITY, feedM3PerS).capital("clarifier", installed);
        unit.unpriced("drying the salts");
    }
}
