package com.example.plant;

import com.google.inject.Inject;
import java.util.List;
import org.saltern.cost.CostModel;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;

/** Prices a plant from the {@link PriceBook}. It has the id of a built-in cost model, and so takes its place. */
final class PriceBookCosts implements CostModel {
    private static final double SECONDS_PER_DAY = 86_400;

    private final PriceBook prices;

    @Inject
    PriceBookCosts(PriceBook prices) {
        this.prices = prices;
    }

    @Override
    public String id() {
        return "ro-plant";
    }

    @Override
    public String description() {
        return "Intake, pumps and chemicals at the application's own prices";
    }

    @Override
    public String source() {
        return "Assumed, for the example";
    }

    @Override
    public List<Setting> settings() {
        return List.of();
    }

    /** Membranes and power keep the cost lines that their units and pipes give them. */
    @Override
    public void price(PlantCosts plant) {
        Expr intakeM3PerS = plant.take(Tag.INTAKE).amount();
        Expr pumpWatts = plant.read(Tag.PUMP_POWER).amount();
        plant.capital("intake works", intakeM3PerS.times(SECONDS_PER_DAY * prices.intakeUsdPerM3PerDay()))
                .capital("pump sets", pumpWatts.times(prices.pumpUsdPerKw() / 1000))
                .operating("dosing", intakeM3PerS.times(prices.chemicalsUsdPerM3()));
    }
}
