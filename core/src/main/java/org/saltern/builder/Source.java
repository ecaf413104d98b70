package org.saltern.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.saltern.input.Value;
import org.saltern.quantity.Quantity;

/** A water that the plant may or must take. Without a flow, it takes as much as it needs. */
public final class Source implements Outlet {
    /** What kind of water it is, which decides where {@link CaseBuilder#connectAll} offers it. */
    public enum Role {
        INTAKE,
        USED,
        FRESH,
        BRINE
    }

    final Part part;

    private Source(Part part) {
        this.part = part;
    }

    /** An intake of pure water, until it is given concentrations. */
    public static Source named(String name) {
        return new Source(new Part(name, Section.empty().with("water", Section.empty())));
    }

    @Override
    public String name() {
        return part.name();
    }

    /** Adds an ion, {@code TDS} or a declared species to the water. */
    public Source withConcentration(String species, Quantity concentration) {
        return withInWater(species, concentration);
    }

    /** As a mass of CaCO3 per volume or mass of water, such as 120 mg/L. */
    public Source withAlkalinity(Quantity asCaCO3) {
        return withInWater("Alkalinity", asCaCO3 + " as CaCO3");
    }

    public Source withPh(double pH) {
        return withInWater("pH", pH);
    }

    /** In place of concentrations, a water that comes with Saltern: {@code typical} or {@code east-med} seawater. */
    public Source withBundledWater(String water) {
        return withWholeWater(water);
    }

    /** In place of concentrations, a lab report. Reading it takes {@code saltern-runner} on the class path. */
    public Source withAnalysis(Path file) {
        return withWholeWater(file.toAbsolutePath());
    }

    /** Makes the water neutral: an ion to adjust, such as {@code Cl}, or the rule {@code add} or {@code scale}. */
    public Source withChargeBalance(String ionOrRule) {
        return with("charge_balance", ionOrRule);
    }

    /** A flow that must all be taken, by mass or by volume. */
    public Source withFlow(Quantity flow) {
        return with("flow", flow);
    }

    public Source withFlow(Quantity min, Quantity max) {
        return with("flow", Section.range(min, max));
    }

    /** Per mass or volume of water; a negative price is income. */
    public Source withPrice(Quantity price) {
        return with("price", price);
    }

    public Source withPressure(Quantity pressure) {
        return with("pressure", pressure);
    }

    public Source withTemperature(Quantity temperature) {
        return with("temperature", temperature);
    }

    public Source withRole(Role role) {
        return with("role", role.name().toLowerCase(Locale.ROOT));
    }

    /** Where it is on the site, which gives the lengths of its pipes. */
    public Source withPosition(Quantity x, Quantity y) {
        return new Source(part.changedTo(part.keys().withPosition(x, y)));
    }

    private Source withInWater(String key, Object value) {
        if (part.keys().table().get("water").orElse(null) instanceof Value.Scalar) {
            throw twoWaters();
        }
        return new Source(part.changedTo(part.keys().with(List.of("water", key), value)));
    }

    private Source withWholeWater(Object water) {
        if (!part.keys().inner("water").table().entries().isEmpty()) {
            throw twoWaters();
        }
        return with("water", water);
    }

    private IllegalStateException twoWaters() {
        return new IllegalStateException("A bundled water or an analysis is taken whole, so " + name()
                + " cannot also have concentrations, alkalinity or a pH");
    }

    private Source with(String key, Object value) {
        return new Source(part.changedTo(part.keys().with(key, value)));
    }
}
