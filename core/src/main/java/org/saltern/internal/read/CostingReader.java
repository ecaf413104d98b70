package org.saltern.internal.read;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.cost.CostModel;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.internal.guard.Artifacts;
import org.saltern.internal.plant.CostIndex;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.internal.read.document.Node;
import org.saltern.internal.read.document.Quantities;
import org.saltern.internal.read.document.Sections;
import org.saltern.internal.read.document.SettingsReader;
import org.saltern.quantity.Measure;
import org.saltern.setting.Setting;

/** Reads {@code costing} and {@code objective}. */
public final class CostingReader {
    private static final String PER_VOLUME = "cost_per_m3_of";
    private static final String LEVELIZED = "levelized_cost_of";
    private static final String YEAR = "year";
    private static final String INDEX = "cost_index";

    /** Beside the settings of {@link Sections#COSTING}. */
    public static final List<String> KEYS = List.of("models", YEAR, INDEX);

    public static final List<String> OBJECTIVE_KEYS = List.of(PER_VOLUME, LEVELIZED);
    public static final List<String> GOALS = List.of("annual-cost", "energy", "intake", "discharge");

    private CostingReader() {}

    /** Comes before any other section, since a price anywhere may have a year. */
    static CostIndex index(Node costing) {
        Map<Integer, Double> byYear = new HashMap<>(CostIndex.BUNDLED.byYear());
        for (Node entry : costing.section(INDEX).entries()) {
            Optional<Integer> year = year(entry.holding(new Value.Scalar(entry.key(), entry.keyOrigin())));
            Optional<Double> index = Quantities.si(entry, Measure.NONE);
            if (index.isPresent() && index.get() <= 0) {
                entry.fault("a cost index must be above zero");
            } else if (year.isPresent() && index.isPresent()) {
                byYear.put(year.get(), index.get());
            }
        }
        Optional<Integer> year = costing.get(YEAR).flatMap(CostingReader::year);
        year.filter(given -> !byYear.containsKey(given))
                .ifPresent(given -> costing.section(YEAR).fault(CostIndex.lacks(given)));
        return new CostIndex(year.filter(byYear::containsKey).orElse(CostIndex.BUNDLED.year()), byYear);
    }

    private static Optional<Integer> year(Node node) {
        return node.text()
                .flatMap(text -> text.matches("\\d{4}(\\.0)?")
                        ? Optional.of(Integer.parseInt(text.substring(0, 4)))
                        : node.refuse("expected a year, such as 2018, but found '" + text + "'"));
    }

    static Plant.Costing costing(Node node, List<CostModel> available, SettingsReader settings) {
        SettingValues values = settings.read(node, Sections.COSTING, KEYS, "");
        Map<String, CostModel> byId = Maps.uniqueIndex(available, CostModel::id);
        List<Plant.Pricing> models = new ArrayList<>();
        for (Node entry : node.section("models").entries()) {
            CostModel model = byId.get(entry.key());
            if (model == null) {
                entry.faultAtKey(Artifacts.unknown("cost model", entry.key(), byId.keySet()));
            } else {
                models.add(new Plant.Pricing(model, settings.read(entry, model.settings(), List.of(), model.id())));
            }
        }
        // A value that was at fault has been reported; its stand-in only lets the other checks go on.
        return new Plant.Costing(
                values.number(Sections.HOURS).orElse(1),
                values.number(Sections.LIFE).orElse(1),
                values.number(Sections.INTEREST).orElse(0),
                values.number(Sections.CAPITAL_CHARGE),
                price(node, values, Sections.POWER_PRICE),
                price(node, values, Sections.HEAT_PRICE),
                node.findings().costIndex(),
                models,
                node.keyOrigin());
    }

    private static OptionalDouble price(Node node, SettingValues values, Setting setting) {
        return node.get(setting.name()).isPresent()
                ? OptionalDouble.of(values.number(setting).orElse(0))
                : OptionalDouble.empty();
    }

    static Plant.Objective objective(Optional<Node> written, List<String> sinks) {
        if (written.isPresent() && written.get().isTable()) {
            Node node = written.get().allowing(OBJECTIVE_KEYS);
            if (node.entries().size() > 1) {
                node.fault("give either " + PER_VOLUME + " or " + LEVELIZED);
            }
            return node.get(LEVELIZED)
                    .map(products -> levelized(products, sinks))
                    .orElseGet(() -> perVolume(node, sinks));
        }
        String goal = written.flatMap(CostingReader::goal).orElse("annual-cost");
        return new Plant.Objective(
                Plant.Goal.valueOf(goal.toUpperCase(Locale.ROOT).replace('-', '_')), -1, List.of(), false);
    }

    private static Optional<String> goal(Node node) {
        Optional<String> text = node.text();
        text.filter(word -> !GOALS.contains(word))
                .ifPresent(word -> node.fault(Spelling.unknown("objective", word, GOALS)
                        + (Spelling.closest(word, GOALS).isPresent()
                                ? ""
                                : ", {" + PER_VOLUME + ": SINK}, {" + LEVELIZED + ": PRODUCT}")));
        return text.filter(GOALS::contains);
    }

    private static Plant.Objective perVolume(Node node, List<String> sinks) {
        Optional<String> sink =
                node.require(PER_VOLUME, "the name of a sink").flatMap(name -> name.choice("sink", sinks));
        int index = sink.map(sinks::indexOf).orElse(-1);
        return new Plant.Objective(
                Plant.Goal.COST_PER_VOLUME, index, sink.stream().toList(), false);
    }

    private static Plant.Objective levelized(Node node, List<String> sinks) {
        List<String> products = node.texts().stream().distinct().toList();
        if (products.isEmpty() || (products.size() > 1 && products.stream().anyMatch(sinks::contains))) {
            node.fault("name one sink, or one or more solids as unit.quantity");
        }
        int sink = products.isEmpty() ? -1 : sinks.indexOf(products.get(0));
        return new Plant.Objective(
                sink < 0 ? Plant.Goal.COST_PER_MASS : Plant.Goal.COST_PER_VOLUME, sink, products, true);
    }

    /** Which solids there are is known only once the units have been built. */
    static void checkProducts(Optional<Node> objective, List<String> products) {
        objective
                .flatMap(node -> node.get(LEVELIZED))
                .ifPresent(named -> named.items().forEach(item -> item.choice("product", products)));
    }
}
