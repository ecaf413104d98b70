package org.saltern.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.saltern.expr.Expr;
import org.saltern.input.Value;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.plant.Concentrations;
import org.saltern.internal.plant.Constraint;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
import org.saltern.internal.read.CaseReader;
import org.saltern.proof.CaseView;
import org.saltern.proof.CaseView.FlowSum;
import org.saltern.setting.Range;
import org.saltern.setting.Setting;
import org.saltern.solve.Decision;

/** Makes the public view of a plant. */
record PlantView(Plant plant) {
    CaseView view() {
        return new CaseView(
                CaseReader.resolved(plant.input()),
                plant.ambientPa(),
                plant.sources().stream()
                        .map(one ->
                                new CaseView.Source(one.name(), one.role(), one.water(), flow(one.flow()), one.price()))
                        .toList(),
                plant.sinks().stream().map(PlantView::sink).toList(),
                plant.units().stream()
                        .map(one -> configured(
                                one.name(), one.type(), one.declaration().settings(), one.settings()))
                        .toList(),
                plant.pipeRules().stream().map(PlantView::pipe).toList(),
                plant.constraints().stream()
                        .map(one -> new CaseView.Constraint(
                                one.name(),
                                one.relation(),
                                linear(new Constraint.Operation(one.left(), '-', one.right()))))
                        .toList(),
                costing(plant.costing()));
    }

    private static CaseView.Flow flow(Plant.FlowRange flow) {
        return new CaseView.Flow(
                new Range(flow.min(), flow.max()), flow.unit().dimension().length() != 0);
    }

    private static CaseView.Sink sink(Plant.Sink sink) {
        List<CaseView.Quality> quality = sink.quality().stream()
                .map(one -> new CaseView.Quality(
                        one.species().name(),
                        stream -> Concentrations.of(
                                stream, one.species(), one.limit().unit()),
                        one.relation(),
                        one.limit().si()))
                .toList();
        return new CaseView.Sink(sink.name(), sink.role(), sink.pressurePa(), flow(sink.flow()), quality, sink.price());
    }

    private static CaseView.Pipe pipe(Plant.PipeRule rule) {
        return new CaseView.Pipe(
                rule.pumpEfficiency(),
                rule.turbineEfficiency(),
                rule.drop().name().toLowerCase(Locale.ROOT),
                rule.leastDropPa());
    }

    private CaseView.Costing costing(Plant.Costing costing) {
        CostBook costBook = new CostBook(costing);
        costBook.ledger("", "").capital("", Expr.ONE);
        return new CaseView.Costing(
                costing.secondsPerYear(),
                costBook.close().value(),
                costing.powerPrice(),
                costing.models().stream()
                        .map(one -> configured(
                                one.model().id(), one.model(), one.model().settings(), one.settings()))
                        .toList());
    }

    private <T> CaseView.Configured<T> configured(String name, T plugin, List<Setting> declared, SettingValues given) {
        Map<String, Range> numbers = new LinkedHashMap<>();
        Map<String, String> words = new LinkedHashMap<>();
        given.flattened().forEach((key, value) -> {
            if (value instanceof SettingValues.Amount amount) {
                numbers.put(key, range(amount));
            } else if (value instanceof SettingValues.Limits limits) {
                numbers.put(key, limits.range());
            } else if (value instanceof SettingValues.Word word) {
                words.put(key, word.text());
            } else if (value instanceof SettingValues.Flag flag) {
                words.put(key, String.valueOf(flag.on()));
            }
        });
        return new CaseView.Configured<>(
                name,
                plugin,
                numbers,
                words,
                declared.stream()
                        .filter(one -> given.origins().containsKey(one.name())
                                && !isDefault(one, numbers.get(one.name()), words.get(one.name())))
                        .map(Setting::name)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    private Range range(SettingValues.Amount amount) {
        if (amount.decision() < 0) {
            return new Range(amount.si(), amount.si());
        }
        Decision decision = plant.decision(amount.decision());
        return new Range(decision.min(), decision.max());
    }

    private static boolean isDefault(Setting setting, @Nullable Range number, @Nullable String word) {
        if (!(setting.defaultValue().map(Setting.Default::value).orElse(null) instanceof Value.Scalar usual)) {
            return false;
        }
        if (number == null || !usual.text().matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")) {
            return usual.text().equals(word);
        }
        double si = setting.unit().toSi(Double.parseDouble(usual.text()));
        return number.min() == si && number.max() == si;
    }

    private static Optional<FlowSum> linear(Constraint.Term term) {
        if (term instanceof Constraint.Literal literal) {
            return Optional.of(new FlowSum(Map.of(), literal.si()));
        }
        if (term instanceof Constraint.Flow flow) {
            return Optional.of(new FlowSum(
                    flow.pipes().stream().collect(Collectors.toMap(pipe -> pipe, pipe -> 1.0, Double::sum)), 0));
        }
        return term instanceof Constraint.Operation operation
                ? linear(operation.left())
                        .flatMap(left ->
                                linear(operation.right()).flatMap(right -> combined(left, operation.operator(), right)))
                : Optional.empty();
    }

    private static Optional<FlowSum> combined(FlowSum left, char operator, FlowSum right) {
        if (operator == '+' || operator == '-') {
            return Optional.of(weighted(left, 1, right, operator == '+' ? 1 : -1));
        }
        if (right.multiples().isEmpty()) {
            return Optional.of(weighted(left, operator == '*' ? right.constant() : 1 / right.constant(), right, 0));
        }
        return operator == '*' && left.multiples().isEmpty()
                ? Optional.of(weighted(left, 0, right, left.constant()))
                : Optional.empty();
    }

    private static FlowSum weighted(FlowSum left, double leftWeight, FlowSum right, double rightWeight) {
        Map<Integer, Double> multiples = new TreeMap<>();
        left.multiples().forEach((pipe, multiple) -> multiples.merge(pipe, leftWeight * multiple, Double::sum));
        right.multiples().forEach((pipe, multiple) -> multiples.merge(pipe, rightWeight * multiple, Double::sum));
        multiples.values().removeIf(multiple -> multiple == 0);
        return new FlowSum(multiples, leftWeight * left.constant() + rightWeight * right.constant());
    }
}
