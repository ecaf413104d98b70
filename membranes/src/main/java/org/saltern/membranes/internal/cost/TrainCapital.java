package org.saltern.membranes.internal.cost;

import static org.saltern.membranes.internal.common.Measures.USD;
import static org.saltern.setting.Provenance.assumed;
import static org.saltern.setting.Provenance.inferred;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.saltern.cost.PlantCosts;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/** The investment in a membrane train, by the correlations of the Hybrid RO/NF/salt thesis, Table 24. */
final class TrainCapital {
    private static final double HP_PER_KW = 1.34;
    /** The fit for buildings is a parabola, which would make larger trains cheaper beyond its top. */
    private static final double BUILDINGS_TOP_M3_PER_DAY = 183_400;

    private static final Setting SITE = perIntake("site", "Site preparation", 432);
    private static final Setting INTAKE = perIntake("intake", "Intake", 1963.6);
    private static final Setting PRETREATMENT = perIntake("pretreatment", "Pretreatment", 2700);
    private static final Setting PIPING = perIntake("piping", "Piping", 1369.61);
    private static final Setting POST_TREATMENT = perIntake("post_treatment", "Post-treatment", 785.45);
    private static final Setting CLEANING = perIntake("cleaning", "Disposal of cleaning waste", 432);
    private static final Setting SOLIDS = perIntake("solids", "Disposal of solids", 432);
    private static final Setting CONCENTRATE = perIntake("concentrate", "Disposal of concentrate", 1296);
    private static final Setting BUILDINGS = perIntake("buildings", "Buildings", 1728);
    private static final Setting START_UP = perIntake("start_up", "Start-up and commissioning", 785.45);
    private static final Setting AUXILIARY = perIntake("auxiliary", "Auxiliary and service equipment", 785.45);
    private static final Setting SOFT = perIntake("soft", "Engineering and project development", 2304 + 1944);
    private static final Setting PER_INTAKE = Setting.group(
            "capital_per_intake",
            "Investment that grows with the intake, before the cost factor",
            SITE,
            INTAKE,
            PRETREATMENT,
            PIPING,
            POST_TREATMENT,
            CLEANING,
            SOLIDS,
            CONCENTRATE,
            BUILDINGS,
            START_UP,
            AUXILIARY,
            SOFT);

    private static final Setting SKID_PRICE = Setting.number("skid_price", "USD", "One skid, without its modules")
            .atLeast(0)
            .byDefault(250_000, inferred("Hybrid RO/NF/salt thesis, Table 24, read as per skid and not per module"));
    private static final Setting ERD_PRICE_BREAK = Setting.flag(
                    "erd_price_break",
                    "Energy recovery above 373 hp follows the source's second, far cheaper price law")
            .byDefault(false, assumed("the break cuts the price by three quarters, which rewards a larger device"));
    private static final Setting FINANCING = Setting.number("financing", "", "Soft cost as a share of direct capital")
            .within(0, 1)
            .byDefault(0.04, Train.TABLE_24);
    private static final Setting CONTINGENCY = Setting.number("contingency", "", "Added to direct and soft capital")
            .within(0, 1)
            .byDefault(0.05, Train.TABLE_24);

    static final List<Setting> SETTINGS = List.of(PER_INTAKE, SKID_PRICE, ERD_PRICE_BREAK, FINANCING, CONTINGENCY);

    private TrainCapital() {}

    private static Setting perIntake(String name, String description, double usdPerLitrePerS) {
        return Setting.number(name, "USD/(L/s)", description).atLeast(0).byDefault(usdPerLitrePerS, Train.TABLE_24);
    }

    /** Writes the plant's capital lines, and each item of one train as a result. */
    static void price(PlantCosts plant, Train train) {
        Settings settings = plant.settings();
        Settings rates = settings.group(PER_INTAKE);
        Expr trains = train.count();
        Expr costFactor = train.costFactor();

        Expr intake = train.onIntake(rates, INTAKE, PRETREATMENT);
        Expr civil = train.onIntake(rates, SITE, PIPING, BUILDINGS);
        Expr disposal = train.onIntake(rates, POST_TREATMENT, CLEANING, SOLIDS, CONCENTRATE);
        Expr startUp = train.onIntake(rates, START_UP);
        Expr auxiliary = train.onIntake(rates, AUXILIARY);
        Expr skids = train.skids().times(settings.number(SKID_PRICE));
        Expr control = train.skids().times(65_000).plus(300_000);
        Expr filters = filtersUsd(train).times(costFactor);
        Expr pumps = pumpsUsd(train.pumpKw());
        Expr recovery = energyRecoveryUsd(train.recoveredKw(), settings.flag(ERD_PRICE_BREAK));
        Expr buildings = buildingsUsd(train.productM3PerDay()).times(costFactor);
        Expr electrical = train.productM3PerDay().pow(0.65).times(614).times(costFactor);

        Map<String, Expr> items = new LinkedHashMap<>();
        items.put("intake_scaled_capital", intake.plus(civil).plus(disposal).plus(startUp));
        items.put("auxiliary", auxiliary);
        items.put("skids", skids);
        items.put("control", control);
        items.put("filters", filters);
        items.put("modules", train.modulesUsd());
        items.put("pumps", pumps);
        items.put("energy_recovery", recovery);
        items.put("buildings", buildings);
        items.put("electrical", electrical);
        Expr direct = Expr.sum(items.values());
        Expr soft = train.onIntake(rates, SOFT).plus(direct.times(settings.number(FINANCING)));
        Expr contingency = direct.plus(soft).times(settings.number(CONTINGENCY));

        plant.capital("intake and pretreatment", trains.times(intake.plus(filters)))
                .capital("membranes and skids", trains.times(train.modulesUsd().plus(skids)))
                .capital("pumps and energy recovery", trains.times(pumps.plus(recovery)))
                .capital("post-treatment and disposal", trains.times(disposal))
                .capital("site, piping and buildings", trains.times(civil.plus(buildings)))
                .capital(
                        "electrical, control, auxiliary",
                        trains.times(electrical.plus(control).plus(auxiliary)))
                .capital(
                        "soft costs and contingency",
                        trains.times(startUp.plus(soft).plus(contingency)));

        plant.result("train_direct_capital", direct, USD);
        plant.result("train_soft_capital", soft, USD);
        items.forEach((name, usd) -> plant.result("train_" + name, usd, USD));
    }

    /** One cartridge filter per skid, 112836 (m3/s each)^0.831, rearranged so that no skids cost nothing. */
    private static Expr filtersUsd(Train train) {
        return train.intakeM3PerS()
                .pow(0.831)
                .times(train.skids().pow(1 - 0.831))
                .times(112_836 * 1.2);
    }

    private static Expr pumpsUsd(Expr kw) {
        return kw.ifBelow(
                224,
                kw.times(HP_PER_KW / 100).pow(0.65).times(58_000),
                kw.times(234.5).plus(50_000));
    }

    private static Expr energyRecoveryUsd(Expr kw, boolean priceBreak) {
        Expr hp = kw.times(HP_PER_KW);
        Expr small = hp.over(100).pow(0.65).times(85_000);
        return priceBreak ? hp.ifBelow(373, small, hp.pow(0.81).times(378)) : small;
    }

    private static Expr buildingsUsd(Expr productM3PerDay) {
        return productM3PerDay
                .min(BUILDINGS_TOP_M3_PER_DAY)
                .polynomial(1887.9, 0.3668, -1e-6)
                .times(5);
    }
}
