package org.saltern.solvers.builtin.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;

/** Makes new designs: sparse random ones, and changes to known ones of the kind that an engineer would try. */
public final class Variation {
    private final Superstructure structure;
    private final RandomDraws chance;
    private final PipePriors habits;
    /** For each slot, its units that some pipe can feed. */
    private final List<List<Integer>> usable = new ArrayList<>();

    public Variation(Superstructure structure, RandomDraws chance, PipePriors habits) {
        this.structure = structure;
        this.chance = chance;
        this.habits = habits;
        BitSet all = new BitSet();
        all.set(0, structure.pipes().size());
        BitSet reachable = structure.installed(all);
        structure
                .slots()
                .forEach(slot ->
                        usable.add(slot.units().stream().filter(reachable::get).toList()));
    }

    /** With no habits: every pipe is as likely as any other. */
    public Variation(Superstructure structure, RandomDraws chance) {
        this(structure, chance, new PipePriors(new PipeKinds(structure)));
    }

    /** The design, with whatever it leaves loose connected. */
    public Optional<Design> repaired(Design design) {
        MutableDesign sketch = new MutableDesign(structure, design);
        return sketch.finished().or(() -> {
            BitSet chosen = sketch.installed();
            for (int slot = 0; slot < usable.size(); slot++) {
                if (!structure.slots().get(slot).optional()
                        && isSlotEmpty(usable.get(slot).get(0), chosen)) {
                    chosen.set(chance.pick(usable.get(slot)));
                }
            }
            return completed(sketch, chosen);
        });
    }

    /** One destination for each outlet, and only the side streams it takes to feed every unit. Dense starts end in poor local optima. */
    public Optional<Design> random() {
        MutableDesign sketch = new MutableDesign(structure);
        for (int i = 0; i < structure.decisions().size(); i++) {
            sketch.setValue(i, chance.value(structure.decisions().get(i)));
        }
        BitSet chosen = new BitSet();
        double presence = chance.between(0.6, 1.1);
        for (int slot = 0; slot < usable.size(); slot++) {
            if (!usable.get(slot).isEmpty() && (!structure.slots().get(slot).optional() || chance.of(presence))) {
                chosen.set(chance.pick(usable.get(slot)));
            }
        }
        return completed(sketch, chosen);
    }

    public Optional<Design> mutate(Design parent) {
        MutableDesign sketch = new MutableDesign(structure, parent);
        BitSet chosen = sketch.installed();
        do {
            double kind = chance.between(0, 1);
            if (kind < 0.25) {
                redirect(sketch, chosen);
            } else if (kind < 0.60) {
                if (chance.of(0.2)
                        || usable.stream().allMatch(units -> units.isEmpty() || !isSlotEmpty(units.get(0), chosen))) {
                    removeUnit(sketch, chosen);
                }
                insertUnit(sketch, chosen);
            } else if (kind < 0.68) {
                removeUnit(sketch, chosen);
            } else if (kind < 0.80) {
                changeType(sketch, chosen);
            } else if (kind < 0.93) {
                openSpare(sketch, chance.between(0, 0.7));
            } else {
                redraw(sketch, chance.pick(chosen.stream().boxed().toList()));
            }
            stepStructural(sketch, chosen);
        } while (chance.of(0.45));
        return completed(sketch, chosen);
    }

    /** The first parent, with the units that both have partly set up and piped as in the second. */
    public Optional<Design> cross(Design first, Design second) {
        MutableDesign child = new MutableDesign(structure, first);
        MutableDesign donor = new MutableDesign(structure, second);
        BitSet chosen = child.installed();
        donor.installed().stream()
                .filter(unit -> isSlotEmpty(unit, chosen) && chance.of(0.5))
                .forEach(chosen::set);
        for (Superstructure.Port outlet : structure.outlets()) {
            List<Integer> pipes = donor.openPipes(outlet);
            if (!pipes.isEmpty() && (outlet.unit() < 0 || chosen.get(outlet.unit())) && chance.of(0.5)) {
                outlet.pipes().forEach(child::close);
                pipes.stream()
                        .filter(pipe -> leadsTo(pipe, chosen))
                        .forEach(pipe -> child.open(pipe, donor.share(pipe)));
                decisionsOf(outlet.unit()).forEach(decision -> child.setValue(decision, donor.value(decision)));
            }
        }
        return completed(child, chosen);
    }

    /** The same layout from another start. */
    public Design restart(Design parent) {
        MutableDesign sketch = new MutableDesign(structure, parent);
        sketch.installed().stream().forEach(unit -> redraw(sketch, unit));
        sketch.openPipes().forEach(pipe -> sketch.open(pipe, chance.between(0, 1)));
        return sketch.design();
    }

    private Optional<Design> completed(MutableDesign sketch, BitSet chosen) {
        return new LayoutRepair(sketch, chance, habits, chosen).complete()
                ? Optional.of(sketch.design())
                : Optional.empty();
    }

