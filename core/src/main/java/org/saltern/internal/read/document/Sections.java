package org.saltern.internal.read.document;

import java.util.List;
import org.saltern.setting.Provenance;
import org.saltern.setting.Setting;

/** The settings of the sections of a case that belong to no unit. */
public final class Sections {
    private static final Provenance USUAL = Provenance.assumed("usual for a large plant");

    public static final Setting AMBIENT_PRESSURE = between(
                    "pressure", "bar", 0.1, 100, "Pressure of sources, sinks and open vessels")
            .byDefault(1, Provenance.assumed("the atmosphere, rounded"));
    public static final Setting AMBIENT_TEMPERATURE = between(
                    "temperature", "C", -10, 200, "Temperature of a source that gives none")
            .byDefault(25, Provenance.assumed("the temperature that data sheets use"));
    public static final List<Setting> AMBIENT = List.of(AMBIENT_PRESSURE, AMBIENT_TEMPERATURE);

    public static final Setting PUMP_EFFICIENCY = between(
                    "pump_efficiency", "", 0.05, 1, "Hydraulic over electric power of a pump")
            .byDefault(0.8, USUAL);
    public static final Setting TURBINE_EFFICIENCY = between(
                    "turbine_efficiency", "", 0, 1, "Recovered over hydraulic power of a turbine")
            .byDefault(0.8, USUAL);
    public static final Setting DROP = Setting.choice(
                    "drop", "What a pipe does where the pressure falls", "turbine", "valve", "forbidden")
            .byDefault("turbine", USUAL);
    public static final Setting LEAST_DROP = Setting.number(
                    "least_drop", "bar", "A drop no larger than this is not recovered")
            .atLeast(0)
            .fixed()
            .byDefault(1, Provenance.assumed("a smaller drop does not pay for a turbine"));
    public static final Setting LENGTH = amount("length", "m", "Length of a pipe that has no other");
    public static final Setting CAPITAL_PER_LENGTH =
            amount("capital_per_length", "USD/m", "Investment for each metre of a built pipe");
    public static final Setting CAPITAL_PER_VOLUME = amount(
            "capital_per_volume", "USD/m3", "Investment for each metre of length and square metre of cross-section");
    public static final Setting VELOCITY = between("velocity", "m/s", 0.01, 20, "Velocity that sizes the cross-section")
            .optional();
    public static final Setting FIXED_COST = amount("fixed_cost", "USD/y", "Yearly charge for a built pipe");
    public static final Setting FLOW_COST = amount("flow_cost", "USD/m3", "Cost of each volume carried");
    public static final Setting CONCAVE_COST = Setting.number("cost", "USD/y", "Yearly cost at the reference flow")
            .atLeast(0)
            .fixed();
    public static final Setting CONCAVE_FLOW =
            Setting.number("at", "m3/h", "The reference flow").atLeast(1e-6).fixed();
    public static final Setting CONCAVE_EXPONENT = between("exponent", "", 0.05, 1, "The power of the flow");
    public static final Setting CONCAVE = Setting.group(
                    "concave", "A cost that rises less than the flow", CONCAVE_COST, CONCAVE_FLOW, CONCAVE_EXPONENT)
            .optional();
    public static final Setting LEAST_FLOW = amount("least_flow", "kg/s", "The least that a built pipe may carry");
    public static final List<Setting> PIPES = List.of(
            PUMP_EFFICIENCY,
            TURBINE_EFFICIENCY,
            DROP,
            LEAST_DROP,
            LENGTH,
            CAPITAL_PER_LENGTH,
            CAPITAL_PER_VOLUME,
            VELOCITY,
            FIXED_COST,
            FLOW_COST,
            CONCAVE,
            LEAST_FLOW);

    public static final Setting HOURS = between("hours", "h", 1, 8784, "Operating time per year")
            .byDefault(8760, Provenance.assumed("no downtime"));
    public static final Setting LIFE = between("life", "y", 0.1, 200, "Time over which capital is paid off")
            .byDefault(20, Provenance.assumed("usual for a large plant; a capital_charge takes its place"));
    public static final Setting INTEREST = between("interest", "", 0, 1, "Yearly interest on capital")
            .byDefault(0, Provenance.assumed("none unless the case gives a rate or a capital_charge"));
    public static final Setting CAPITAL_CHARGE = between(
                    "capital_charge", "", 0, 1, "Share of capital charged each year")
            .optional();
    public static final Setting POWER_PRICE = amount("power_price", "USD/kWh", "Price of electricity");
    public static final Setting HEAT_PRICE = amount("heat_price", "USD/kWh", "Price of heat");
    public static final List<Setting> COSTING = List.of(HOURS, LIFE, INTEREST, CAPITAL_CHARGE, POWER_PRICE, HEAT_PRICE);

    private Sections() {}

    private static Setting between(String name, String unit, double min, double max, String description) {
        return Setting.number(name, unit, description).within(min, max).fixed();
    }

    private static Setting amount(String name, String unit, String description) {
        return Setting.number(name, unit, description).atLeast(0).fixed().optional();
    }
}
