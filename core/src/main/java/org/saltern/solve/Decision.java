package org.saltern.solve;

import java.util.List;
import java.util.OptionalDouble;
import org.saltern.quantity.Measure;

/**
 * A number that the solver chooses, in SI.
 *
 * @param path where it stands in the case, key by key
 * @param max infinite only for the flow of a source
 * @param typical near where a search should start, if anything is known
 * @param shownIn the unit it has in the case
 */
public record Decision(List<String> path, Kind kind, double min, double max, OptionalDouble typical, Measure shownIn) {
    /** How a solver has to treat a decision. */
    public enum Kind {
        CONTINUOUS,
        /** A variable of the model that must end up whole. */
        INTEGER,
        /** A whole number that is chosen before the model is built. */
        STRUCTURAL,
        /** The flow of a source. */
        FLOW
    }

    public Decision {
        path = List.copyOf(path);
    }

    /** The dotted path. */
    public String name() {
        return String.join(".", path);
    }
}
