package org.saltern.cli.internal.watertap;

import java.util.List;
import org.saltern.cost.CostModel;
import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;

/** The exchanger keeps its own price, which is WaterTAP's. */
final class WaterTapCosts implements CostModel {
    @Override
    public String id() {
        return "watertap";
    }

    @Override
    public String description() {
        return "For tests: WaterTAP's costs of a seawater RO plant";
    }

    @Override
    public String source() {
        return "Its test_RO_with_energy_recovery_simulation.py, in 2018 USD";
    }

    @Override
    public List<Setting> settings() {
        return List.of();
    }

    @Override
    public void price(PlantCosts plant) {
        Expr membranes = plant.read(Tag.MEMBRANE_AREA).amount().times(30);
        Expr pumps = plant.read(Tag.PUMP_POWER).amount().times(1.908);
        Expr exchanger = plant.take(Tag.EXCHANGED_FLOW).capitalUsd();
        plant.capital("equipment", membranes.plus(pumps).plus(exchanger).times(2))
                .yearly("new membranes", membranes.times(0.2));
    }
}
