package org.saltern.solvers.builtin.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** What decides the equations of a design: its open pipes, and the structural values of its installed units. */
public record Layout(BitSet open, List<Double> structural) {
    public static Layout of(Superstructure structure, Design design) {
        BitSet open = design.openPipes();
        List<Double> structural = new ArrayList<>();
        for (int decision : structuralDecisions(structure, structure.installed(open))) {
            structural.add(design.value(decision));
        }
        return new Layout(open, structural);
    }

    /** The positions of the structural decisions of some units. */
    public static List<Integer> structuralDecisions(Superstructure structure, BitSet units) {
        List<Integer> found = new ArrayList<>();
        for (int unit = units.nextSetBit(0); unit >= 0; unit = units.nextSetBit(unit + 1)) {
            for (Integer decision : structure.units().get(unit).decisions()) {
                if (structure.decisions().get(decision).kind() == Decision.Kind.STRUCTURAL) {
                    found.add(decision);
                }
            }
        }
        return found;
    }
}
