package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.cost.CostModel;
import org.saltern.input.Spelling;
import org.saltern.internal.model.Plant;
import org.saltern.internal.model.SettingValues;
import org.saltern.setting.Setting;

/** Reads {@code costing} and {@code objective}. */
final class CostingReader {
    private static final String PER_VOLUME = "cost_per_m3_of";

    private CostingReader() {}

    static Plant.Costing costing(Node node, List<CostModel> available, SettingsReader settings) {
        SettingValues values = settings.read(node, Sections.COSTING, List.of("models"), "");
        Map<String, CostModel> byId = new LinkedHashMap<>();
        available.forEach(model -> byId.put(model.id(), model));
        List<Plant.Pricing> models = new ArrayList<>();
        for (Node entry : node.section("models").entries()) {
            CostModel model = byId.get(entry.key());
            if (model == null) {
                entry.faultAtKey(Spelling.unknown("cost model", entry.key(), byId.keySet()));
            } else {
                models.add(new Plant.Pricing(model, settings.read(entry, model.settings(), List.of(), model.id())));
            }
        }
        // A value that was at fault has been reported; its stand-in only lets the other checks go on.
        return new Plant.Costing(
                Sections.number(values, Sections.HOURS).orElse(1),
                Sections.number(values, Sections.LIFE).orElse(1),
                Sections.number(values, Sections.INTEREST).orElse(0),
                Sections.number(values, Sections.CAPITAL_CHARGE),
                price(node, values, Sections.POWER_PRICE),
                price(node, values, Sections.HEAT_PRICE),
                models,
                node.keyOrigin());
    }

    private static OptionalDouble price(Node node, SettingValues values, Setting setting) {
        return node.get(setting.name()).isPresent()
                ? OptionalDouble.of(Sections.number(values, setting).orElse(0))
                : OptionalDouble.empty();
    }

    static Plant.Objective objective(Optional<Node> written, List<String> sinks) {
        if (written.isPresent() && written.get().isTable()) {
            int sink = written.get()
                    .allowing(List.of(PER_VOLUME))
                    .require(PER_VOLUME, "the name of a sink")
                    .flatMap(name -> name.choice("sink", sinks))
                    .map(sinks::indexOf)
                    .orElse(-1);
            return new Plant.Objective(Plant.Goal.COST_PER_VOLUME, sink);
        }
        String goal = written.flatMap(
                        node -> node.choice("objective", List.of("annual-cost", "energy", "intake", "discharge")))
                .orElse("annual-cost");
        return new Plant.Objective(
                Plant.Goal.valueOf(goal.toUpperCase(Locale.ROOT).replace('-', '_')), -1);
    }
}
