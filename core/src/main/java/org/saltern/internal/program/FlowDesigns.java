package org.saltern.internal.program;

import java.util.BitSet;
import org.saltern.internal.plant.Plant;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** Turns flows in the pipes into a design. */
final class FlowDesigns {
    private FlowDesigns() {}

    /** The flows come first in their array. Those of free sources replace their decisions, and all are kept in range. */
    static Design of(Plant plant, double[] flows, double[] decisions) {
        Superstructure structure = plant.structure();
        double[] decided = decisions.clone();
        double[] shares = new double[structure.pipes().size()];
        BitSet open = new BitSet();
        for (int outlet = 0; outlet < structure.outlets().size(); outlet++) {
            double flow = 0;
            for (int pipe : structure.outlets().get(outlet).pipes()) {
                flow += flows[pipe];
                open.set(pipe, flows[pipe] > 0);
            }
            for (int pipe : structure.outlets().get(outlet).pipes()) {
                shares[pipe] = open.get(pipe) ? flows[pipe] / flow : 0;
            }
            if (outlet < plant.sources().size() && plant.sources().get(outlet).flowDecision() >= 0) {
                decided[plant.sources().get(outlet).flowDecision()] = flow;
            }
        }
        for (int i = 0; i < decided.length; i++) {
            Decision range = structure.decisions().get(i);
            decided[i] = Math.max(range.min(), Math.min(range.max(), decided[i]));
        }
        return new Design(open, shares, decided);
    }
}
