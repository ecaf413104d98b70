package org.saltern.cli.internal.reproduce;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.saltern.input.Case;
import org.saltern.input.InvalidInputException;
import org.saltern.input.Origin;
import org.saltern.input.Spelling;
import org.saltern.input.Value;
import org.saltern.library.BundledCases;
import org.saltern.quantity.Measure;
import org.saltern.quantity.Quantity;
import org.saltern.runner.CaseFiles;

/** Reads the bundled publications, whose format docs/validation.md gives. */
final class Publications {
    private Publications() {}

    static List<Publication> all() {
        return BundledCases.publications().stream()
                .map(name -> parse(BundledCases.publicationText(name), name))
                .toList();
    }

    /** @throws InvalidInputException if no publication uses the bundled case */
    static List<Publication> using(String caseName) {
        List<Publication> all = all();
        List<Publication> found = all.stream()
                .filter(publication -> publication.cases().contains(caseName))
                .toList();
        if (found.isEmpty()) {
            List<String> known = all.stream()
                    .flatMap(publication -> publication.cases().stream())
                    .toList();
            throw new InvalidInputException(Origin.of("saltern"), Spelling.unknown("published case", caseName, known));
        }
        return found;
    }

    static Publication parse(String yaml, String name) {
        PublicationNode file = new PublicationNode(
                        CaseFiles.parse(yaml, name, Path.of("")).document())
                .allowing("title", "cases", "variants", "figures", "tables");
        Map<String, Case> cases = new LinkedHashMap<>();
        file.textsOf("cases").forEach(bundled -> cases.put(bundled, BundledCases.load(bundled)));
        List<Publication.Table> tables = new ArrayList<>();
        for (PublicationNode table : file.get("tables").items()) {
            table.allowing("title", "basis", "note", "tolerances", "rows");
            List<Publication.Claim> claims = new ArrayList<>();
            table.get("rows").items().forEach(row -> claims.addAll(claims(file, cases, table, row)));
            String basis = table.find("basis").map(PublicationNode::text).orElse("published");
            tables.add(new Publication.Table(table.get("title").text(), basis, table.textOf("note"), claims));
        }
        return new Publication(file.get("title").text(), List.copyOf(cases.keySet()), tables);
    }

    private static List<Publication.Claim> claims(
            PublicationNode file, Map<String, Case> cases, PublicationNode table, PublicationNode row) {
        row.allowing("name", "solve", "then", "baseline", "values");
        Case input = build(file, cases, row.get("solve"));
        Optional<Value.Table> redesign = row.find("then").map(PublicationNode::table);
        Optional<Case> baseline = row.find("baseline").map(steps -> build(file, cases, steps));
        List<Publication.Claim> claims = new ArrayList<>();
        for (Value.Entry entry : row.get("values").table().entries()) {
            Figure figure = figure(entry.key(), file.get("figures").get(entry.key()));
            boolean relative = figure.against() != Figure.Against.NOTHING;
            if (relative && baseline.isEmpty()) {
                throw row.fault(entry.key() + " needs a baseline");
            }
            PublicationNode cell = new PublicationNode(entry.value());
            BigDecimal expected = cell.value() instanceof Value.Table
                    ? cell.allowing("value", "tolerance", "misfit").get("value").number()
                    : cell.number();
            PublicationNode tolerance = cell.find("tolerance")
                    .orElseGet(() -> table.get("tolerances").get(entry.key()));
            claims.add(new Publication.Claim(
                    row.get("name").text(),
                    figure,
                    input,
                    redesign,
                    relative ? baseline : Optional.empty(),
                    expected,
                    absolute(tolerance.text(), expected),
                    cell.textOf("misfit")));
        }
        return claims;
    }

    /** A tolerance is in the figure's unit, unless it is a percentage of the expected value. */
    private static double absolute(String tolerance, BigDecimal expected) {
        Quantity written = Quantity.parse(tolerance);
        return written.unit().symbol().isEmpty()
                ? written.value()
                : written.si() * expected.abs().doubleValue();
    }

    /** The steps are a bundled case, then changes to it: each the name of a variant, or a map as for --set. */
    private static Case build(PublicationNode file, Map<String, Case> cases, PublicationNode steps) {
        List<PublicationNode> items = steps.items();
        Case input = cases.get(items.get(0).text());
        if (input == null) {
            throw steps.fault("the first step must be one of " + cases.keySet());
        }
        for (PublicationNode step : items.subList(1, items.size())) {
            PublicationNode changes = step.value() instanceof Value.Table
                    ? step
                    : file.get("variants").get(step.text());
            input = Reproduction.changed(input, changes.table());
        }
        return input;
    }

    private static Figure figure(String name, PublicationNode node) {
        node.allowing("read", "over", "times", "against", "unit", "decimals");
        // A factor serves a figure that a source states on a basis of its own.
        double factor =
                node.find("times").map(times -> times.number().doubleValue()).orElse(1.0);
        Figure.Against against = node.find("against")
                .map(word -> Figure.Against.valueOf(word.text().toUpperCase(Locale.ROOT)))
                .orElse(Figure.Against.NOTHING);
        Reading read = Reading.parse(node.get("read"));
        Reading over = node.find("over").map(Reading::parse).orElse(plant -> 1);
        return new Figure(
                name,
                plant -> factor * (read.si(plant) / over.si(plant)),
                against,
                Measure.of(node.textOf("unit")),
                node.get("decimals").number().intValueExact());
    }
}
