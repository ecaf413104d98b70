package org.saltern.water;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A water at equilibrium with itself, closed to the air and with no solids, at 1 atm. */
public final class Speciation {
    /** For a {@link Chemistry} to fill in, by the names of the accessors. A number that it leaves out is NaN. */
    public static final class Builder {
        private double pH = Double.NaN;
        private double ionicStrength = Double.NaN;
        private double waterActivity = Double.NaN;
        private double osmoticCoefficient = Double.NaN;
        private double densityKgPerM3 = Double.NaN;
        private double osmoticPressurePa = Double.NaN;
        private Map<String, Double> molalities = Map.of();
        private Map<String, Double> activityCoefficients = Map.of();
        private Map<String, Double> saturationIndices = Map.of();
        private List<String> warnings = List.of();

        private Builder() {}

        public Builder pH(double value) {
            pH = value;
            return this;
        }

        public Builder ionicStrength(double value) {
            ionicStrength = value;
            return this;
        }

        public Builder waterActivity(double value) {
            waterActivity = value;
            return this;
        }

        public Builder osmoticCoefficient(double value) {
            osmoticCoefficient = value;
            return this;
        }

        public Builder densityKgPerM3(double value) {
            densityKgPerM3 = value;
            return this;
        }

        public Builder osmoticPressurePa(double value) {
            osmoticPressurePa = value;
            return this;
        }

        public Builder molalities(Map<String, Double> value) {
            molalities = Collections.unmodifiableMap(new LinkedHashMap<>(value));
            return this;
        }

        public Builder activityCoefficients(Map<String, Double> value) {
            activityCoefficients = Collections.unmodifiableMap(new LinkedHashMap<>(value));
            return this;
        }

        public Builder saturationIndices(Map<String, Double> value) {
            saturationIndices = Collections.unmodifiableMap(new LinkedHashMap<>(value));
            return this;
        }

        public Builder warnings(List<String> value) {
            warnings = List.copyOf(value);
            return this;
        }

        public Speciation build() {
            return new Speciation(new State(
                    pH,
                    ionicStrength,
                    waterActivity,
                    osmoticCoefficient,
                    densityKgPerM3,
                    osmoticPressurePa,
                    molalities,
                    activityCoefficients,
                    saturationIndices,
                    warnings));
        }
    }

    private record State(
            double pH,
            double ionicStrength,
            double waterActivity,
            double osmoticCoefficient,
            double densityKgPerM3,
            double osmoticPressurePa,
            Map<String, Double> molalities,
            Map<String, Double> activityCoefficients,
            Map<String, Double> saturationIndices,
            List<String> warnings) {}

    private final State state;

    private Speciation(State state) {
        this.state = state;
    }

    /** With nothing filled in. */
    public static Builder builder() {
        return new Builder();
    }

    /** On the scale of the activity model. */
    public double pH() {
        return state.pH();
    }

    /** In mol per kg of water. */
    public double ionicStrength() {
        return state.ionicStrength();
    }

    /** 1 for pure water. */
    public double waterActivity() {
        return state.waterActivity();
    }

    /** On the molal scale. */
    public double osmoticCoefficient() {
        return state.osmoticCoefficient();
    }

    /** Of the solution. */
    public double densityKgPerM3() {
        return state.densityKgPerM3();
    }

    /** Against pure water. */
    public double osmoticPressurePa() {
        return state.osmoticPressurePa();
    }

    /** What is really dissolved, in mol per kg of water, by formula and charge: {@code Ca+2}, {@code CO2}. */
    public Map<String, Double> molalities() {
        return state.molalities();
    }

    /** By the names of the molalities. */
    public Map<String, Double> activityCoefficients() {
        return state.activityCoefficients();
    }

    /** Log10 of ion activity product over solubility product, by lower-case mineral, for those whose ions the water has. */
    public Map<String, Double> saturationIndices() {
        return state.saturationIndices();
    }

    /** Where the water is outside what the model covers. */
    public List<String> warnings() {
        return state.warnings();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Speciation that && state.equals(that.state);
    }

    @Override
    public int hashCode() {
        return state.hashCode();
    }

    @Override
    public String toString() {
        return state.toString();
    }
}
