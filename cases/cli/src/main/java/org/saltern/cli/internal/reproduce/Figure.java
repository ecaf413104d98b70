package org.saltern.cli.internal.reproduce;

import java.util.Optional;
import org.saltern.quantity.Measure;
import org.saltern.result.PlantResult;

/**
 * What a column of a published table holds.
 *
 * @param decimals how many to print
 */
record Figure(String name, Reading reading, Against against, Measure unit, int decimals) {
    /** How the figure stands to the same reading of a baseline. */
    enum Against {
        /** There is no baseline. */
        NOTHING,
        /** The reading over the baseline's. */
        RATIO,
        /** How far the reading is below the baseline's, as a share of the baseline's. */
        SAVING,
        /** The reading less the baseline's. */
        CHANGE,
        /** 1 if the reading is above the baseline's and -1 if it is below, for a trend that a source gives in words. */
        DIRECTION
    }

    /** The value in the figure's unit; empty if a plant that it needs is. */
    Optional<Double> of(Optional<PlantResult> plant, Optional<PlantResult> baseline) {
        Optional<Double> own = plant.map(reading::si);
        Optional<Double> ratio = own.flatMap(value -> baseline.map(other -> value / reading.si(other)));
        Optional<Double> change = own.flatMap(value -> baseline.map(other -> value - reading.si(other)));
        Optional<Double> si = switch (against) {
            case NOTHING -> own;
            case RATIO -> ratio;
            case CHANGE -> change;
            case DIRECTION -> change.map(Math::signum);
            case SAVING -> ratio.map(value -> 1 - value);
        };
        return si.map(unit::fromSi);
    }
}
