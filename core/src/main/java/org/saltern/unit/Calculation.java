package org.saltern.unit;

import java.util.function.Supplier;
import org.saltern.result.Profile;
import org.saltern.setting.Setting;
import org.saltern.setting.Settings;
import org.saltern.water.Medium;
import org.saltern.water.WaterStream;

/**
 * One run of a {@link Procedure}: its inputs and outputs, in SI.
 *
 * <p>Saltern implements this, and may add methods to it.
 */
public interface Calculation {
    /** The fluid and the species of the case. */
    Medium medium();

    /** The settings at this point. Every expression among them is a constant. */
    Settings settings();

    /** The value of a number or count at this point. */
    default double number(Setting setting) {
        return settings().number(setting).value();
    }

    /** The mixed stream that arrives at an inlet. {@code StreamExpr.of(medium(), stream)} gives its properties. */
    WaterStream inlet(String port);

    /** Sets an outlet. A run that does not {@link #fail} sets every one. */
    void outlet(String port, WaterStream stream);

    /** Sets one of the results that were named to {@link UnitModel#procedure}. Each must be set. */
    void result(String name, double value);

    /** Puts a profile in the result. The supplier is called only if this run is the final design's. */
    void profile(String name, Supplier<Profile<Double>> profile);

    /** Shown with the result if this run is the final design's. */
    void warn(String warning);

    /** Says that there is no solution at this point, and why. The procedure should then return. */
    void fail(String reason);
}
