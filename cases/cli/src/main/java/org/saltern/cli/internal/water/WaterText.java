package org.saltern.cli.internal.water;

import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.saltern.cli.internal.text.Page;
import org.saltern.cli.internal.text.TextTable;
import org.saltern.result.WaterReport;
import org.saltern.runner.internal.figures.Numbers;
import org.saltern.water.SaltScreening.Sale;
import org.saltern.water.SaltScreening.Slate;
import org.saltern.water.SaltScreening.Valuation;
import org.saltern.water.Speciation;
import org.saltern.water.Species;

/** A water report as text. */
final class WaterText {
    private static final double CACO3_MG_PER_MEQ = 50.04;
    private static final int MOST_UNDERSATURATED = 8;
    private static final String LUMPED = "not known, since salt is lumped as TDS";

    private WaterText() {}

    static String of(String name, WaterReport report) {
        String sample = report.sample().map(it -> ", sample '" + it + "',").orElse("");
        String celsius = Numbers.of(report.temperatureK() - ZERO_CELSIUS_K);
        Page page = new Page()
                .section(name + sample + " at " + celsius + " C (fluid " + report.fluid() + ")", properties(report))
                .section(Page.sideBySide(
                        solutes(report).lines(Page.INDENT),
                        report.speciation().map(WaterText::minerals).orElse(List.of())));
        report.saltValue()
                .ifPresent(value -> page.section("Salt value of 1 m3", sales(value))
                        .section(Page.wrap(Page.INDENT, report.saltValueSource())));
        Map<String, List<String>> unused = new LinkedHashMap<>();
        report.unused()
                .forEach(row -> unused.computeIfAbsent(row.reason(), first -> new ArrayList<>())
                        .add("'" + row.name() + "'"));
        return page.list(
                        "Left out of the water",
                        unused.entrySet().stream()
                                .map(group -> group.getKey() + ": " + String.join(", ", group.getValue()))
                                .toList())
                .list("Warnings", report.warnings())
                .text();
    }

    private static TextTable properties(WaterReport report) {
        String mgPerL = Numbers.of(report.tds() * report.densityKgPerM3() * 1000);
        TextTable table = new TextTable("ll")
                .row("TDS", Numbers.of(report.tds() * 1e6) + " ppm, or " + mgPerL + " mg/L")
                .row("Charge imbalance", charge(report))
                .row("Density", Numbers.fixed(report.densityKgPerM3(), 1) + " kg/m3")
                .row("Osmotic pressure", Numbers.of(report.osmoticPressurePa() / 1e5) + " bar");
        if (report.speciation().isPresent()) {
            Speciation found = report.speciation().get();
            String advice = ", computed; give the measured one for sound carbonate and hydroxide indices";
            table.row("Water activity", Numbers.fixed(found.waterActivity(), 5))
                    .row("Ionic strength", Numbers.of(found.ionicStrength()) + " mol/kgw")
                    .row("pH", Numbers.fixed(found.pH(), 2) + (report.pHWasGiven() ? "" : advice));
        }
        return table.row("Alkalinity", asCarbonate(report, report.alkalinityEquivalentsPerM3()))
                .row("Hardness", asCarbonate(report, report.hardnessEquivalentsPerM3()));
    }

    private static boolean isLumped(WaterReport report) {
        return report.solutes().stream()
                .anyMatch(solute -> solute.species().name().equals(Species.TDS));
    }

    private static String asCarbonate(WaterReport report, double milliequivalentsPerLitre) {
        if (milliequivalentsPerLitre == 0 && isLumped(report)) {
            return LUMPED;
        }
        return Numbers.of(milliequivalentsPerLitre) + " meq/L, or "
                + Numbers.of(milliequivalentsPerLitre * CACO3_MG_PER_MEQ) + " mg/L as CaCO3";
    }

