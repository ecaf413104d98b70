package org.saltern.solve;

import org.saltern.quantity.Measure;

/** A valid case, as a solver sees it. Safe to use from several threads. */
public interface Problem {
    Superstructure superstructure();

    /** The unit in which models give the objective. */
    Measure objectiveUnit();

    /** The model for the open pipes and structural values of a design whose layout is complete. */
    Model model(Design design);

    /** The same plant, with slots that differ only by name numbered in the order of the flow. */
    Design canonical(Design design);
}
