package org.saltern.membranes.internal.spiral.bound;

import static org.saltern.membranes.internal.common.Measures.YEAR;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.saltern.membranes.internal.cost.RoPlant;
import org.saltern.numeric.Interval;
import org.saltern.proof.CaseView;
import org.saltern.quantity.Quantity;

/** The prices of a case in USD a year, under {@code ro-plant} or under the units' own lines. Flows are in kg/s. */
final class TrainPrices {
    /** Of the ideal fluid. */
    static final double KG_PER_M3 = 1000;

    static final TrainPrices FREE = new TrainPrices(new CaseView.Costing(0, 0, OptionalDouble.empty(), List.of()));

    private final CaseView.Costing costing;
    final double m3PerYear;
    private final double perWatt;
    /** For each USD of equipment. */
    private final double capital;

    TrainPrices(CaseView.Costing costing) {
        this.costing = costing;
        m3PerYear = costing.secondsPerYear() / KG_PER_M3;
        perWatt = costing.powerUsdPerJoule().orElse(0) * costing.secondsPerYear();
        capital = setting("installation_factor", 1) * (costing.capitalCharge() + setting("upkeep", 0) * YEAR.factor());
    }

    private double setting(String name, double withoutModel) {
        return costing.models().isEmpty()
                ? withoutModel
                : Objects.requireNonNull(costing.models().get(0).numbers().get(name))
                        .min();
    }

    double vessel(double usd) {
        return capital * usd;
    }

    double element(double usd) {
        return (capital + setting("membrane_replacement", 0) * YEAR.factor()) * usd;
    }

    double intakeCapital() {
        return capital * setting("intake_price", 0) * Math.pow(86_400 / KG_PER_M3, RoPlant.INTAKE_EXPONENT);
    }

    double intake(CaseView.Source source) {
        return perWatt * setting("intake_head", 0) / setting("intake_efficiency", 1) / KG_PER_M3
                + m3PerYear * setting("chemicals", 0)
                + water(source.price());
    }

    double product(CaseView.Sink sink) {
        return m3PerYear * setting("labour", 0) + water(sink.price());
    }

    double water(Optional<Quantity> price) {
        return price.map(one -> one.si() * (one.unit().dimension().length() == 0 ? KG_PER_M3 : 1) * m3PerYear)
                .orElse(0.0);
    }

    PipeCost pipeCost(CaseView.Pipe pipe) {
        double machine = capital * setting("pump_price", 0) / RoPlant.WATTS_PER_BAR_M3_PER_H;
        List<PipeCost.Piece> pieces = new ArrayList<>();
        pieces.add(new PipeCost.Piece(Interval.NON_NEGATIVE, (perWatt / pipe.pumpEfficiency() + machine) / KG_PER_M3));
        switch (pipe.drop()) {
            case "turbine" -> {
                // As in the engine, a drop that equals the least one gets a valve.
                double leastPa = pipe.leastDropPa() * (1 + 1e-9);
                if (leastPa > 0) {
                    pieces.add(new PipeCost.Piece(new Interval(-leastPa, 0), 0));
                }
                pieces.add(new PipeCost.Piece(
                        new Interval(Double.NEGATIVE_INFINITY, -leastPa),
                        (perWatt * pipe.turbineEfficiency() - machine) / KG_PER_M3));
            }
            case "valve" -> pieces.add(new PipeCost.Piece(new Interval(Double.NEGATIVE_INFINITY, 0), 0));
            default -> Declined.unless(pipe.drop().equals("forbidden"), "a pipe has the drop " + pipe.drop());
        }
        return new PipeCost(pieces);
    }
}
