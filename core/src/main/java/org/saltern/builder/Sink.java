package org.saltern.builder;

import java.util.List;
import org.saltern.quantity.Quantity;

/** Where water must or may go. Without a flow, it takes whatever arrives. Its limits are on the mixed inflow. */
public final class Sink implements Inlet {
    final Part part;

    private Sink(Part part) {
        this.part = part;
    }

    /** Water that the plant is there to make. */
    public static Sink product(String name) {
        return of(name, "product");
    }

    /** An outfall or a drain. */
    public static Sink discharge(String name) {
        return of(name, "discharge");
    }

    /** A user that takes any water within its limits. */
    public static Sink reuse(String name) {
        return of(name, "reuse");
    }

    private static Sink of(String name, String role) {
        return new Sink(new Part(name, Section.empty().with("role", role)));
    }

    @Override
    public String name() {
        return part.name();
    }

    /** A demand, by mass or by volume. */
    public Sink withFlow(Quantity flow) {
        return with(flow, "flow");
    }

    public Sink withFlow(Quantity min, Quantity max) {
        return with(Section.range(min, max), "flow");
    }

    /** The highest concentration of a species, or of {@code TDS}. */
    public Sink withMax(String species, Quantity concentration) {
        return with(concentration, "max", species);
    }

    public Sink withMin(String species, Quantity concentration) {
        return with(concentration, "min", species);
    }

    public Sink withExactly(String species, Quantity concentration) {
        return with(concentration, "equals", species);
    }

    /** A scaling limit. It takes a chemistry, such as that of {@code saltern-salt-processes}. */
    public Sink withMaxSaturationIndex(String mineral, double index) {
        return with(index, "max_saturation_index", mineral);
    }

    /** Per mass or volume of water; a negative price is income. */
    public Sink withPrice(Quantity price) {
        return with(price, "price");
    }

    public Sink withPressure(Quantity pressure) {
        return with(pressure, "pressure");
    }

    /** Where it is on the site, which gives the lengths of its pipes. */
    public Sink withPosition(Quantity x, Quantity y) {
        return new Sink(part.changedTo(part.keys().withPosition(x, y)));
    }

    private Sink with(Object value, String... path) {
        return new Sink(part.changedTo(part.keys().with(List.of(path), value)));
    }
}
