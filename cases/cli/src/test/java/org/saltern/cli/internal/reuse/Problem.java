package org.saltern.cli.internal.reuse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.saltern.Saltern;
import org.saltern.input.Case;
import org.saltern.library.BundledCases;
import org.saltern.quantity.Quantity;
import org.saltern.result.PlantResult;
import org.saltern.result.Result;

/**
 * The problems of Abass et al. 2015, with costs in USD/y from an independent reference calculation: its best design, and
 * its bound for free units whose splits may differ in composition. Without units the two are one proven optimum.
 */
enum Problem {
    P1_1(pulp().with("units", "none"), 57_038_769),
    P1_2F(pulp().with("units.ed2", "none").with("removal", 0.733), 53_291_835, 44.04e6, 0.001),
    P1_2V(pulp().with("units.ed2", "none"), 45_024_460, 44.04e6, 0.001),
    P1_3F(pulp().with("removal", 0.733).with("second_removal", 0.95), 45_081_263, 44.04e6, 0.001),
    P1_3V(pulp(), 45_024_460, 44.04e6, 0.001),
    P2_0(twoSalts().with("units", "none"), 4_628_506),
    P2_1(twoSalts().with("black_box_price", 0.003).with("removal", 0.8), 3_696_335, 1.270e6, 0.001),
    P2_2F(twoSalts().with("removal", 0.8), 3_769_218, 1.270e6, 0.001),
    P2_2V(twoSalts(), 2_274_394, 1.270e6, 0.001),
    P3_0(refinery().with("units", "none"), 1_699_066),
    P3_1(refineryWithoutRecycle().with("removal", 0.95), 1_173_964, 913_900, 0.001),
    P3_2(refineryWithoutRecycle(), 1_084_109, 913_900, 0.001),
    P3_3(refinery(), 1_034_842, 913_900, 0.001),
    P4_1(smallMill().with("units", "none"), 541_606.4),
    // The runs of the reference disagreed most on these two.
    P4_2F(smallMill().with("black_box_price", 0.003).with("removal", 0.7), 514_100, 476_800, 0.005),
    P4_2V(smallMill().with("black_box_price", 0.003), 493_623, 476_800, 0.005),
    P4_3F(smallMill().with("removal", 0.7), 538_315, 476_800, 0.001),
    P4_3V(smallMill(), 499_262, 476_800, 0.001);

    static final Saltern SALTERN = Saltern.create();
    private static final Map<Problem, Result> SOLVED = new ConcurrentHashMap<>();

    private final Case input;
    private final double least;
    private final double most;

    Problem(Case input, double proven) {
        this(input, proven, proven * (1 - 1e-6), 1e-6);
    }

    Problem(Case input, double best, double bound, double tolerance) {
        this.input = input;
        least = bound;
        most = best * (1 + tolerance);
    }

    private static Case pulp() {
        return BundledCases.load("reuse-pulp-ed");
    }

    private static Case twoSalts() {
        return BundledCases.load("reuse-pulp-two-salts");
    }

    private static Case refinery() {
        return BundledCases.load("reuse-refinery-ro");
    }

    private static Case refineryWithoutRecycle() {
        return refinery().with("bank_feeds", List.of("s1", "s2", "s3"));
    }

    private static Case smallMill() {
        return BundledCases.load("reuse-pulp-ed-ro");
    }

    static double freshKgPerS(PlantResult plant) {
        return plant.streams().stream()
                .filter(pipe -> pipe.from().equals("fresh"))
                .mapToDouble(pipe -> pipe.water().flowKgPerS())
                .sum();
    }

    static double wasteKgPerS(PlantResult plant) {
        return plant.sink("waste").orElseThrow().water().flowKgPerS();
    }

    Case input() {
        return input;
    }

    Result result() {
        return SOLVED.computeIfAbsent(this, problem -> SALTERN.run(input));
    }

    PlantResult plant() {
        assertThat(result().status().meetsLimits())
                .as("%s meets its limits", this)
                .isTrue();
        return result().plant().orElseThrow();
    }

    double usdPerYear() {
        return plant().annualCostUsd();
    }

    void assertSolved() {
        assertThat(usdPerYear()).as("the cost of %s", this).isBetween(least, most);
        assertThat(plant().balanceError()).isLessThan(1e-8);
        assertThat(plant().units().stream().flatMap(unit -> unit.settings().entrySet().stream()))
                .filteredOn(setting -> List.of("cell_pairs", "modules").contains(setting.getKey()))
                .allMatch(count -> ((Quantity) count.getValue()).si() % 1 == 0, "whole");
    }
}
