package org.saltern.membranes.internal.common;

import org.saltern.quantity.Measure;

/** The units of measure that membrane units show their figures in. */
public final class Measures {
    public static final Measure BAR = Measure.of("bar");
    public static final Measure PPM = Measure.of("ppm");
    public static final Measure LMH = Measure.of("LMH");
    public static final Measure KG_PER_S = Measure.of("kg/s");
    public static final Measure M3_PER_H = Measure.of("m3/h");
    public static final Measure MOL_PER_L = Measure.of("mol/L");
    public static final Measure CELSIUS = Measure.of("C");
    public static final Measure PERCENT = Measure.of("%");
    public static final Measure USD = Measure.of("USD");
    public static final Measure YEAR = Measure.of("y");

    private Measures() {}
}
