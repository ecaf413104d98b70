package org.saltern.water;

import static org.apiguardian.api.API.Status.EXPERIMENTAL;
import static org.saltern.water.Constants.GAS_CONSTANT;
import static org.saltern.water.Constants.STANDARD_TEMPERATURE_K;
import static org.saltern.water.Constants.WATER_KG_PER_MOL;
import static org.saltern.water.Constants.ZERO_CELSIUS_K;

import java.util.List;
import org.apiguardian.api.API;
import org.saltern.expr.Expr;
import org.saltern.quantity.Measure;

/**
 * Plugin: the properties of water and what is dissolved in it. It keeps no state, and is called from many threads.
 * "Sharqawy 2010" is Sharqawy, Lienhard and Zubair, Desalination and Water Treatment 16 (2010) 354.
 */
public interface Fluid {
    /** What a case writes after {@code fluid:}. */
    String id();

    /** One line. */
    String description();

    /**
     * True for a real fluid: a flow is total mass, solutes included, and streams mix by enthalpy. False if solutes ride
     * on the flow without changing it; temperatures then mix by mass.
     */
    boolean solutesAddMass();

    /** False if its equations are too deep for a proof to bound. A use of {@link Expr#call} is noticed without this. */
    default boolean suitsProofs() {
        return true;
    }

    /** Of the stream, from its composition, temperature and pressure. */
    Expr densityKgPerM3(StreamExpr stream);

    /** Of the stream against pure water. */
    Expr osmoticPressurePa(StreamExpr stream);

    /** By default that of seawater of the same salinity: Sharqawy 2010, equations 22 and 23. */
    default Expr viscosityPaS(StreamExpr stream) {
        return Correlations.viscosityPaS(stream.temperature(), stream.tds());
    }

    /**
     * Per kg of flow. By default that of seawater of the same salinity, from 0 to 180 C: Sharqawy 2010, equation 9, up
     * to 180 g/kg, which passes into a law for NaCl up to saturation. For NaCl it is within 2 % of Laliberte 2009.
     */
    @API(status = EXPERIMENTAL)
    default Expr heatCapacityJPerKgK(StreamExpr stream) {
        return Correlations.heatCapacityJPerKgK(stream.temperature(), stream.tds());
    }

    /**
     * Per kg of flow, above the same liquid at 0 C, without the work of pressure or a heat of mixing. By default the
     * integral of {@link #heatCapacityJPerKgK}, with its range, by a Gauss rule that is exact for a cubic in
     * temperature. A fluid that overrides this must override the heat capacity with its slope.
     */
    @API(status = EXPERIMENTAL)
    default Expr enthalpyJPerKg(StreamExpr stream) {
        Expr half = stream.temperature().minus(ZERO_CELSIUS_K).over(2);
        Expr middle = half.plus(ZERO_CELSIUS_K);
        Expr spread = half.over(Math.sqrt(3));
        return heatCapacityJPerKgK(stream.withTemperature(middle.minus(spread)))
                .plus(heatCapacityJPerKgK(stream.withTemperature(middle.plus(spread))))
                .times(half);
    }

    /**
     * By default from {@link #osmoticPressurePa}, with its range: ln a = -pi V / (R T), where V is the molar volume of
     * this fluid's pure water.
     */
    @API(status = EXPERIMENTAL)
    default Expr waterActivity(StreamExpr stream) {
        Expr pureDensity = densityKgPerM3(stream.withFractions(i -> Expr.ZERO));
        return osmoticPressurePa(stream)
                .over(pureDensity.times(stream.temperature()))
                .times(-WATER_KG_PER_MOL / GAS_CONSTANT)
                .exp();
    }

    /**
     * Of water over the stream. By default {@link #waterActivity} times that of pure water, which is Sharqawy 2010,
     * equation 53, from 0 to 180 C.
     */
    @API(status = EXPERIMENTAL)
    default Expr vapourPressurePa(StreamExpr stream) {
        return Correlations.lnVapourPressure(stream.temperature()).exp().times(waterActivity(stream));
    }

    /**
     * How much hotter the stream is than pure water of the same vapour pressure. By default from {@link #waterActivity}
     * and the default vapour pressure, with their ranges.
     */
    @API(status = EXPERIMENTAL)
    default Expr boilingPointRiseK(StreamExpr stream) {
        return Correlations.boilingPointRiseK(
                stream.temperature(), waterActivity(stream).log());
    }

    /** Per kg of water that evaporates. By default that of pure water: Sharqawy 2010, equation 54, from 0 to 180 C. */
    @API(status = EXPERIMENTAL)
    default Expr latentHeatJPerKg(StreamExpr stream) {
        return Correlations.latentHeatJPerKg(stream.temperature());
    }

    /**
     * Of the salt as a whole. By default that of NaCl at 25 C, which is within 3 % of WaterTAP's fit from 2 to 100 g/kg
     * and within 7 % up to saturation. It follows the temperature as T over {@link #viscosityPaS} (Stokes and Einstein).
     */
    @API(status = EXPERIMENTAL)
    default Expr diffusivityM2PerS(StreamExpr stream) {
        Expr standard = viscosityPaS(stream.withTemperature(Expr.of(STANDARD_TEMPERATURE_K)));
        return stream.temperature()
                .over(STANDARD_TEMPERATURE_K)
                .times(standard.over(viscosityPaS(stream)))
                .times(1.48e-9);
    }

    /**
     * The ranges of the heat capacity, enthalpy, vapour pressure, latent heat and diffusivity. They are checked where
     * streams of different temperatures mix, and where a unit calls {@code UnitModel.usesThermalProperties}.
     */
    @API(status = EXPERIMENTAL)
    default List<Validity> thermalValidities(StreamExpr stream) {
        return List.of(
                new Validity("salinity", stream.tds(), 0, 0.28, Measure.of("g/kg")),
                new Validity(
                        "temperature", stream.temperature(), ZERO_CELSIUS_K, ZERO_CELSIUS_K + 180, Measure.of("C")));
    }

    /** The ranges within which the properties hold. A design with a stream outside one gets a warning. */
    default List<Validity> validities(StreamExpr stream) {
        return List.of();
    }

    /** A property of a stream, its range in SI, and the unit to show it in. */
    record Validity(String name, Expr valueSi, double leastSi, double mostSi, Measure shownIn) {}
}
