package org.saltern.water;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.saltern.lp.LpSolver;

/** Plugin: what the ions of a water would sell for as salts, with no regard to the cost of making them. */
public interface SaltScreening {
    /** So much of a salt from each m3 of the water. */
    record Sale(String salt, double kgPerM3, double usdPerKg) {
        /** For each m3 of the water. */
        public double usdPerM3() {
            return kgPerM3 * usdPerKg;
        }
    }

    /** One way to share the ions out, with the most valuable sale first. */
    record Slate(List<Sale> sales) {
        public Slate {
            sales = List.copyOf(sales);
        }

        /** Of all the sales. */
        public double usdPerM3() {
            return sales.stream().mapToDouble(Sale::usdPerM3).sum();
        }
    }

    /**
     * The value by two methods.
     *
     * @param greedy as much as possible of each salt in turn, the most expensive first
     * @param optimal the linear program's; empty if there is no back end or its optimum could not be confirmed
     */
    record Valuation(Slate greedy, Optional<Slate> optimal) {}

    /** A name that no other screening has. */
    String id();

    /** Where the method and the prices come from, and what they leave out. */
    String source();

    /** The salts that it knows, by formula, with their prices unless the user gives others. */
    Map<String, Double> usdPerKg();

    /**
     * Shares out the ions of one water.
     *
     * @param molPerM3 by species
     * @param usdPerKg for all the salts of {@link #usdPerKg()}
     */
    Valuation screen(Map<String, Double> molPerM3, Map<String, Double> usdPerKg, Optional<LpSolver> backEnd);
}
