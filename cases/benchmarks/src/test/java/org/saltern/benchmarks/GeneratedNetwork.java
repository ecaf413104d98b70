package org.saltern.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.saltern.input.Case;
import org.saltern.runner.CaseFiles;

/** A small random network in which free water, weak treatment or large loads can make a very large flow pay. */
final class GeneratedNetwork {
    private final Random random;

    GeneratedNetwork(long seed) {
        random = new Random(seed);
    }

    static Case parse(String yaml) {
        return CaseFiles.parse("format: 1\nspecies: [X]\ncosting: {hours: 1000 h}\n" + yaml, "network", Path.of(""));
    }

    String yaml() {
        List<String> units = new ArrayList<>();
        for (int i = random.nextInt(3); i > 0; i--) {
            units.add("u" + i + ": " + unit());
        }
        boolean direct = units.isEmpty() || random.nextBoolean();
        String names = String.join(
                ", ", units.stream().map(unit -> unit.substring(0, 2)).toList());
        String onward = names + (units.isEmpty() ? "" : ", ") + "river";
        return "sources:\n"
                + "  effluent: {role: used, flow: " + number(0.1, 10) + " t/h, water: {X: " + number(100, 5e4)
                + " ppm}}\n"
                + "  clean: {role: fresh, water: {X: 0 ppm}, price: " + (random.nextBoolean() ? "0" : number(1e-4, 1))
                + " USD/t}\n"
                + "sinks:\n"
                + "  river: {max: {X: " + number(0.5, 200) + " ppm}}\n"
                + "  tanker: {price: " + number(1, 100) + " USD/t}\n"
                + (units.isEmpty() ? "" : "units:\n  " + String.join("\n  ", units) + "\n")
                + "connections:\n"
                + "  effluent: [" + (direct ? onward : names) + ", tanker]\n"
                + "  clean: [" + (direct ? onward : names) + "]\n"
                + String.join(
                        "",
                        units.stream()
                                .map(unit -> "  " + unit.substring(0, 2) + ": [" + onward + "]\n")
                                .toList())
                + (random.nextInt(3) == 0 ? "pipes: {fixed_cost: " + number(10, 3000) + " USD/y}\n" : "");
    }

    private String unit() {
        String fixed = "fixed: " + number(100, 2e4) + " USD/y";
        return switch (random.nextInt(4)) {
            case 0 -> "{type: treatment, cost: {" + fixed + "}}";
            case 1 -> "{type: treatment, removal: {X: " + number(0.01, 0.3) + "}, cost: {" + fixed + "}}";
            case 2 -> "{type: treatment, removal: {X: 0.999}, cost: {per_flow: " + number(0.1, 30) + " USD/t}}";
            default ->
                "{type: water-user, load: {X: " + number(0.1, 50) + " kg/h}, max_out: {X: " + number(20, 500)
                        + " ppm}}";
        };
    }

    /** Even in the logarithm. */
    private String number(double least, double most) {
        return String.format(Locale.ROOT, "%.4f", least * Math.pow(most / least, random.nextDouble()));
    }
}
