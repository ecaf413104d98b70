package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.internal.model.Plant;
import org.saltern.internal.model.SettingValues;
import org.saltern.setting.Setting;
import org.saltern.solve.Superstructure;

/** Reads {@code pipes}: the rule for all of them, and the overrides for some. */
final class PipeRuleReader {
    private record Special(
            int position, Optional<List<Integer>> outlets, Optional<List<Integer>> inlets, SettingValues values) {
        boolean covers(Superstructure.Pipe pipe) {
            return outlets.map(some -> some.contains(pipe.outlet())).orElse(true)
                    && inlets.map(some -> some.contains(pipe.inlet())).orElse(true);
        }
    }

    private final SettingValues general;
    private final List<Special> specials = new ArrayList<>();

    PipeRuleReader(Node node, SettingsReader settings, Ports ports) {
        general = settings.read(node, Sections.PIPES, List.of("overrides"), "");
        for (Node item : node.get("overrides").map(Node::items).orElse(List.of())) {
            if (item.get("from").isEmpty() && item.get("to").isEmpty()) {
                item.fault("an override needs 'from', 'to' or both");
            }
            Optional<List<Integer>> outlets =
                    item.get("from").flatMap(end -> end.text().map(name -> ports.outletsNamed(name, true, end::fault)));
            Optional<List<Integer>> inlets =
                    item.get("to").flatMap(end -> end.text().map(name -> ports.inletsNamed(name, true, end::fault)));
            List<Setting> given = Sections.PIPES.stream()
                    .filter(setting -> item.get(setting.name()).isPresent())
                    .toList();
            List<String> keys = Stream.concat(
                            Stream.of("from", "to"), Sections.PIPES.stream().map(Setting::name))
                    .distinct()
                    .toList();
            specials.add(new Special(specials.size(), outlets, inlets, settings.read(item, given, keys, "")));
        }
    }

    Plant.PipeRule ruleFor(Superstructure.Pipe pipe) {
        Map<String, SettingValues.Given> values = new HashMap<>(general.values());
        List<Special> applying =
                specials.stream().filter(special -> special.covers(pipe)).toList();
        applying.forEach(special -> values.putAll(special.values().values()));
        SettingValues merged = new SettingValues(general.path(), general.origin(), values, Map.of());
        SettingValues.Word drop = (SettingValues.Word) Objects.requireNonNull(values.get(Sections.DROP.name()));
        return new Plant.PipeRule(
                Sections.number(merged, Sections.PUMP_EFFICIENCY).orElseThrow(),
                Sections.number(merged, Sections.TURBINE_EFFICIENCY).orElseThrow(),
                Plant.Drop.valueOf(drop.text().toUpperCase(Locale.ROOT)),
                Sections.number(merged, Sections.LEAST_DROP).orElseThrow(),
                applying.stream().map(Special::position).toList());
    }
}
