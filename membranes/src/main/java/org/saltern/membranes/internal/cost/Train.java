package org.saltern.membranes.internal.cost;

import static org.saltern.setting.Provenance.published;

import org.saltern.cost.PlantCosts;
import org.saltern.cost.Tag;
import org.saltern.expr.Expr;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/**
 * What one of a plant's identical trains is priced on.
 *
 * @param count of such trains
 * @param costFactor scales the items that eq 57 of the Hybrid RO/NF/salt thesis corrects
 */
record Train(
        Expr count,
        Expr costFactor,
        Expr intakeM3PerS,
        Expr productM3PerDay,
        Expr skids,
        Expr membraneAreaM2,
        Expr modulesUsd,
        Expr pumpKw,
        Expr recoveredKw) {
    static final Provenance TABLE_24 = published("Hybrid RO/NF/salt thesis, Table 24");

    /** Takes over the pricing of the plant's intake, membranes, pumps and turbines. */
    static Train take(PlantCosts plant, Expr trains, Expr costFactor, Setting skidsPerTrain) {
        PlantCosts.Total membranes = plant.take(Tag.MEMBRANE_AREA);
        return new Train(
                trains,
                costFactor,
                plant.take(Tag.INTAKE).amount().over(trains),
                plant.read(Tag.PRODUCT).amount().times(86_400).over(trains),
                plant.settings().has(skidsPerTrain) ? plant.settings().number(skidsPerTrain) : membranes.publishers(),
                membranes.amount().over(trains),
                membranes.capitalUsd().over(trains),
                plant.take(Tag.PUMP_POWER).amount().over(1000).over(trains),
                plant.take(Tag.RECOVERED_POWER).amount().over(1000).over(trains));
    }

    /** The cost of items that are priced on the intake, after the cost factor. */
    Expr onIntake(Settings rates, Setting... items) {
        return intakeM3PerS.times(costFactor).times(Expr.sum(items.length, i -> rates.number(items[i])));
    }
}
