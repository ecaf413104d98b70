package org.saltern.builder;

import org.saltern.quantity.Quantity;

/** The prices and the finance of the whole plant. */
public final class Costing {
    final Section keys;

    private Costing(Section keys) {
        this.keys = keys;
    }

    /** With no price for power or heat, which the result then lists as unpriced. */
    public static Costing defaults() {
        return new Costing(Section.empty());
    }

    /** The operating time in a year. */
    public Costing withHours(Quantity time) {
        return with("hours", time);
    }

    /** Charges capital as an annuity. The interest is a fraction. */
    public Costing withAnnuity(Quantity life, double interest) {
        return with("life", life).with("interest", interest);
    }

    /** In place of an annuity, the share of the capital that is charged each year. */
    public Costing withCapitalCharge(double fraction) {
        return with("capital_charge", fraction);
    }

    public Costing withPowerPrice(Quantity price) {
        return with("power_price", price);
    }

    public Costing withHeatPrice(Quantity price) {
        return with("heat_price", price);
    }

    /** The year whose money the case is costed in. */
    public Costing withYear(int year) {
        return with("year", year);
    }

    /** Adds a plant cost model, such as {@code ro-plant}. */
    public Costing withModel(Setup model) {
        return with("models", keys.inner("models").adding(model.type, model.settings()));
    }

    private Costing with(String key, Object value) {
        return new Costing(keys.with(key, value));
    }
}
