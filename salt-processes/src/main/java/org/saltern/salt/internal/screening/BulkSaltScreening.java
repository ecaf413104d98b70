package org.saltern.salt.internal.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.saltern.lp.LinearProgram;
import org.saltern.lp.LpSolution;
import org.saltern.lp.LpSolver;
import org.saltern.water.SaltScreening;
import org.saltern.water.Species;

/**
 * The most that the major ions of a water could sell for as bulk chemicals (Hybrid RO/NF/salt thesis, Tables 1-3).
 * Hydrogen and hydroxide are free, and bicarbonate gives carbonate mole for mole.
 */
public final class BulkSaltScreening implements SaltScreening {
    private static final List<String> SCARCE = List.of("Na", "K", "Mg", "Ca", "Cl", "SO4", "CO3");
    private static final double CONFIRMED_GAP = 1e-7;
    /** Of the most that could be made of a salt; less is the round-off of another's sale. */
    private static final double LEAST_SHARE = 1e-9;

    /** A salt of two ions, at its price in Table 2. */
    private record Salt(String formula, Species cation, Species anion, double usdPerTonne) {
        Salt(String formula, String cation, String anion, double usdPerTonne) {
            this(formula, Species.builtIn(cation), Species.builtIn(anion), usdPerTonne);
        }

        /** Moles of an ion in a mole. */
        int takes(String ion) {
            if (!ion.equals(cation.name()) && !ion.equals(anion.name())) {
                return 0;
            }
            int otherCharge = Math.abs((ion.equals(cation.name()) ? anion : cation).charge());
            return cation.charge() == -anion.charge() ? 1 : otherCharge;
        }

        double kgPerMol() {
            return takes(cation.name()) * cation.molarMassKgPerMol().orElseThrow()
                    + takes(anion.name()) * anion.molarMassKgPerMol().orElseThrow();
        }

        double mostMol(Map<String, Double> supply) {
            return SCARCE.stream()
                    .filter(ion -> takes(ion) > 0)
                    .mapToDouble(ion -> supply.getOrDefault(ion, 0.0) / takes(ion))
                    .min()
                    .orElseThrow();
        }
    }

    /** A salt that is worth making from one water, with the most moles that its ions allow. */
    private record Candidate(Salt salt, double mostMol, double usdPerKg) {
        Sale sale(double share) {
            return new Sale(salt.formula(), share * mostMol * salt.kgPerMol(), usdPerKg);
        }
    }

    private static final List<Salt> SALTS = List.of(
            new Salt("KOH", "K", "OH", 969),
            new Salt("K2CO3", "K", "CO3", 860),
            new Salt("K2SO4", "K", "SO4", 600),
            new Salt("MgSO4", "Mg", "SO4", 396),
            new Salt("MgCO3", "Mg", "CO3", 329),
            new Salt("NaOH", "Na", "OH", 300),
            new Salt("MgCl2", "Mg", "Cl", 281),
            new Salt("CaCl2", "Ca", "Cl", 275),
            new Salt("Mg(OH)2", "Mg", "OH", 244),
            new Salt("Na2CO3", "Na", "CO3", 165),
            new Salt("Ca(OH)2", "Ca", "OH", 138),
            new Salt("Na2SO4", "Na", "SO4", 122),
            new Salt("KCl", "K", "Cl", 115),
            new Salt("H2CO3", "H", "CO3", 94),
            new Salt("HCl", "H", "Cl", 85),
            new Salt("NaCl", "Na", "Cl", 65),
            new Salt("CaCO3", "Ca", "CO3", 62),
            new Salt("H2SO4", "H", "SO4", 62),
            new Salt("CaSO4", "Ca", "SO4", 10));

    @Override
    public String id() {
        return "bulk-salts";
    }

    @Override
    public String source() {
        return "A ceiling on sales, with H and OH free and no cost of making or limit to any market. Default prices are"
                + " the bulk prices of the hybrid RO/NF/salt thesis, Table 2.";
    }

