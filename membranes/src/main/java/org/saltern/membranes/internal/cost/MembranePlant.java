package org.saltern.membranes.internal.cost;

import static org.saltern.setting.Provenance.published;

import java.util.List;
import java.util.stream.Stream;
import org.saltern.cost.CostModel;
import org.saltern.cost.PlantCosts;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;

/**
 * The cost of a seawater membrane plant built as identical trains (Hybrid RO/NF/salt thesis, Table 24 and eq 57).
 * The source applies it to trains of 10,000 m3/d and gives its prices no year, so they are never escalated.
 */
public final class MembranePlant implements CostModel {
    private static final Setting TRAINS = Setting.count("trains", "Identical trains that share the flow")
            .within(1, 1000)
            .typically(10)
            .byDefault(10, published("Hybrid RO/NF/salt thesis, its case study for 100,000 m3/d"));
    private static final Setting SKIDS = Setting.count(
                    "skids_per_train", "Skids in each train; if not given, one for each installed membrane unit")
            .within(1, 100)
            .fixed()
            .optional();
    private static final Setting COST_FACTOR = Setting.number(
                    "cost_factor",
                    "",
                    "Scales the items that the source corrects by eq 57, most of them sized on intake")
            .within(0, 100)
            .byDefault(1.6862745, published("Hybrid RO/NF/salt thesis, eq 57, 0.86/0.51"));

    private static final List<Setting> SETTINGS = Stream.of(
                    List.of(TRAINS, SKIDS, COST_FACTOR), TrainCapital.SETTINGS, TrainOperation.SETTINGS)
            .flatMap(List::stream)
            .toList();

    @Override
    public String id() {
        return "membrane-plant";
    }

    @Override
    public String description() {
        return "Itemised capital and running costs of a seawater membrane plant, from intake to buildings";
    }

    @Override
    public String source() {
        return "Hybrid RO/NF/salt thesis, Table 24 and eq 57; used there for trains of 10,000 m3/d";
    }

    @Override
    public List<Setting> settings() {
        return SETTINGS;
    }

    @Override
    public void price(PlantCosts plant) {
        Settings settings = plant.settings();
        Train train = Train.take(plant, settings.number(TRAINS), settings.number(COST_FACTOR), SKIDS);
        plant.result("skids", train.skids(), Measure.NONE);
        TrainCapital.price(plant, train);
        TrainOperation.price(plant, train);
    }
}