    private static String charge(WaterReport report) {
        WaterReport.Charge charge = report.charge();
        List<String> changes = report.solutes().stream()
                .filter(solute -> solute.addedKgPerM3() != 0)
                .map(solute -> solute.species().name()
                        + Page.TIE
                        + (solute.addedKgPerM3() > 0 ? "+" : "")
                        + Numbers.of(solute.addedKgPerM3() * 1000, 3))
                .toList();
        if (changes.isEmpty() && isLumped(report)) {
            return LUMPED;
        }
        return Numbers.fixed(100 * charge.imbalance(), 2) + " % (cations " + Numbers.of(charge.cationEquivalentsPerM3())
                + ", anions " + Numbers.of(charge.anionEquivalentsPerM3()) + " meq/L), "
                + (changes.isEmpty() ? "left as it is" : "closed with " + String.join(", ", changes) + " mg/L");
    }

    private static TextTable solutes(WaterReport report) {
        TextTable table = new TextTable("lrrrr").row("Species", "mg/L", "ppm", "mmol/kgw", "meq/L");
        for (WaterReport.Solute solute : report.solutes()) {
            table.row(
                    solute.species().name(),
                    Numbers.of(solute.kgPerM3() * 1000),
                    Numbers.of(solute.fraction() * 1e6),
                    solute.molPerKgWater().isPresent()
                            ? Numbers.of(solute.molPerKgWater().getAsDouble() * 1000)
                            : "",
                    solute.species().charge() == 0 ? "" : Numbers.of(Math.abs(solute.equivalentsPerM3())));
        }
        return table;
    }

    /** All that are supersaturated, and the nearest of the rest. */
    private static List<String> minerals(Speciation speciation) {
        Map<String, Double> indices = speciation.saturationIndices();
        long shown = indices.values().stream().filter(index -> index > 0).count() + MOST_UNDERSATURATED;
        TextTable table = new TextTable("lrl").row("Mineral", "Index");
        indices.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .limit(shown)
                .forEach(mineral -> table.row(
                        mineral.getKey(),
                        Numbers.fixed(mineral.getValue(), 2),
                        mineral.getValue() > 0 ? "supersaturated" : ""));
        List<String> lines = new ArrayList<>(indices.isEmpty() ? List.of() : table.lines(Page.INDENT));
        if (indices.size() > shown) {
            lines.add(Page.INDENT + "(" + (indices.size() - shown) + " lower in --json)");
        }
        return lines;
    }

    private static TextTable sales(Valuation value) {
        Slate best = value.optimal().orElse(new Slate(List.of()));
        TextTable table = new TextTable("lrrrrr").row("Salt", "USD/t", "Best (LP), kg", "USD", "Greedy, kg", "USD");
        Map<String, Double> prices = new LinkedHashMap<>();
        Stream.concat(best.sales().stream(), value.greedy().sales().stream())
                .forEach(sale -> prices.put(sale.salt(), sale.usdPerKg() * 1000));
        prices.forEach((salt, price) -> {
            Optional<Sale> inBest = saleOf(best, salt);
            Optional<Sale> inGreedy = saleOf(value.greedy(), salt);
            table.row(salt, Numbers.of(price), mass(inBest), worth(inBest), mass(inGreedy), worth(inGreedy));
        });
        String total =
                value.optimal().map(slate -> Numbers.fixed(slate.usdPerM3(), 3)).orElse("n/a");
        return table.row(
                "Total", "", "", total, "", Numbers.fixed(value.greedy().usdPerM3(), 3));
    }

    private static Optional<Sale> saleOf(Slate slate, String salt) {
        return slate.sales().stream().filter(sale -> sale.salt().equals(salt)).findFirst();
    }

    private static String mass(Optional<Sale> sale) {
        return sale.map(one -> Numbers.fixed(one.kgPerM3(), 3)).orElse("");
    }

    private static String worth(Optional<Sale> sale) {
        return sale.map(one -> Numbers.fixed(one.usdPerM3(), 3)).orElse("");
    }
}