    @Override
    public Map<String, Double> usdPerKg() {
        Map<String, Double> prices = new LinkedHashMap<>();
        SALTS.forEach(salt -> prices.put(salt.formula(), salt.usdPerTonne() / 1000));
        return prices;
    }

    @Override
    public Valuation screen(Map<String, Double> molPerM3, Map<String, Double> usdPerKg, Optional<LpSolver> backEnd) {
        Map<String, Double> supply = new HashMap<>(molPerM3);
        supply.merge("CO3", molPerM3.getOrDefault("HCO3", 0.0), Double::sum);
        List<Candidate> salts = SALTS.stream()
                .map(salt -> new Candidate(salt, salt.mostMol(supply), usdPerKg.getOrDefault(salt.formula(), 0.0)))
                .filter(one -> one.usdPerKg() > 0 && one.mostMol() > 0)
                .sorted(Comparator.comparingDouble(one -> -one.usdPerKg()))
                .toList();
        return new Valuation(
                slate(salts, greedyShares(salts, supply)),
                backEnd.flatMap(solver -> bestShares(salts, supply, solver)).map(shares -> slate(salts, shares)));
    }

    /** Of each salt, the share that is made of the most that could be. */
    private static double[] greedyShares(List<Candidate> salts, Map<String, Double> supply) {
        Map<String, Double> left = new HashMap<>(supply);
        double[] shares = new double[salts.size()];
        for (int j = 0; j < shares.length; j++) {
            Salt salt = salts.get(j).salt();
            double mol = Math.max(0, salt.mostMol(left));
            left.replaceAll((ion, amount) -> amount - mol * salt.takes(ion));
            shares[j] = mol / salt.mostMol(supply);
        }
        return shares;
    }

    /** In those shares, and with each ion's row over its supply, the program is scaled for any water. */
    private static Optional<double[]> bestShares(List<Candidate> salts, Map<String, Double> supply, LpSolver solver) {
        if (salts.isEmpty()) {
            return Optional.of(new double[0]);
        }
        List<LinearProgram.Row> rows = new ArrayList<>();
        for (String ion : SCARCE) {
            int[] users = IntStream.range(0, salts.size())
                    .filter(j -> salts.get(j).salt().takes(ion) > 0)
                    .toArray();
            double[] uses = Arrays.stream(users)
                    .mapToObj(salts::get)
                    .mapToDouble(one -> one.salt().takes(ion) * one.mostMol() / supply.getOrDefault(ion, 0.0))
                    .toArray();
            if (users.length > 0) {
                rows.add(new LinearProgram.Row(users, uses, Double.NEGATIVE_INFINITY, 1));
            }
        }
        double[] worth =
                salts.stream().mapToDouble(one -> one.sale(1).usdPerM3()).toArray();
        double largest = Arrays.stream(worth).max().orElseThrow();
        double[] cost = Arrays.stream(worth).map(usd -> -usd / largest).toArray();
        double[] none = new double[cost.length];
        double[] all = Arrays.stream(none).map(zero -> 1).toArray();
        LinearProgram program = new LinearProgram(rows, none, all);
        LpSolution solution = solver.open(program).solve(cost, none, all);
        if (solution.status() != LpSolution.Status.OPTIMAL) {
            return Optional.empty();
        }
        double[] shares = solution.values();
        double reached = IntStream.range(0, cost.length)
                .mapToDouble(j -> cost[j] * shares[j])
                .sum();
        return Math.abs(reached - program.provenBound(cost, none, all, solution.duals())) <= CONFIRMED_GAP
                ? Optional.of(shares)
                : Optional.empty();
    }

    private static Slate slate(List<Candidate> salts, double[] shares) {
        return new Slate(IntStream.range(0, salts.size())
                .filter(j -> shares[j] > LEAST_SHARE)
                .mapToObj(j -> salts.get(j).sale(shares[j]))
                .sorted(Comparator.comparingDouble(sale -> -sale.usdPerM3()))
                .toList());
    }
}