    private void openSpare(MutableDesign sketch, double share) {
        int pipe = chance.pick(sketch.sparePipes());
        if (pipe >= 0) {
            sketch.divert(pipe, share);
        }
    }

    private void redirect(MutableDesign sketch, BitSet chosen) {
        int old = chance.pick(sketch.openPipes());
        int pipe = old < 0
                ? -1
                : chance.pick(sketch.outletOf(old).pipes(), other -> other != old && leadsTo(other, chosen) ? 1 : 0);
        if (pipe >= 0) {
            sketch.open(pipe, sketch.share(old));
            sketch.close(old);
        }
    }

    /** Puts a unit into a pipe, or beside it. One of its outlets goes on to where the pipe went, if it can. */
    private void insertUnit(MutableDesign sketch, BitSet chosen) {
        int unit = chance.pick(usable.stream()
                .flatMap(List::stream)
                .filter(one -> isSlotEmpty(one, chosen))
                .toList());
        if (unit < 0) {
            return;
        }
        Superstructure.Unit added = structure.units().get(unit);
        int feed = chance.pick(
                structure.inlets().get(chance.pick(added.inlets())).pipes(),
                pipe -> sketch.openPipes(sketch.outletOf(pipe)).isEmpty() ? 0 : 1);
        chosen.set(unit);
        redraw(sketch, unit);
        if (feed < 0) {
            return;
        }
        int bypassed = chance.pick(sketch.openPipes(sketch.outletOf(feed)));
        double share = sketch.share(bypassed);
        double part = chance.of(0.5) ? 1 : chance.between(0.2, 0.8);
        sketch.open(feed, part * share);
        sketch.open(bypassed, -part * share);
        if (part == 1 && chance.of(0.7)) {
            sketch.close(bypassed);
        }
        int onward = chance.pick(
                sketch.inletOf(bypassed).pipes(), pipe -> structure.unitBefore(pipe) == unit ? habits.weight(pipe) : 0);
        if (onward >= 0 && chance.of(0.8)) {
            sketch.open(onward, 1);
        }
    }

    /** Its feeds go on to one of the places that it fed. */
    private void removeUnit(MutableDesign sketch, BitSet chosen) {
        int unit = chance.pick(chosen.stream()
                .filter(one ->
                        structure.slots().get(structure.units().get(one).slot()).optional())
                .boxed()
                .toList());
        if (unit < 0) {
            return;
        }
        chosen.clear(unit);
        sketch.bypass(unit, chance.pick(structure.units().get(unit).outlets()));
    }

    /** The rival takes over the pipes whose ends have the same names. */
    private void changeType(MutableDesign sketch, BitSet chosen) {
        int unit = chance.pick(
                chosen.stream().boxed().toList(),
                one -> usable.get(structure.units().get(one).slot()).size() - 1);
        if (unit < 0) {
            return;
        }
        int rival = chance.pick(usable.get(structure.units().get(unit).slot()), other -> other == unit ? 0 : 1);
        List<Integer> old = sketch.openPipes();
        chosen.clear(unit);
        chosen.set(rival);
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            int from = structure.unitBefore(pipe);
            if ((from == rival || structure.unitAfter(pipe) == rival)
                    && (from < 0 || chosen.get(from))
                    && leadsTo(pipe, chosen)) {
                for (int before : old) {
                    if (sketch.outletOf(before)
                                    .name()
                                    .equals(sketch.outletOf(pipe).name())
                            && sketch.inletOf(before)
                                    .name()
                                    .equals(sketch.inletOf(pipe).name())) {
                        sketch.open(pipe, sketch.share(before));
                    }
                }
            }
        }
        sketch.remove(unit);
        redraw(sketch, rival);
    }

    private void stepStructural(MutableDesign sketch, BitSet chosen) {
        for (int unit = chosen.nextSetBit(0); unit >= 0; unit = chosen.nextSetBit(unit + 1)) {
            for (int index : decisionsOf(unit)) {
                Decision decision = structure.decisions().get(index);
                if (decision.kind() == Decision.Kind.STRUCTURAL && chance.of(0.3)) {
                    sketch.setValue(
                            index,
                            Math.max(
                                    decision.min(),
                                    Math.min(decision.max(), sketch.value(index) + (chance.of(0.5) ? 1 : -1))));
                }
            }
        }
    }

    private void redraw(MutableDesign sketch, int unit) {
        for (int decision : decisionsOf(unit)) {
            sketch.setValue(decision, chance.value(structure.decisions().get(decision)));
        }
    }

    private List<Integer> decisionsOf(int unit) {
        return unit < 0 ? List.of() : structure.units().get(unit).decisions();
    }

    private boolean leadsTo(int pipe, BitSet chosen) {
        return structure.unitAfter(pipe) < 0 || chosen.get(structure.unitAfter(pipe));
    }

    private boolean isSlotEmpty(int unit, BitSet chosen) {
        return structure.slots().get(structure.units().get(unit).slot()).units().stream()
                .noneMatch(chosen::get);
    }
}
