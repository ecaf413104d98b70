package org.saltern.membranes.internal.common;

import static org.saltern.membranes.internal.common.Measures.CELSIUS;
import static org.saltern.setting.Provenance.assumed;

import org.saltern.setting.Setting;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * Settings that several published models take as constants at 25 C. Each model gives them the defaults of its own
 * source, so that it reproduces that source under any fluid.
 */
public final class FixedProperties {
    public static final Setting WATER_PERMEABILITY = Setting.number(
                    "water_permeability", "kg/(m2 s bar)", "Water flux per net driving pressure, A")
            .within(1e-5, 1e-2);
    public static final Setting SALT_PERMEABILITY =
            Setting.number("salt_permeability", "kg/(m2 s)", "Salt flux per difference in mass fraction, B");
    public static final Setting DIFFUSIVITY =
            Setting.number("diffusivity", "m2/s", "Of the salt in water").within(1e-10, 1e-8);
    /** As the RO element and the PRO module of Parra Lopez 2019 both take it. */
    public static final Setting VISCOSITY = viscosity("Of the water in the channel")
            .byDefault(0.89, assumed("pure water at 25 C; Parra Lopez 2019 prints none"));

    private FixedProperties() {}

    public static Setting viscosity(String description) {
        return Setting.number("viscosity", "cP", description).within(0.2, 5);
    }

    /** The properties do not follow the temperature. */
    public static void warnAwayFromRoomTemperature(UnitModel unit, StreamExpr water) {
        unit.validWithin("temperature", water.temperature(), CELSIUS.toSi(20), CELSIUS.toSi(30), CELSIUS);
    }
}
