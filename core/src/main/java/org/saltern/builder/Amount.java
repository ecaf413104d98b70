package org.saltern.builder;

import java.util.List;
import java.util.stream.Stream;
import org.saltern.quantity.Quantity;

/** A side of a {@link Constraint}: a sum of multiples of quantities and of figures of the plant. */
public final class Amount {
    private final List<String> summands;

    private final List<Part> parts;

    private Amount(List<String> summands, List<Part> parts) {
        this.summands = summands;
        this.parts = parts;
    }

    public static Amount of(Quantity constant) {
        return term(constant.toString());
    }

    /** A setting or result of a unit, such as {@code recovery}. */
    public static Amount of(Unit unit, String figure) {
        return term(unit.name() + "." + figure, unit.part);
    }

    /** The flow in a candidate pipe. */
    public static Amount flow(Outlet from, Inlet to) {
        return term("flow(" + from.name() + " -> " + to.name() + ")", Part.of(from), Part.of(to));
    }

    /**
     * {@code flow}, {@code pressure}, {@code temperature}, {@code TDS} or a species, in what an outlet gives.
     *
     * @param outlet a source, or a port from {@link Unit#outlet}
     */
    public static Amount leaving(Outlet outlet, String property) {
        if (outlet instanceof Unit) {
            // A unit's bare name would be read as its inlet.
            throw new IllegalArgumentException("Name the port of " + outlet.name() + " with outlet(...)");
        }
        return term(outlet.name() + "." + property, Part.of(outlet));
    }

    /** The same in what an inlet receives. */
    public static Amount entering(Inlet inlet, String property) {
        return term(inlet.name() + "." + property, Part.of(inlet));
    }

    /** The plant's net electric power. */
    public static Amount totalEnergy() {
        return term("total(energy)");
    }

    public static Amount totalIntake() {
        return term("total(intake)");
    }

    public static Amount totalDischarge() {
        return term("total(discharge)");
    }

    private static Amount term(String text, Part... named) {
        return new Amount(List.of(text), List.of(named));
    }

    public Amount plus(Amount other) {
        return new Amount(
                Stream.concat(summands.stream(), other.summands.stream()).toList(), partsWith(other));
    }

    public Amount minus(Amount other) {
        return plus(other.times(-1));
    }

    public Amount times(double factor) {
        return new Amount(
                summands.stream()
                        .map(summand -> Quantity.of(factor, "") + " * " + summand)
                        .toList(),
                parts);
    }

    public Constraint atMost(Amount limit) {
        return relation("<=", limit);
    }

    public Constraint atLeast(Amount limit) {
        return relation(">=", limit);
    }

    public Constraint exactly(Amount value) {
        return relation("=", value);
    }

    private Constraint relation(String symbol, Amount right) {
        return new Constraint(Section.text(this + " " + symbol + " " + right), partsWith(right));
    }

    private List<Part> partsWith(Amount other) {
        return Stream.concat(parts.stream(), other.parts.stream()).toList();
    }

    /** As in a case file. */
    @Override
    public String toString() {
        return String.join(" + ", summands);
    }
}
