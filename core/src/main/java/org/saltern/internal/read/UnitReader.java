package org.saltern.internal.read;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.input.Value;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.internal.plugin.UnitKeys;
import org.saltern.internal.read.document.CaseLimit;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.SettingsReader;
import org.saltern.internal.read.document.SpeciesTable;
import org.saltern.internal.read.water.ChemistryReader;
import org.saltern.unit.UnitDeclaration;
import org.saltern.unit.UnitType;

/** Reads the slots under {@code units}, and the candidate units for each. */
public final class UnitReader {
    /**
     * A slot; {@code units} are positions among all candidates.
     *
     * @param broken whether its ports are unknown because of a fault
     */
    record SlotDraft(Node node, boolean optional, boolean recycle, List<Integer> units, boolean broken) {}

    private final Map<String, UnitType> types;
    private final SettingsReader settings;
    private final SpeciesTable species;
    private final ChemistryReader chemistry;
    private final List<Plant.Unit> units = new ArrayList<>();

    UnitReader(List<UnitType> available, SettingsReader settings, SpeciesTable species, ChemistryReader chemistry) {
        types = Maps.uniqueIndex(available, type -> type.declaration().id());
        this.settings = settings;
        this.species = species;
        this.chemistry = chemistry;
    }

    List<Plant.Unit> units() {
        return units;
    }

    /** One candidate of a slot as a map of its own: the keys beside {@code one_of}, then its own over them. */
    public static Value.Table candidate(Value.Table slot, Value option) {
        Value.Table own = option instanceof Value.Table table
                ? table
                : new Value.Table(List.of(new Value.Entry("type", option.origin(), option)), option.origin());
        Stream<Value.Entry> shared = slot.entries().stream()
                .filter(entry -> !UnitKeys.OF_SLOT.contains(entry.key())
                        && own.get(entry.key()).isEmpty());
        return new Value.Table(Stream.concat(own.entries().stream(), shared).toList(), own.origin());
    }

    SlotDraft slot(Node written) {
        Node node = written.isTable() ? written : written.holding(candidate(Value.table(), written.value()));
        List<Integer> candidates = new ArrayList<>();
        boolean optional = flag(node, "optional");
        boolean broken = false;
        Optional<Node> oneOf = node.get("one_of");
        if (oneOf.isEmpty()) {
            broken = !addCandidate(node, -1, optional, candidates);
        } else if (node.get("type").isPresent() || oneOf.get().items().isEmpty()) {
            oneOf.get().faultAtKey("give either 'type', or 'one_of' with a list of types");
            broken = true;
        } else {
            List<Node> options = oneOf.get().items();
            for (int i = 0; i < options.size(); i++) {
                Value.Table whole =
                        candidate((Value.Table) node.value(), options.get(i).value());
                broken |= !addCandidate(node.holding(whole), i, optional, candidates);
            }
        }
        boolean mayIdle = candidates.stream()
                .anyMatch(unit -> units.get(unit).declaration().mayIdle());
        return new SlotDraft(node, optional || mayIdle, flag(node, "recycle"), candidates, broken);
    }

    private static boolean flag(Node node, String key) {
        return node.get(key).flatMap(Node::flag).orElse(false);
    }

    private boolean addCandidate(Node node, int option, boolean optional, List<Integer> candidates) {
        Optional<UnitType> type = node.get("type")
                .or(() -> node.require("type", "one of: " + String.join(", ", types.keySet())))
                .flatMap(given -> given.plugin("unit type", types));
        if (type.isEmpty()) {
            return false;
        }
        CaseLimit.UNITS.check(units.size() + 1, node);
        UnitDeclaration declaration = type.get().declaration();
        declaration.species().forEach(species::include);
        List<String> otherKeys = option < 0 ? UnitKeys.ALL : UnitKeys.OF_CANDIDATE;
        candidates.add(units.size());
        SettingValues values = settings.read(node, declaration.settings(), otherKeys, declaration.id());
        Map<String, Double> limits = chemistry.limits(node);
        units.add(new Plant.Unit(node.key(), type.get(), declaration, values, option, optional, limits));
        return true;
    }
}
