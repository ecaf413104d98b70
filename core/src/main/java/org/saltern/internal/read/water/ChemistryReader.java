package org.saltern.internal.read.water;

import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;

import com.google.common.collect.Maps;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.saltern.input.Spelling;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.StreamChemistry;
import org.saltern.internal.plugin.UnitKeys;
import org.saltern.internal.read.document.Findings;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.quantity.Measure;
import org.saltern.water.Chemistry;
import org.saltern.water.Composition;
import org.saltern.water.Medium;
import org.saltern.water.Species;

/** Reads the section {@code chemistry}, and the limits on scaling that rest on it. */
public final class ChemistryReader {
    public static final String MISSING = "this needs a chemistry model; " + Artifacts.add(Artifacts.SALT_PROCESSES);
    public static final String LIMITS = UnitKeys.SATURATION_LIMITS;
    public static final List<String> KEYS = List.of("model", "database");
    /** An index is a logarithm, so one beyond this is a ratio or a percentage given by mistake. */
    public static final double LARGEST_INDEX = 10;

    private final Optional<Chemistry> chemistry;
    private final Set<String> limited = new LinkedHashSet<>();

    public ChemistryReader(Node written, List<Chemistry> models) {
        Node section = written.allowing(KEYS);
        Map<String, Chemistry> byId = Maps.uniqueIndex(models, Chemistry::id);
        Optional<Chemistry> model = section.get("model")
                .flatMap(node -> node.plugin("chemistry model", byId))
                .or(() -> Optional.ofNullable(byId.get("pitzer")))
                .or(() -> models.stream().findFirst());
        Optional<Node> database = section.get("database");
        chemistry = database.isEmpty() ? model : model.map(found -> withDatabase(found, database.get()));
        database.ifPresent(this::isAvailable);
    }

    private static Chemistry withDatabase(Chemistry model, Node node) {
        try {
            Optional<Path> file = node.text().map(node.value().origin().folder()::resolve);
            return file.flatMap(path -> node.findings().attempt(() -> model.withDatabase(path)))
                    .orElse(model);
        } catch (InvalidPathException invalid) {
            node.fault("this is not a file name");
            return model;
        }
    }

    public Optional<Chemistry> chemistry() {
        return chemistry;
    }

    private boolean isAvailable(Node needing) {
        if (chemistry.isEmpty()) {
            needing.faultAtKey(MISSING);
        }
        return chemistry.isPresent();
    }

    /** The highest saturation index of each mineral that a sink or unit names. */
    public Map<String, Double> limits(Node owner) {
        Map<String, Double> limits = new LinkedHashMap<>();
        Optional<Node> given = owner.get(LIMITS).filter(this::isAvailable);
        for (Node entry : given.map(Node::entries).orElse(List.of())) {
            List<String> minerals = chemistry.orElseThrow().minerals();
            String typed = entry.key().toLowerCase(Locale.ROOT);
            String mineral = typed.equals("silica") || typed.equals("sio2(a)") ? "amorphous_silica" : typed;
            Optional<Double> highest = Quantities.si(entry, Measure.NONE);
            if (!minerals.contains(mineral)) {
                entry.faultAtKey(Spelling.unknown("mineral", entry.key(), minerals));
            } else if (highest.isPresent()
                    && (Math.abs(highest.get()) > LARGEST_INDEX
                            || entry.text().orElse("").contains("%"))) {
                entry.fault("an index is log10 of the saturation ratio, from -10 to 10: 230 % of saturation is 0.36");
            } else if (highest.isPresent() && limits.put(mineral, highest.get()) != null) {
                entry.faultAtKey(mineral + " is given twice; keep one of them");
            }
        }
        limited.addAll(limits.keySet());
        return limits;
    }

    /** What a constraint may ask of a stream. */
    public List<String> properties() {
        return chemistry.stream()
                .flatMap(model -> Stream.concat(
                        Stream.of(StreamChemistry.PH),
                        model.minerals().stream().map(mineral -> StreamChemistry.INDEX + mineral)))
                .toList();
    }

    public void warnOfIdleLimits(Medium medium, List<Constraint> constraints, Findings findings) {
        for (Constraint constraint : constraints) {
            constraint
                    .properties()
                    .filter(name -> name.startsWith(StreamChemistry.INDEX))
                    .forEach(name -> limited.add(name.substring(StreamChemistry.INDEX.length())));
        }
        for (String mineral : limited) {
            chemistry.orElseThrow().speciesOf(mineral).stream()
                    .filter(name -> carriersOf(name).stream().allMatch(carrier -> medium.indexOf(carrier) < 0))
                    .findFirst()
                    .ifPresent(name ->
                            findings.warn("the case has a limit on " + mineral + ", but no water of it lists " + name));
        }
    }

    /** For the limits and constraints that rest on the chemistry. Call it after {@link #warnOfIdleLimits}. */
    public void warnOfOmissions(
            Medium medium, List<Plant.Source> sources, List<Constraint> constraints, Findings findings) {
        if (chemistry.isEmpty()) {
            return;
        }
        Chemistry model = chemistry.get();
        if (medium.fluid().id().equals(model.id())) {
            model.omissions(new Composition(Map.of(), STANDARD_TEMPERATURE_K)).forEach(findings::warn);
        }
        if (limited.isEmpty()
                && constraints.stream().flatMap(Constraint::properties).noneMatch(StreamChemistry.PH::equals)) {
            return;
        }
        // The most of each species that any source has; one that only a unit adds may be there in any amount.
        Map<Species, Double> most = new LinkedHashMap<>();
        sources.forEach(source -> MeasuredWater.molalities(source.water())
                .forEach((one, molality) -> most.merge(one, molality, Math::max)));
        most.replaceAll((one, molality) -> molality == 0 && !Composition.ACID_BASE.contains(one.name()) ? 1 : molality);
        model.omissions(new Composition(most, STANDARD_TEMPERATURE_K)).stream()
                .map(omission -> "limits on pH and saturation are unsure: " + omission)
                .forEach(findings::warn);
    }

    private static List<String> carriersOf(String species) {
        return switch (species) {
            case "HCO3" -> List.of("HCO3", "CO3", "CO2");
            case "Na", "Cl" -> List.of(species, Species.TDS);
            default -> List.of(species);
        };
    }
}
