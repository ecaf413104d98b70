package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.saltern.solve.Superstructure;

/**
 * The positions in a superstructure of stages that are in series on the brine.
 *
 * @param outfall the pipe of the last brine
 */
record TrainLayout(List<StagePipes> stages, int outfall, int productSink, int brineSink) {
    /** A unit and its pipes. */
    record StagePipes(int unit, int feed, OptionalInt recycle, int permeate) {}

    /** The units must be of the type {@code ro-spiral}, whose outlets are the permeate and then the brine. */
    static TrainLayout of(Superstructure structure) {
        List<Superstructure.Port> sources = structure.outlets().stream()
                .filter(port -> port.unit() == Superstructure.TERMINAL)
                .toList();
        Declined.unless(sources.size() == 1, "the case has more than one source");
        List<StagePipes> stages = new ArrayList<>();
        int pipe = only(sources.get(0), sources.get(0).pipes());
        for (int unit = structure.unitAfter(pipe); unit != Superstructure.TERMINAL; unit = structure.unitAfter(pipe)) {
            Declined.unless(stages.size() < structure.units().size(), "the brine goes round a loop of stages");
            int here = unit;
            List<Integer> outlets = structure.units().get(unit).outlets();
            Superstructure.Port permeate = structure.outlets().get(outlets.get(0));
            Superstructure.Port brine = structure.outlets().get(outlets.get(1));
            OptionalInt recycle = brine.pipes().stream()
                    .mapToInt(one -> one)
                    .filter(one -> structure.unitAfter(one) == here)
                    .findFirst();
            boolean fixed = recycle.isPresent()
                    && structure.pipes().get(recycle.getAsInt()).fixedShare().isPresent();
            Declined.unless(!fixed, brine.name() + " is divided in fixed shares");
            stages.add(new StagePipes(unit, pipe, recycle, only(permeate, permeate.pipes())));
            List<Integer> onward = new ArrayList<>(brine.pipes());
            recycle.ifPresent(one -> onward.remove(Integer.valueOf(one)));
            pipe = only(brine, onward);
        }
        Declined.unless(
                !stages.isEmpty() && stages.size() == structure.units().size(), "not every unit is in the one series");
        int product = structure.pipes().get(stages.get(0).permeate).inlet();
        int brine = structure.pipes().get(pipe).inlet();
        Superstructure.Port sink = structure.inlets().get(product);
        Set<Integer> permeates = stages.stream().map(StagePipes::permeate).collect(Collectors.toSet());
        Declined.unless(
                product != brine
                        && sink.unit() == Superstructure.TERMINAL
                        && permeates.equals(Set.copyOf(sink.pipes())),
                "the permeates do not all go to one sink of their own");
        return new TrainLayout(stages, pipe, product, brine);
    }

    private static int only(Superstructure.Port outlet, List<Integer> pipes) {
        Declined.unless(pipes.size() == 1, outlet.name() + " has more than one way to go on");
        return pipes.get(0);
    }
}
