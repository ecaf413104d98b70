package org.saltern.membranes.internal.cost;

import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Setting;

/** What one of a plant's identical trains is priced on, in the units of the cost correlations. */
record Train(
        Expr intakeLitresPerS,
        Expr productM3PerDay,
        Expr skids,
        Expr membraneAreaM2,
        Expr modulesUsd,
        Expr pumpKw,
        Expr recoveredKw) {

    /** Takes over the pricing of the plant's intake, membranes, pumps and turbines. */
    static Train take(PlantCosts plant, Expr trains, Setting skidsPerTrain) {
        PlantCosts.Total membranes = plant.take(Tag.MEMBRANE_AREA);
        return new Train(
                plant.take(Tag.INTAKE).amount().times(1000).over(trains),
                plant.read(Tag.PRODUCT).amount().times(86_400).over(trains),
                plant.settings().has(skidsPerTrain) ? plant.settings().number(skidsPerTrain) : membranes.publishers(),
                membranes.amount().over(trains),
                membranes.capitalUsd().over(trains),
                plant.take(Tag.PUMP_POWER).amount().over(1000).over(trains),
                plant.take(Tag.RECOVERED_POWER).amount().over(1000).over(trains));
    }
}
