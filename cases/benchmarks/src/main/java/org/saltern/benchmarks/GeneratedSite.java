package org.saltern.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.saltern.input.Case;
import org.saltern.input.Value;

/**
 * A made-up industrial site on a square kilometre: used waters that must all go somewhere, demands with limits on every
 * contaminant, priced fresh water and drain, and black-box regenerators whose removal is a decision.
 */
record GeneratedSite(int streams, int contaminants, int regenerators, long seed) {
    Case toCase() {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> species =
                IntStream.rangeClosed(1, contaminants).mapToObj(i -> "c" + i).toList();
        Value.Table sources = Value.table(
                "fresh",
                Value.table("water", levels(species, random, 1, 5), "price", "1 USD/t", "position", position(random)));
        Value.Table sinks = Value.table("drain", Value.table("price", "0.8 USD/t", "position", position(random)));
        for (int i = 1; i <= streams; i++) {
            sources = sources.with("s" + i, stream("used", "water", levels(species, random, 40, 900), random));
            sinks = sinks.with("d" + i, stream("reuse", "max", levels(species, random, 15, 300), random));
        }
        Value.Table units = Value.table();
        for (int i = 1; i <= regenerators; i++) {
            units = units.with("r" + i, regenerator(random));
        }
        Value pipes = Value.table(
                "capital_per_length", "250 USD/m", "capital_per_volume", "7200 USD/m3", "velocity", "1 m/s");
        return new Case(Value.table(
                "format", Case.FORMAT,
                "title", streams + " sources and sinks, " + regenerators + " regenerators",
                "species", species,
                "sources", sources,
                "sinks", sinks,
                "units", units,
                "connections", "all",
                "pipes", pipes,
                "costing", Value.table("hours", "8000 h", "life", "10 y", "interest", 0.05)));
    }

    GeneratedSite withoutRegeneration() {
        return new GeneratedSite(streams, contaminants, 0, seed);
    }

    private static Value stream(String role, String key, Value levels, SplittableRandom random) {
        return Value.table(
                "role", role, "flow", spread(random, 5, 80) + " t/h", key, levels, "position", position(random));
    }

    private static Value regenerator(SplittableRandom random) {
        return Value.table(
                "type", "regenerator",
                "optional", true,
                "recovery", spread(random, 0.7, 0.85),
                "removal", Value.table("min", 0.6, "max", spread(random, 0.85, 0.97)),
                "flow", Value.table("max", spread(random, 150, 400) + " t/h"),
                "cost",
                        Value.table(
                                "per_flow",
                                spread(random, 0.1, 0.3) + " USD/t",
                                "concave",
                                Value.table(
                                        "cost", spread(random, 2000, 5000) + " USD/y", "at", "1 t/h", "exponent", 0.7)),
                "position", position(random));
    }

    private static Value levels(List<String> species, SplittableRandom random, double leastPpm, double mostPpm) {
        Value.Table levels = Value.table();
        for (String name : species) {
            levels = levels.with(name, Value.of(spread(random, leastPpm, mostPpm) + " ppm"));
        }
        return levels;
    }

    private static Value position(SplittableRandom random) {
        return Value.table("x", random.nextInt(1000) + " m", "y", random.nextInt(1000) + " m");
    }

    /** Log-uniform, to three digits. */
    private static double spread(SplittableRandom random, double least, double most) {
        return BigDecimal.valueOf(least * Math.pow(most / least, random.nextDouble()))
                .round(new MathContext(3))
                .doubleValue();
    }
}
