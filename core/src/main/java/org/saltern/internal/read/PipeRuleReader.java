package org.saltern.internal.read;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.saltern.input.Value;
import org.saltern.internal.plant.PipePrice;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.internal.read.document.Sections;
import org.saltern.internal.read.document.SettingsReader;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;
import org.saltern.solve.Superstructure;

/** Reads {@code pipes}: the rule for all of them, and the overrides for some. */
public final class PipeRuleReader {
    /** Beside the settings of {@link Sections#PIPES}: in the section, and in an override. */
    public static final List<String> KEYS = List.of("lengths", "overrides");

    public static final List<String> ENDS = List.of("from", "to");

    private static final List<String> OVERRIDE_KEYS = Stream.concat(
                    ENDS.stream(), Sections.PIPES.stream().map(Setting::name))
            .toList();

    private record Special(Node node, SettingValues values) {}

    private final Node node;
    private final Ports ports;
    private final PipeLengths lengths;
    private final SettingValues general;
    private final List<Special> specials = new ArrayList<>();
    /** For each port, the positions of the overrides that may cover its pipes. */
    private final List<BitSet> byOutlet;

    private final List<BitSet> byInlet;
    private final Map<Value, Measure> unitOfLeastFlow = new HashMap<>();
    private boolean lacksLength;

    PipeRuleReader(Node node, SettingsReader settings, Ports ports) {
        general = settings.read(node, Sections.PIPES, KEYS, "");
        this.node = node;
        this.ports = ports;
        byOutlet = ports.outlets().stream().map(end -> new BitSet()).toList();
        byInlet = ports.inlets().stream().map(end -> new BitSet()).toList();
        lengths = new PipeLengths(node.section("lengths"), ports);
        for (Node item : node.get("overrides").map(Node::items).orElse(List.of())) {
            if (item.get("from").isEmpty() && item.get("to").isEmpty()) {
                item.fault("an override needs 'from', 'to' or both");
            }
            cover(item.get("from"), ports::outletsNamed, byOutlet);
            cover(item.get("to"), ports::inletsNamed, byInlet);
            List<Setting> given = Sections.PIPES.stream()
                    .filter(setting -> item.get(setting.name()).isPresent())
                    .toList();

            specials.add(new Special(item, settings.read(item, given, OVERRIDE_KEYS, "")));
        }
    }

    private void cover(Optional<Node> end, Ports.Lookup lookup, List<BitSet> side) {
        end.flatMap(given -> given.text().map(name -> lookup.named(name, true, given::fault)))
                .map(some -> some.stream().map(side::get))
                .orElseGet(side::stream)
                .forEach(port -> port.set(specials.size()));
    }

    Plant.PipeRule ruleFor(Superstructure.Pipe pipe) {
        Map<String, SettingValues.Given> values = new HashMap<>(general.values());
        lengths.of(pipe)
                .ifPresent(metres -> values.put(
                        Sections.LENGTH.name(), new SettingValues.Amount(metres, -1, Sections.LENGTH.unit())));
        BitSet applying = (BitSet) byOutlet.get(pipe.outlet()).clone();
        applying.and(byInlet.get(pipe.inlet()));
        Optional<Node> leastFlow = node.get(Sections.LEAST_FLOW.name());
        for (Special special : applying.stream().mapToObj(specials::get).toList()) {
            values.putAll(special.values().values());
            if (special.values().values().containsKey(Sections.LEAST_FLOW.name())) {
                leastFlow = special.node().get(Sections.LEAST_FLOW.name());
            }
        }
        SettingValues merged = new SettingValues(general.path(), general.origin(), values, Map.of());
        SettingValues.Word drop = (SettingValues.Word) Objects.requireNonNull(values.get(Sections.DROP.name()));
        Measure leastShownIn = leastFlow
                .map(written -> unitOfLeastFlow.computeIfAbsent(written.value(), value -> byMass(written)))
                .orElse(Sections.LEAST_FLOW.unit());
        return new Plant.PipeRule(
                merged.number(Sections.PUMP_EFFICIENCY).orElseThrow(),
                merged.number(Sections.TURBINE_EFFICIENCY).orElseThrow(),
                Plant.Drop.valueOf(drop.text().toUpperCase(Locale.ROOT)),
                merged.number(Sections.LEAST_DROP).orElseThrow(),
                price(pipe, merged, leastShownIn),
                Ints.asList(applying.stream().toArray()));
    }

    /** The unit that a flow was written in, as one of mass flow. */
    private static Measure byMass(Node flow) {
        return Quantities.flowByMass(Quantities.written(flow, Sections.LEAST_FLOW.unit())
                .orElseThrow()
                .unit());
    }

    private PipePrice price(Superstructure.Pipe pipe, SettingValues values, Measure leastShownIn) {
        ToDoubleFunction<Setting> orZero = setting -> values.number(setting).orElse(0);
        double perLength = orZero.applyAsDouble(Sections.CAPITAL_PER_LENGTH);
        double perVolume = orZero.applyAsDouble(Sections.CAPITAL_PER_VOLUME);
        if (perLength + perVolume > 0 && values.number(Sections.LENGTH).isEmpty() && !lacksLength) {
            lacksLength = true;
            node.faultAtKey(
                    "pipes are priced by the metre, but " + ports.nameOfPipe(pipe.outlet(), pipe.inlet())
                            + " has no length; give both ends a position, list it under 'lengths', or give a 'length' for all others");
        }
        if (perVolume > 0 && values.number(Sections.VELOCITY).isEmpty()) {
            node.faultAtKey("capital_per_volume needs a velocity to size the pipes by, such as velocity: 1 m/s");
        }
        double concave = 0;
        double exponent = 1;
        if (values.values().get(Sections.CONCAVE.name()) instanceof SettingValues.Nested law) {
            exponent = law.members().number(Sections.CONCAVE_EXPONENT).orElseThrow();
            double flow = law.members().number(Sections.CONCAVE_FLOW).orElseThrow();
            concave = law.members().number(Sections.CONCAVE_COST).orElseThrow() / Math.pow(flow, exponent);
        }
        return new PipePrice(
                orZero.applyAsDouble(Sections.LENGTH),
                perLength,
                perVolume / values.number(Sections.VELOCITY).orElse(1),
                orZero.applyAsDouble(Sections.FIXED_COST),
                orZero.applyAsDouble(Sections.FLOW_COST),
                concave,
                exponent,
                orZero.applyAsDouble(Sections.LEAST_FLOW),
                leastShownIn);
    }
}
