package org.saltern.solvers.builtin.internal.local;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.layout.MutableDesign;

/**
 * Finds what a solved design could do without: dry pipes, and units that hardly do anything.
 *
 * @param idleShare a unit that handles or separates less than this share of a flow is idle
 */
record Pruner(Superstructure structure, Candidate solved, double idleShare) {
    private static final double DRY = 1e-9;

    /** Without its dry pipes if it has any, or else without its idle units. */
    Optional<Design> simpler() {
        Design current = solved.design();
        BitSet open = current.openPipes();
        double dry = DRY * solved.largestFlow();
        for (int pipe = open.nextSetBit(0); pipe >= 0; pipe = open.nextSetBit(pipe + 1)) {
            if (solved.flow(pipe) <= dry) {
                MutableDesign draft = new MutableDesign(structure, current);
                draft.close(pipe);
                current = draft.finished().orElse(current);
            }
        }
        return changed(current).or(this::withoutIdleUnits);
    }

    private Optional<Design> withoutIdleUnits() {
        Design current = solved.design();
        BitSet installed = structure.installed(current.openPipes());
        double idle = idleShare * solved.largestFlow();
        for (int unit = installed.nextSetBit(0); unit >= 0; unit = installed.nextSetBit(unit + 1)) {
            List<Integer> outlets = structure.units().get(unit).outlets();
            int main = outlets.get(0);
            double all = 0;
            for (int outlet : outlets) {
                all += flowFrom(outlet);
                main = flowFrom(outlet) > flowFrom(main) ? outlet : main;
            }
            Optional<Design> without = Optional.empty();
            if (all < idle) {
                MutableDesign draft = new MutableDesign(structure, current);
                draft.remove(unit);
                without = draft.finished();
            }
            if (without.isEmpty() && (all < idle || (outlets.size() > 1 && flowFrom(main) > (1 - idleShare) * all))) {
                MutableDesign draft = new MutableDesign(structure, current);
                draft.bypass(unit, main);
                without = draft.finished();
            }
            current = without.orElse(current);
        }
        return changed(current);
    }

    private Optional<Design> changed(Design other) {
        return other.openPipes().equals(solved.design().openPipes()) ? Optional.empty() : Optional.of(other);
    }

    private double flowFrom(int outlet) {
        double flow = 0;
        for (int pipe : structure.outlets().get(outlet).pipes()) {
            flow += solved.flow(pipe);
        }
        return flow;
    }
}
