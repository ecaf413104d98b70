package org.saltern.cli.internal.watertap;

import org.saltern.expr.Expr;

/**
 * WaterTAP's RO model in its own coarse schemes and on a fine grid, in SI, sharing no equation with the product.
 *
 * @param modulus wall over bulk concentration, or NaN for the film model
 * @param dropPa over the whole stage, or NaN for the friction law
 */
record WaterTapStage(
        double areaM2, double lengthM, double widthM, double heightM, double porosity, double modulus, double dropPa) {
    static final double WATER_PERMEABILITY = 4.2e-12;
    static final double SALT_PERMEABILITY = 3.5e-8;
    static final double ATMOSPHERE_PA = 101_325;

    /** Water and salt in kg/s with a pressure, or their rates of loss over the whole stage. */
    record State(double water, double salt, double pa) {
        static State feed(double kgPerS, double bar) {
            return new State(0.965 * kgPerS, 0.035 * kgPerS, bar * 1e5);
        }

        State plus(double factor, State other) {
            return new State(water + factor * other.water, salt + factor * other.salt, pa + factor * other.pa);
        }
    }

    /** What the feed loses, with the mean of the rates at the two ends. */
    State twoPoint(State feed) {
        return feed.plus(-1, outlet(feed.plus(-0.5, rates(feed)), 0.5));
    }

    /** What the feed loses over equal cells, each evaluated at its outlet. */
    State cells(State feed, int count) {
        State state = feed;
        for (int cell = 0; cell < count; cell++) {
            state = outlet(state, 1.0 / count);
        }
        return feed.plus(-1, state);
    }

    private State outlet(State inlet, double share) {
        State outlet = inlet;
        for (int pass = 0; pass < 1000; pass++) {
            State change = inlet.plus(-share, rates(outlet)).plus(-1, outlet);
            if (Math.abs(change.water()) < 1e-10 && Math.abs(change.pa()) < 1e-3) {
                return outlet;
            }
            outlet = outlet.plus(share > 0.1 ? 0.2 : 1, change);
        }
        throw new ArithmeticException("The reference does not converge");
    }

    State rates(State at) {
        double flow = at.water() + at.salt();
        double w = at.salt() / flow;
        double density = 995 + 756 * w;
        double viscosity = 9.8e-4 + 2.15e-3 * w;
        double diffusivity = 1.51e-9 + w * (-2e-9 + w * (3.01e-8 + w * (-1.22e-7 + w * 1.53e-7)));
        double section = heightM * widthM * porosity;
        double diameter = 4 * porosity / (2 / heightM + 8 * (1 - porosity) / heightM);
        double reynolds = flow * diameter / (section * viscosity);
        double film = 0.46 * Math.pow(reynolds * viscosity / (density * diffusivity), 0.36) * diffusivity / diameter;
        double friction = (0.42 + 189.3 / reynolds) * Math.pow(flow / section, 2) / (2 * density * diameter);

        double low = 0;
        double high = 1000 * WATER_PERMEABILITY * at.pa();
        double saltFlux = 0;
        for (int halving = 0; halving < 45; halving++) {
            double flux = (low + high) / 2;
            double growth = Math.exp(flux / 1000 / film);
            double wall = 0;
            double permeate = 0;
            for (int pass = 0; pass < 6; pass++) {
                wall = Double.isNaN(modulus)
                        ? w * density * growth - saltFlux * 1000 / flux * (growth - 1)
                        : modulus * w * density;
                saltFlux =
                        SALT_PERMEABILITY * wall / (1 + SALT_PERMEABILITY * (995 + 756 * permeate) / (flux + saltFlux));
                permeate = saltFlux / (flux + saltFlux);
            }
            double wallFraction = (Math.sqrt(995 * 995 + 4 * 756 * wall) - 995) / (2 * 756);
            double drivingPa = at.pa() - ATMOSPHERE_PA - osmoticPa(wallFraction) + osmoticPa(permeate);
            if (flux > 1000 * WATER_PERMEABILITY * drivingPa) {
                high = flux;
            } else {
                low = flux;
            }
        }
        return new State(low * areaM2, saltFlux * areaM2, Double.isNaN(dropPa) ? friction * lengthM : dropPa);
    }

    private static double osmoticPa(double fraction) {
        return WaterTapNacl.osmoticPa(Expr.of(fraction)).value();
    }
}
