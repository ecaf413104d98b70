package org.saltern.solvers.builtin.internal.proof;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.saltern.lp.LpSolver;

/** The root box of one part of a formulation, with the branching history and the bounding steps that its nodes share. */
final class Part {
    private static final int SWEEPS = 6;
    private static final int ROOT_ROUNDS = 12;
    /** Rows times terms: beyond this, a round of squeezing takes only the terms that matter most. */
    private static final double SQUEEZE_WORK = 3e5;

    /** A box that is solved and not yet ruled out. */
    record Solved(Box box, Relaxation relaxation, double bound) {
        /** With the bound of a box that holds it, if that is higher. */
        Solved atLeast(double known) {
            return new Solved(box, relaxation, Math.max(bound, known));
        }
    }

    final Program program;
    final Box root;
    final Branching branching;
    final UpperBound upperBound;
    final BooleanSupplier stop;
    private final LpSolver backEnd;
    private final double capKgPerS;

    Part(Program program, Box root, UpperBound upperBound) {
        this.program = program;
        this.root = root;
        this.upperBound = upperBound;
        backEnd = upperBound.run.problem().lpSolver();
        stop = upperBound.run::isCancelled;
        capKgPerS = upperBound.capKgPerS(program);
        branching = new Branching(program, root, capKgPerS);
    }

    /** Empty if no point of the box, narrowed in one term, is below the cutoff. The box is changed. */
    Optional<Solved> solve(Box box, Branching.Cut cut, BitSet basis) {
        return solve(box, new Propagator(program, box).narrow(cut.term(), cut.low(), cut.high()), basis);
    }

    Optional<Solved> solve(Box box, Propagator propagator, BitSet basis) {
        double cutoff = upperBound.cutoff();
        if (!propagator.below(cutoff).run(SWEEPS)) {
            return Optional.empty();
        }
        Relaxation relaxation = new Relaxation(program, box, capKgPerS, backEnd, basis);
        double bound = relaxation.solve();
        if (bound >= cutoff) {
            return Optional.empty();
        }
        relaxation.trim(cutoff, propagator);
        return propagator.run(SWEEPS) ? Optional.of(new Solved(box, relaxation, bound)) : Optional.empty();
    }

    /** Minimises and maximises some terms over the relaxation, and solves the smaller box. */
    private Optional<Solved> squeezed(Solved solved, int[] terms) {
        BitSet basis = solved.relaxation().basis();
        Propagator propagator = new Propagator(program, solved.box());
        return solved.relaxation().squeeze(terms, propagator, stop)
                ? solve(solved.box(), propagator, basis)
                : Optional.empty();
    }

    /** Squeezes while the box keeps shrinking. */
    Optional<Solved> squeezedAtRoot(Solved first) {
        Optional<Solved> current = Optional.of(first);
        for (int round = 0; round < ROOT_ROUNDS && current.isPresent() && !stop.getAsBoolean(); round++) {
            Solved solved = current.get();
            Box before = solved.box().copy();
            int affordable = (int) (SQUEEZE_WORK / (1 + solved.relaxation().rowCount()));
            current = squeezed(
                    solved, affordable >= program.splittable.length ? program.splittable : worst(solved, affordable));
            if (current.isPresent() && shrinkage(before, current.get().box()) < 0.03) {
                break;
            }
        }
        return current;
    }

    /** The terms most worth splitting. */
    private int[] worst(Solved solved, int count) {
        return splits(solved, count).stream().mapToInt(Branching.Split::term).toArray();
    }

    List<Branching.Split> splits(Solved solved, int most) {
        return branching.splits(
                solved.box(), solved.relaxation(), solved.relaxation().values(), gap(solved.bound()), most);
    }

    /** What a bound still has to gain; a stand-in where that is infinite. */
    double gap(double bound) {
        double gap = upperBound.cutoff() - bound;
        return Double.isFinite(gap)
                ? Math.max(gap, 1e-12)
                : Double.isFinite(bound) ? 1 + Math.abs(bound) : Double.MAX_VALUE;
    }

    private double shrinkage(Box before, Box after) {
        return Arrays.stream(program.splittable)
                .filter(term -> before.width(term) > 0 && Double.isFinite(after.width(term)))
                .mapToDouble(term -> 1 - after.width(term) / before.width(term))
                .average()
                .orElse(0);
    }
}
