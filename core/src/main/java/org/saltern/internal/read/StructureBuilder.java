package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.internal.plant.Plant;
import org.saltern.solve.Decision;
import org.saltern.solve.Superstructure;

/** Numbers the slots, units, ports and pipes of a case into a {@link Superstructure}. */
record StructureBuilder(
        Ports ports,
        List<Superstructure.Slot> slots,
        List<Plant.Unit> units,
        List<Decision> decisions,
        Set<String> needFlow) {
    Superstructure with(List<Superstructure.Pipe> pipes) {
        List<Superstructure.Unit> candidates = new ArrayList<>();
        for (int slot = 0; slot < slots.size(); slot++) {
            for (int unit : slots.get(slot).units()) {
                List<Integer> decided = units.get(unit).settings().decisions();
                String type = units.get(unit).declaration().id();
                candidates.add(new Superstructure.Unit(
                        slot, type, portsOf(unit, ports.inlets()), portsOf(unit, ports.outlets()), decided));
            }
        }
        List<Superstructure.Port> outlets = side(ports.outlets(), pipes, Superstructure.Pipe::outlet);
        List<Superstructure.Port> inlets = side(ports.inlets(), pipes, Superstructure.Pipe::inlet);
        return new Superstructure(slots, candidates, outlets, inlets, pipes, decisions);
    }

    private static List<Integer> portsOf(int unit, List<Ports.End> ends) {
        return IntStream.range(0, ends.size())
                .filter(port -> ends.get(port).unit() == unit)
                .boxed()
                .toList();
    }

    private List<Superstructure.Port> side(
            List<Ports.End> ends, List<Superstructure.Pipe> pipes, Function<Superstructure.Pipe, Integer> portOf) {
        Map<Integer, List<Integer>> pipesByPort = IntStream.range(0, pipes.size())
                .boxed()
                .collect(Collectors.groupingBy(pipe -> portOf.apply(pipes.get(pipe))));
        List<Superstructure.Port> side = new ArrayList<>();
        for (Ports.End end : ends) {
            List<Integer> own = pipesByPort.getOrDefault(side.size(), List.of());
            side.add(new Superstructure.Port(end.name(), end.unit(), needFlow.contains(end.owner()), own));
        }
        return List.copyOf(side);
    }
}
