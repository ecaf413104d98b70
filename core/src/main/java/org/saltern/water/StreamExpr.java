package org.saltern.water;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.saltern.expr.Expr;

/**
 * A stream as expressions, in SI. It holds mass fractions, so its composition stays defined when its flow is zero.
 * Species are numbered as in its {@link Medium}.
 */
public final class StreamExpr {
    private final Medium medium;
    private final Expr flow;
    private final Expr[] fractions;
    private final Expr temperature;
    private final Expr pressure;

    private StreamExpr(Medium medium, Expr flow, Expr[] fractions, Expr temperature, Expr pressure) {
        this.medium = medium;
        this.flow = Objects.requireNonNull(flow, "a flow is null");
        this.fractions = fractions;
        this.temperature = Objects.requireNonNull(temperature, "a temperature is null");
        this.pressure = Objects.requireNonNull(pressure, "a pressure is null");
    }

    /** A stream from its parts; {@code fraction} gives kg per kg of flow for each position in the medium. */
    public static StreamExpr of(
            Medium medium, Expr flowKgPerS, IntFunction<Expr> fraction, Expr temperatureK, Expr pressurePa) {
        Expr[] fractions = new Expr[medium.size()];
        Arrays.setAll(fractions, i -> Objects.requireNonNull(fraction.apply(i), "a fraction is null"));
        return new StreamExpr(medium, flowKgPerS, fractions, temperatureK, pressurePa);
    }

    /** A stream of constants, so that a procedure can use the methods here and those of the fluid. */
    public static StreamExpr of(Medium medium, WaterStream water) {
        return of(
                medium,
                Expr.of(water.flowKgPerS()),
                i -> Expr.of(water.fraction(medium.species().get(i).name())),
                Expr.of(water.temperatureK()),
                Expr.of(water.pressurePa()));
    }

    /** The numbers of a stream of constants. See {@link Expr#value}. */
    public WaterStream value() {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (int i = 0; i < fractions.length; i++) {
            byName.put(medium.species().get(i).name(), fractions[i].value());
        }
        return new WaterStream(flow.value(), byName, temperature.value(), pressure.value());
    }

    /** The fluid and the species. */
    public Medium medium() {
        return medium;
    }

    /** In kg/s. */
    public Expr flow() {
        return flow;
    }

    /** In K. */
    public Expr temperature() {
        return temperature;
    }

    /** In Pa, absolute. */
    public Expr pressure() {
        return pressure;
    }

    /** In kg per kg of flow. */
    public Expr fraction(int species) {
        return fractions[species];
    }

    /** In kg per kg of flow; zero for a species that the case does not have. */
    public Expr fraction(String species) {
        int index = medium.indexOf(species);
        return index < 0 ? Expr.ZERO : fractions[index];
    }

    /** In kg/s. */
    public Expr load(int species) {
        return flow.times(fractions[species]);
    }

    /** In kg/s; zero for a species that the case does not have. */
    public Expr load(String species) {
        return flow.times(fraction(species));
    }

    /** All dissolved solids, in kg per kg of flow. */
    public Expr tds() {
        return Expr.sum(fractions.length, i -> medium.species().get(i).countsAsTds() ? fractions[i] : Expr.ZERO);
    }

    /** Kilograms of water per kg of flow: 1 for a fluid whose solutes ride on the flow. */
    public Expr waterFraction() {
        return medium.fluid().solutesAddMass() ? Expr.ONE.minus(Expr.sum(fractions.length, this::fraction)) : Expr.ONE;
    }

    /** In kg/m3. */
    public Expr density() {
        return medium.fluid().densityKgPerM3(this);
    }

    /** In Pa, against pure water. */
    public Expr osmoticPressure() {
        return medium.fluid().osmoticPressurePa(this);
    }

    /** In m3/s. */
    public Expr volumeFlow() {
        return flow.over(density());
    }

    /** The same water at another flow. */
    public StreamExpr withFlow(Expr kgPerS) {
        return new StreamExpr(medium, kgPerS, fractions, temperature, pressure);
    }

    /** The same flow with other fractions, by position in the medium. See also {@link #portion}. */
    public StreamExpr withFractions(IntFunction<Expr> fraction) {
        return of(medium, flow, fraction, temperature, pressure);
    }

    /** No heat is booked for the change; publish it as a quantity. */
    public StreamExpr withTemperature(Expr kelvin) {
        return new StreamExpr(medium, flow, fractions, kelvin, pressure);
    }

    /** No pump is booked for the change; for one, ask for the inlet at that pressure. */
    public StreamExpr withPressure(Expr pascal) {
        return new StreamExpr(medium, flow, fractions, temperature, pascal);
    }

    /**
     * A stream made from this one, with amounts given in kg per kg of this stream's flow. It is the way to add or
     * take out salt or water such that the flow comes out right under every fluid.
     */
    public StreamExpr portion(Expr water, IntFunction<Expr> solute) {
        Expr[] solutes = new Expr[fractions.length];
        Arrays.setAll(solutes, solute);
        Expr total = medium.fluid().solutesAddMass() ? water.plus(Expr.sum(solutes.length, i -> solutes[i])) : water;
        return of(medium, flow.times(total), i -> solutes[i].over(total), temperature, pressure);
    }
}
