package org.saltern.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.saltern.internal.plant.Plant;
import org.saltern.internal.plant.SettingValues;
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
                List<Integer> decided = units.get(unit).settings().flattened().values().stream()
                        .map(given -> given instanceof SettingValues.Amount amount ? amount.decision() : -1)
                        .filter(decision -> decision >= 0)
                        .toList();
                candidates.add(new Superstructure.Unit(
                        slot,
                        units.get(unit).declaration().id(),
                        portsOf(unit, ports.inlets()),
                        portsOf(unit, ports.outlets()),
                        decided));
            }
        }
        return new Superstructure(
                slots,
                candidates,
                side(ports.outlets(), pipes, Superstructure.Pipe::outlet),
                side(ports.inlets(), pipes, Superstructure.Pipe::inlet),
                pipes,
                decisions);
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
        return IntStream.range(0, ends.size())
                .mapToObj(port -> {
                    Ports.End end = ends.get(port);
                    return new Superstructure.Port(
                            end.name(),
                            end.unit(),
                            needFlow.contains(end.owner()),
                            pipesByPort.getOrDefault(port, List.of()));
                })
                .toList();
    }
}
