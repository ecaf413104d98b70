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
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.saltern.proof.Formulation;
import org.saltern.solve.RunState;

/** Spatial branch and bound over all the parts of a case, lowest bound first, on several threads. */
final class Tree {
    private static final int TRIALS = 4;
    private static final int NODES_PER_POLISH = 200;
    /** Threads wait for each other at the end of a step, so it is long. */
    private static final int TASKS_PER_STEP = 5000;

    /** Of the heap, for the nodes that wait. */
    private static final double MEMORY_SHARE = 0.5;

    /** So many tasks may go to the designs beyond the cap on flows, and besides them so many for each task within it. */
    private static final int FIRST_BEYOND = 4000;

    private static final int BEYOND_FOR_EACH_WITHIN = 3;

    /** Work that waits, and a bound on all that it covers. */
    private record Task(Region region, double bound, long serial, long bytes, Runnable work) {}

    /**
     * Where a task lies.
     *
     * @param flow the name of the one that passes the cap; empty within it
     */
    private record Region(Frontier frontier, String flow) {}

    /** The open work on one side of the cap on flows. */
    private static final class Frontier {
        final PriorityQueue<Task> waiting = new PriorityQueue<>(LOWEST_FIRST);
        final List<Task> running = new ArrayList<>();

        /** The lowest of the boxes that could be neither ruled out nor split. */
        Optional<Task> stuck = Optional.empty();

        long started;

        boolean hasWork(double cutoff) {
            return !waiting.isEmpty() && waiting.element().bound() < cutoff;
        }

        Optional<Task> lowest() {
            return Stream.of(stuck.stream(), running.stream(), Stream.ofNullable(waiting.peek()))
                    .flatMap(Function.identity())
                    .min(LOWEST_FIRST);
        }

        double bound() {
            return lowest().map(Task::bound).orElse(Double.POSITIVE_INFINITY);
        }
    }

    private static final Comparator<Task> LOWEST_FIRST =
            Comparator.comparingDouble(Task::bound).thenComparingLong(Task::serial);

    private final RunState run;

    private final UpperBound upperBound;
    private final Frontier within = new Frontier();
    private final Frontier beyond = new Frontier();
    private final Region capped = new Region(within, "");
    private final Set<String> caveats = new ConcurrentSkipListSet<>();
    private final AtomicLong nodes = new AtomicLong();

    private double capKgPerS;
    private long made;
    private long bytes;
    private long tasksLeft;
    private boolean failed;

    Tree(UpperBound upperBound) {
        this.upperBound = upperBound;
        run = upperBound.run;
    }

    /** Takes on every design of the case. */
    Tree withAllParts() {
        for (Supplier<Formulation> part : run.problem().formulations().parts()) {
            queue(capped, Double.NEGATIVE_INFINITY, 0, () -> {
                Program program = new Program(part.get());
                openBeyond(program).ifPresent(box -> open(new Part(program, box, upperBound), capped));
            });
        }
        return this;
    }

    /** Takes on the designs of a program that pass the cap on flows, and gives the box of the others. */
    Optional<Box> openBeyond(Program program) {
        double cap = upperBound.capKgPerS(program);
        FlowCap split = FlowCap.split(program, upperBound.cutoff(), cap, run::isCancelled);
        synchronized (this) {
            capKgPerS = cap;
        }
        for (FlowCap.Beyond one : split.beyond()) {
            Region region = new Region(beyond, one.flow());
            queue(region, Double.NEGATIVE_INFINITY, 16L * program.size, () -> {
                // A first bound is not charged to the allowance, or a case of many parts would get none.
                synchronized (this) {
                    beyond.started--;
                }
                open(new Part(program, one.box(), upperBound), region);
            });
        }
        return split.within();
    }

    /** A slice of the work on all threads, as a step of a phase. */
    boolean step() {
        return explore(run.options().threads(), TASKS_PER_STEP, upperBound::report);
    }

    /** Does at most so many tasks, and says whether it stopped for that reason. A later call goes on from there. */
    boolean explore(int threads, long tasks, DoubleConsumer boundListener) {
        synchronized (this) {
            tasksLeft = tasks;
        }
        Thread caller = Thread.currentThread();
        run.workers().forEach(IntStream.range(0, threads).boxed().toList(), thread -> work(caller, boundListener));
        synchronized (this) {
            return tasksLeft == 0;
        }
    }

    /** Gives the run the bound and its caveats. {@code others} is a bound on the boxes that another method took on. */
    synchronized void publish(double others) {
        double underCap = Math.min(Math.min(others, within.bound()), upperBound.cutoff());
        caveats.forEach(run::warn);
        beyond.lowest()
                .filter(task -> task.bound() < underCap)
                .ifPresent(task -> run.warn(FlowCap.condition(
                        task.region().flow(), capKgPerS, underCap, run.problem().objectiveUnit())));
        run.raiseBound(Math.min(underCap, beyond.bound()));
    }

