package org.saltern.solvers.builtin.internal.proof;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.saltern.proof.Formulation;
import org.saltern.solve.Problem;
import org.saltern.solve.RunOptions;
import org.saltern.solve.Solution;
import org.saltern.solvers.builtin.internal.search.Workers;

/** Spatial branch and bound over all the parts of a case, lowest bound first, on several threads. */
final class Tree {
    private static final int TRIALS = 4;
    private static final int NODES_PER_POLISH = 200;
    /** Of the heap, for the nodes that wait. */
    private static final double MEMORY_SHARE = 0.5;

    /** Work that waits, and a bound on all that it covers. */
    private record Task(double bound, long serial, long bytes, Runnable work) {}

    private final Problem problem;
    private final Incumbents incumbents;
    private final RunOptions options;
    private final PriorityQueue<Task> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(Task::bound).thenComparingLong(Task::serial));
    private final List<Task> running = new ArrayList<>();
    private final Set<String> caveats = new ConcurrentSkipListSet<>();
    private final AtomicLong nodes = new AtomicLong();
    private final double leastCap;
    /** The least bound of the boxes that could be neither ruled out nor split. */
    private double stuck = Double.POSITIVE_INFINITY;

    private long made;
    private long bytes;
    private boolean failed;

    Tree(Problem problem, Incumbents incumbents, RunOptions options) {
        this.problem = problem;
        this.incumbents = incumbents;
        this.options = options;
        leastCap = incumbents.leastFlowCap();
    }

    Solution search() {
        problem.formulations().parts().forEach(part -> queue(Double.NEGATIVE_INFINITY, 0, () -> open(part.get())));
        Thread caller = Thread.currentThread();
        try (Workers workers = new Workers(options.threads())) {
            workers.map(IntStream.range(0, options.threads()).boxed().toList(), thread -> work(caller));
        }
        return incumbents.solution(bound(), options.cancellation().getAsBoolean(), caveats);
    }

    private boolean work(Thread caller) {
        for (Optional<Task> task = next(); task.isPresent(); task = next()) {
            boolean done = false;
            try {
                task.get().work().run();
                done = true;
            } finally {
                finish(task.get(), done);
            }
            if (Thread.currentThread().equals(caller)) {
                options.progress().accept(incumbents.progress(bound()));
            }
        }
        return true;
    }

    private synchronized Optional<Task> next() {
        while (!failed && !options.cancellation().getAsBoolean()) {
            if (bytes > MEMORY_SHARE * Runtime.getRuntime().maxMemory()) {
                caveats.add("the proof stopped when it ran short of memory; a larger heap would take it further");
                break;
            }
            if (!waiting.isEmpty() && waiting.element().bound() < incumbents.cutoff()) {
                Task task = waiting.remove();
                bytes -= task.bytes();
                running.add(task);
                return Optional.of(task);
            }
            if (running.isEmpty()) {
                break;
            }
            try {
                wait();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                failed = true;
            }
        }
        return Optional.empty();
    }

    private synchronized void finish(Task task, boolean done) {
        running.remove(task);
        failed |= !done;
        notifyAll();
    }

    private synchronized void queue(double bound, long size, Runnable work) {
        waiting.add(new Task(bound, made++, size, work));
        bytes += size;
        notifyAll();
    }

    private synchronized void giveUp(double bound) {
        stuck = Math.min(stuck, bound);
    }

    /** What was ruled out lay above a cutoff, and cutoffs only fall. */
    private synchronized double bound() {
        double bound = Math.min(stuck, incumbents.cutoff());
        for (Task task : running) {
            bound = Math.min(bound, task.bound());
        }
        return waiting.isEmpty() ? bound : Math.min(bound, waiting.element().bound());
    }

    /** A part gets a first bound at once, and the dearer work at its root when that bound is the lowest. */
    private void open(Formulation formulation) {
        Part part = new Part(formulation, incumbents, leastCap, problem.lpSolver(), options.cancellation());
        caveats.add(part.caveat());
        Box box = part.root.box;
        if (!part.root.empty) {
            part.solve(box, new Propagator(part.program, box), new BitSet()).ifPresent(first -> {
                BitSet basis = first.relaxation().basis();
                double bound = first.bound();
                queue(
                        bound,
                        0,
                        () -> part.solve(box, new Propagator(part.program, box), basis)
                                .flatMap(solved -> part.squeezedAtRoot(polished(part, solved)))
                                .ifPresent(solved -> branch(part, solved.atLeast(bound))));
            });
        }
    }

    private Part.Solved polished(Part part, Part.Solved solved) {
        incumbents.polish(part.program.formulation, solved.relaxation().values());
        return solved;
    }

    private void branch(Part part, Part.Solved solved) {
        long count = nodes.incrementAndGet();
        List<Branching.Split> splits = part.splits(solved, TRIALS);
        boolean nearlyADesign = splits.isEmpty() || (splits.get(0).breach() < 1e-4 && count % 8 == 0);
        if (nearlyADesign || count % NODES_PER_POLISH == 0 || Long.bitCount(count) == 1) {
            polished(part, solved);
        }
        if (splits.isEmpty()) {
            giveUp(solved.bound());
            return;
        }
        BitSet basis = solved.relaxation().basis();
        Branching.Split split = mostGainful(part, solved, splits, basis);
        float[] packed = solved.box().packed();
        double bound = solved.bound();
        for (boolean upper : new boolean[] {false, true}) {
            queue(
                    bound,
                    2L * packed.length + basis.size() / 16 + 200,
                    () -> side(part, part.root.box.within(packed), bound, split, upper, basis)
                            .ifPresent(child -> branch(part, child.atLeast(bound))));
        }
    }

    /** Solves both sides of each split, unless all have been tried often enough to trust their order. */
    private Branching.Split mostGainful(Part part, Part.Solved solved, List<Branching.Split> splits, BitSet basis) {
        Branching.Split best = splits.get(0);
        if (splits.stream().allMatch(split -> part.branching.isTried(split.term()))) {
            return best;
        }
        double most = 0;
        for (Branching.Split split : splits) {
            double product = 1;
            for (boolean upper : new boolean[] {false, true}) {
                product *= 1e-3
                        + closed(
                                part,
                                solved.bound(),
                                side(part, solved.box().copy(), solved.bound(), split, upper, basis));
            }
            if (product > 1.1 * most) {
                most = product;
                best = split;
            }
        }
        return best;
    }

    private static Optional<Part.Solved> side(
            Part part, Box box, double bound, Branching.Split split, boolean upper, BitSet basis) {
        Optional<Part.Solved> solved = part.solve(box, upper ? split.upper() : split.lower(), basis);
        part.branching.learn(split, upper, closed(part, bound, solved));
        return solved;
    }

    /** The share of a node's gap that a child closed. */
    private static double closed(Part part, double before, Optional<Part.Solved> child) {
        double gain = child.isEmpty() ? Double.POSITIVE_INFINITY : child.get().bound() - before;
        return gain > 0 ? Math.min(1, gain / part.gap(before)) : 0;
    }
}
