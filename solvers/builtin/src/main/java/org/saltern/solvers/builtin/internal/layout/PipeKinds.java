package org.saltern.solvers.builtin.internal.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.saltern.solve.Superstructure;

/** Pipes are of one kind if they join the same ports of the same types, whichever slots those fill. */
public final class PipeKinds {
    private final Superstructure structure;
    private final int[] ofPipe;
    private final int[] ofOutlet;
    private final int count;

    public PipeKinds(Superstructure structure) {
        this.structure = structure;
        Map<List<Object>, Integer> kinds = new HashMap<>();
        ofPipe = new int[structure.pipes().size()];
        ofOutlet = new int[ofPipe.length];
        for (int pipe = 0; pipe < ofPipe.length; pipe++) {
            Superstructure.Pipe ends = structure.pipes().get(pipe);
            List<Object> from = end(structure.unitBefore(pipe), ends.outlet(), Superstructure.Unit::outlets);
            List<Object> to = end(structure.unitAfter(pipe), ends.inlet(), Superstructure.Unit::inlets);
            ofOutlet[pipe] = kinds.computeIfAbsent(from, key -> kinds.size());
            ofPipe[pipe] = kinds.computeIfAbsent(List.of(from, to), key -> kinds.size());
        }
        count = kinds.size();
    }

    private List<Object> end(int unit, int port, Function<Superstructure.Unit, List<Integer>> side) {
        if (unit < 0) {
            return List.of(port);
        }
        Superstructure.Unit owner = structure.units().get(unit);
        return List.of(owner.type(), side.apply(owner).indexOf(port));
    }

    /** The names of a pipe's outlet and inlet. Rivals for one slot may have pipes with the same. */
    public static List<String> ends(Superstructure structure, int pipe) {
        Superstructure.Pipe ends = structure.pipes().get(pipe);
        return List.of(
                structure.outlets().get(ends.outlet()).name(),
                structure.inlets().get(ends.inlet()).name());
    }

    /** Kinds of pipes and of outlets are numbered together, below this. */
    int count() {
        return count;
    }

    public int of(int pipe) {
        return ofPipe[pipe];
    }

    int ofOutletOf(int pipe) {
        return ofOutlet[pipe];
    }
}