    private void work(Thread caller, DoubleConsumer boundListener) {
        for (Optional<Task> task = next(); task.isPresent(); task = next()) {
            boolean done = false;
            try {
                task.get().work().run();
                done = true;
            } finally {
                finish(task.get(), done);
            }
            if (Thread.currentThread().equals(caller)) {
                boundListener.accept(bound());
            }
        }
    }

    private synchronized Optional<Task> next() {
        while (!failed && tasksLeft > 0) {
            Optional<Frontier> chosen = frontier();
            if ((chosen.isEmpty() && within.running.isEmpty() && beyond.running.isEmpty()) || run.isCancelled()) {
                break;
            }
            if (bytes > MEMORY_SHARE * Runtime.getRuntime().maxMemory()) {
                caveats.add("the proof stopped when it ran short of memory; a larger heap would take it further");
                break;
            }
            if (chosen.isPresent()) {
                Task task = chosen.get().waiting.remove();
                bytes -= task.bytes();
                chosen.get().running.add(task);
                chosen.get().started++;
                tasksLeft--;
                return Optional.of(task);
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

    /** Boxes with no end to a flow may never close, so they get at most half of the work until the others are done. */
    private Optional<Frontier> frontier() {
        double cutoff = upperBound.cutoff();
        if (!within.hasWork(cutoff)) {
            return beyond.hasWork(cutoff) && beyond.started < FIRST_BEYOND + BEYOND_FOR_EACH_WITHIN * within.started
                    ? Optional.of(beyond)
                    : Optional.empty();
        }
        return Optional.of(
                beyond.hasWork(within.waiting.element().bound()) && beyond.started < within.started ? beyond : within);
    }

    private synchronized void finish(Task task, boolean done) {
        task.region().frontier().running.remove(task);
        failed |= !done;
        notifyAll();
    }

    private synchronized void queue(Region region, double bound, long size, Runnable work) {
        region.frontier().waiting.add(new Task(region, bound, made++, size, work));
        bytes += size;
        notifyAll();
    }

    private synchronized void giveUp(Region region, double bound) {
        Frontier frontier = region.frontier();
        if (frontier.stuck.isEmpty() || bound < frontier.stuck.get().bound()) {
            frontier.stuck = Optional.of(new Task(region, bound, made++, 0, () -> {}));
        }
    }

    /** What was ruled out lay above a cutoff, and cutoffs only fall. */
    synchronized double bound() {
        return Math.min(upperBound.cutoff(), Math.min(within.bound(), beyond.bound()));
    }

    /** A part gets a first bound at once, and the more expensive work at its root when that bound is the lowest. */
    private void open(Part part, Region region) {
        Box box = part.root;
        part.solve(box, new Propagator(part.program, box), new BitSet()).ifPresent(first -> {
            BitSet basis = first.relaxation().basis();
            double bound = first.bound();
            Runnable rootWork = () -> part.solve(box, new Propagator(part.program, box), basis)
                    .flatMap(solved -> part.squeezedAtRoot(polished(part, solved)))
                    .ifPresent(solved -> branch(part, region, solved.atLeast(bound)));
            queue(region, bound, 0, rootWork);
        });
    }

    private Part.Solved polished(Part part, Part.Solved solved) {
        upperBound.polish(part.program.formulation, solved.relaxation().values());
        return solved;
    }

    private void branch(Part part, Region region, Part.Solved solved) {
        long count = nodes.incrementAndGet();
        List<Branching.Split> splits = part.splits(solved, TRIALS);
        boolean nearlyADesign = splits.isEmpty() || (splits.get(0).breach() < 1e-4 && count % 8 == 0);
        if (nearlyADesign || count % NODES_PER_POLISH == 0 || Long.bitCount(count) == 1) {
            polished(part, solved);
        }
        if (splits.isEmpty()) {
            giveUp(region, solved.bound());
            return;
        }
        BitSet basis = solved.relaxation().basis();
        Branching.Split split = mostGainful(part, solved, splits, basis);
        float[] packed = solved.box().packed();
        double bound = solved.bound();
        for (boolean upper : new boolean[] {false, true}) {
            Runnable work = () -> side(part, part.root.within(packed), bound, split, upper, basis)
                    .ifPresent(child -> branch(part, region, child.atLeast(bound)));
            queue(region, bound, 2L * packed.length + basis.size() / 16 + 200, work);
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
                Optional<Part.Solved> child = side(part, solved.box().copy(), solved.bound(), split, upper, basis);
                product *= 1e-3 + closed(part, solved.bound(), child);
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
