package org.saltern.salt.internal.pitzer.database;

import static org.saltern.water.Constants.ATMOSPHERE_PA;
import static org.saltern.water.Constants.AVOGADRO;
import static org.saltern.water.Constants.GAS_CONSTANT;
import static org.saltern.water.Constants.WATER_KG_PER_MOL;
import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import org.saltern.expr.Expr;

/**
 * Water at 1 atm: Kell's (1975) density and compressibility, and the Debye-Hueckel slopes from Bradley and Pitzer's
 * (1979) dielectric constant.
 *
 * @param osmoticSlope A phi, in (kg/mol)^0.5
 * @param volumeSlope the limiting slope of a partial molal volume, in cm3 kg^0.5 / mol^1.5
 * @param inverseDebyeLength at unit ionic strength, per angstrom
 * @param bornSlope the fall of the inverse dielectric constant with pressure, per bar
 */
public record PureWater(
        Expr kelvin,
        Expr densityKgPerM3,
        Expr osmoticSlope,
        Expr volumeSlope,
        Expr inverseDebyeLength,
        Expr bornSlope) {
    static final double ATMOSPHERE_BAR = ATMOSPHERE_PA / 1e5;

    /** The fits are not followed beyond -10 C and 150 C. */
    public static PureWater at(Expr temperatureK) {
        Expr kelvin = temperatureK.clip(ZERO_CELSIUS_K - 10, ZERO_CELSIUS_K + 150);
        Expr celsius = kelvin.minus(ZERO_CELSIUS_K);
        Expr density = celsius.polynomial(
                        999.83952, 16.945176, -7.9870401e-3, -46.170461e-6, 105.56302e-9, -280.54253e-12)
                .over(celsius.polynomial(1, 16.879850e-3));
        Expr compressibility = celsius.polynomial(
                        50.88496, 0.6163813, 1.459187e-3, 20.08438e-6, -58.47727e-9, 410.4110e-12)
                .over(celsius.polynomial(1e6, 19.67348e3));
        Expr c = kelvin.minus(182.89).pow(-1).times(3115.9).minus(2.0525);
        Expr b = kelvin.pow(-1).times(4.2142e6).plus(kelvin.times(2.1417)).minus(8032.5);
        Expr dielectric = kelvin.polynomial(0, -5.0866e-3, 9.469e-7)
                .exp()
                .times(342.79)
                .plus(c.times(b.plus(ATMOSPHERE_BAR).over(b.plus(1000)).log()));
        Expr logSlopePerBar = c.over(b.plus(ATMOSPHERE_BAR)).over(dielectric);
        Expr bjerrumCm = dielectric.times(kelvin).pow(-1).times(1.671008e-3);
        Expr perCm = bjerrumCm.times(density).times(8e-6 * Math.PI * AVOGADRO).sqrt();
        Expr slope = perCm.times(bjerrumCm);
        return new PureWater(
                kelvin,
                density,
                slope.over(6),
                slope.times(kelvin).times(10 * GAS_CONSTANT).times(logSlopePerBar.minus(compressibility.over(3))),
                perCm.times(1e-8),
                logSlopePerBar.over(dielectric));
    }

    /** The osmotic pressure of a solution whose water has this ln activity. */
    public Expr osmoticPressurePa(Expr lnActivity) {
        return lnActivity.times(kelvin).times(densityKgPerM3).times(-GAS_CONSTANT / WATER_KG_PER_MOL);
    }
}
