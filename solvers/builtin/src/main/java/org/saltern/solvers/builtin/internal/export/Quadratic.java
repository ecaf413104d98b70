package org.saltern.solvers.builtin.internal.export;

import java.util.Comparator;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A polynomial of at most second degree in the columns. No coefficient is zero. */
record Quadratic(double constant, SortedMap<Integer, Double> linear, SortedMap<Pair, Double> products) {
    /** What is left of a sum below this share of its parts is round-off. */
    private static final double CANCELLED = 1e-14;

    /** Two columns, the lower first. */
    record Pair(int first, int second) implements Comparable<Pair> {
        private static final Comparator<Pair> ORDER =
                Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second);

        @Override
        public int compareTo(Pair other) {
            return ORDER.compare(this, other);
        }
    }

    static Quadratic of(double constant) {
        return new Quadratic(constant, new TreeMap<>(), new TreeMap<>());
    }

    static Quadratic column(int column, double weight) {
        Quadratic made = of(0);
        add(made.linear, column, weight);
        return made;
    }

    int entries() {
        return linear.size() + products.size();
    }

    /** Whether it is linear in at most one column. */
    boolean isSimple() {
        return products.isEmpty() && linear.size() <= 1;
    }

    double largestCoefficient() {
        return Stream.concat(linear.values().stream(), products.values().stream())
                .mapToDouble(Math::abs)
                .max()
                .orElse(0);
    }

    Quadratic plus(double offset) {
        return new Quadratic(sum(constant, offset), linear, products);
    }

    Quadratic plus(double weight, Quadratic other) {
        Quadratic made =
                new Quadratic(sum(constant, weight * other.constant), new TreeMap<>(linear), new TreeMap<>(products));
        other.linear.forEach((column, value) -> add(made.linear, column, weight * value));
        other.products.forEach((pair, value) -> add(made.products, pair, weight * value));
        return made;
    }

    Quadratic times(double weight) {
        return of(0).plus(weight, this);
    }

    /** Both factors are linear. */
    Quadratic times(Quadratic other) {
        Quadratic made = times(other.constant).plus(constant, other.plus(-other.constant));
        linear.forEach((i, left) -> other.linear.forEach(
                (j, right) -> add(made.products, new Pair(Math.min(i, j), Math.max(i, j)), left * right)));
        return made;
    }

    private static <K> void add(SortedMap<K, Double> entries, K key, double value) {
        double total = sum(entries.getOrDefault(key, 0.0), value);
        if (total == 0) {
            entries.remove(key);
        } else {
            entries.put(key, total);
        }
    }

    private static double sum(double a, double b) {
        return Math.abs(a + b) < CANCELLED * Math.abs(a) ? 0 : a + b;
    }
}
