package org.saltern.solvers.builtin.internal.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.saltern.solve.Decision;
import org.saltern.solve.Design;
import org.saltern.solve.Superstructure;
import org.saltern.solvers.builtin.internal.tuning.Tuning;

/** Makes new designs: sparse random ones, and changes to known ones of the kind that an engineer would try. */
public final class Variation {
    private final Superstructure structure;
    private final RandomDraws draws;
    private final PipePriors priors;
    private final Tuning.Edits edits;
    /** For each slot, its units that some pipe can feed. */
    private final List<List<Integer>> usable = new ArrayList<>();

    public Variation(Superstructure structure, RandomDraws draws, PipePriors priors) {
        this.structure = structure;
        this.draws = draws;
        this.priors = priors;
        edits = draws.tuning().edits();
        BitSet all = new BitSet();
        all.set(0, structure.pipes().size());
        BitSet reachable = structure.installed(all);
        for (Superstructure.Slot slot : structure.slots()) {
            usable.add(slot.units().stream().filter(reachable::get).toList());
        }
    }

    /** Without priors, every pipe is as likely as any other. */
    public Variation(Superstructure structure, RandomDraws draws) {
        this(structure, draws, new PipePriors(new PipeKinds(structure), draws.tuning()));
    }

    /** The design, with whatever it leaves loose connected. */
    public Optional<Design> repaired(Design design) {
        MutableDesign draft = new MutableDesign(structure, design);
        return draft.finished().or(() -> {
            BitSet chosen = draft.installed();
            for (int slot = 0; slot < usable.size(); slot++) {
                if (!structure.slots().get(slot).optional()
                        && draft.isSlotEmpty(usable.get(slot).get(0), chosen)) {
                    chosen.set(draws.pick(usable.get(slot)));
                }
            }
            return completed(draft, chosen);
        });
    }

    /** One destination for each outlet, and only the side streams it takes to feed every unit. Dense starts end in poor local optima. */
    public Optional<Design> random() {
        double[] noShares = new double[structure.pipes().size()];
        MutableDesign draft = new MutableDesign(structure, new Design(new BitSet(), noShares, draws.values(structure)));
        BitSet chosen = new BitSet();
        double presence = draws.between(draws.tuning().piping().leastPresence(), 1.1);
        for (int slot = 0; slot < usable.size(); slot++) {
            if (!usable.get(slot).isEmpty() && (!structure.slots().get(slot).optional() || draws.chance(presence))) {
                chosen.set(draws.pick(usable.get(slot)));
            }
        }
        return completed(draft, chosen);
    }

    public Optional<Design> mutate(Design parent) {
        Tuning.Mutation odds = draws.tuning().mutation();
        MutableDesign draft = new MutableDesign(structure, parent);
        BitSet chosen = draft.installed();
        do {
            double kind = draws.between(0, 1);
            if (kind < odds.redirect()) {
                redirect(draft, chosen);
            } else if (kind < odds.insert()) {
                if (draws.chance(edits.removeFirst())
                        || insertable(draft, chosen).isEmpty()) {
                    removeUnit(draft, chosen);
                }
                insertUnit(draft, chosen);
            } else if (kind < odds.remove()) {
                removeUnit(draft, chosen);
            } else if (kind < odds.swap()) {
                changeType(draft, chosen);
            } else if (kind < odds.open()) {
                openSpare(draft, draws.between(0, edits.mostDiverted()));
            } else {
                redraw(draft, draws.pick(chosen.stream().boxed().toList()));
            }
            stepStructural(draft, chosen);
        } while (draws.chance(odds.again()));
        return completed(draft, chosen);
    }

    /** The first parent, with the units that both have partly set up and piped as in the second. */
    public Optional<Design> cross(Design first, Design second) {
        MutableDesign child = new MutableDesign(structure, first);
        MutableDesign donor = new MutableDesign(structure, second);
        BitSet chosen = child.installed();
        donor.installed().stream()
                .filter(unit -> child.isSlotEmpty(unit, chosen) && draws.chance(0.5))
                .forEach(chosen::set);
        for (Superstructure.Port outlet : structure.outlets()) {
            List<Integer> pipes = donor.openPipes(outlet);
            if (!pipes.isEmpty() && (outlet.unit() < 0 || chosen.get(outlet.unit())) && draws.chance(0.5)) {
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
        MutableDesign draft = new MutableDesign(structure, parent);
        draft.installed().stream().forEach(unit -> redraw(draft, unit));
        draft.openPipes().forEach(pipe -> draft.open(pipe, draws.between(0, 1)));
        return draft.design();
    }

    private Optional<Design> completed(MutableDesign draft, BitSet chosen) {
        return new LayoutRepair(structure, draft, draws, priors, chosen).complete()
                ? Optional.of(draft.design())
                : Optional.empty();
    }

    private void openSpare(MutableDesign draft, double share) {
        int pipe = draws.pick(draft.sparePipes());
        if (pipe >= 0) {
            draft.divert(pipe, share);
        }
    }

    private void redirect(MutableDesign draft, BitSet chosen) {
        int old = draws.pick(draft.openPipes());
        int pipe = old < 0
                ? -1
                : draws.pick(draft.outletOf(old).pipes(), other -> other != old && leadsTo(other, chosen) ? 1 : 0);
        if (pipe >= 0) {
            draft.open(pipe, draft.share(old));
            draft.close(old);
        }
    }

    private List<Integer> insertable(MutableDesign draft, BitSet chosen) {
        return usable.stream()
                .flatMap(List::stream)
                .filter(unit -> draft.isSlotEmpty(unit, chosen))
                .toList();
    }

    /** Puts a unit into a pipe, or beside it. One of its outlets goes on to where the pipe went, if it can. */
    private void insertUnit(MutableDesign draft, BitSet chosen) {
        int unit = draws.pick(insertable(draft, chosen));
        if (unit < 0) {
            return;
        }
        Superstructure.Unit added = structure.units().get(unit);
        int feed = draws.pick(
                structure.inlets().get(draws.pick(added.inlets())).pipes(),
                pipe -> draft.openPipes(draft.outletOf(pipe)).isEmpty() ? 0 : 1);
        chosen.set(unit);
        redraw(draft, unit);
        if (feed < 0) {
            return;
        }
        int bypassed = draws.pick(draft.openPipes(draft.outletOf(feed)));
        double share = draft.share(bypassed);
        double part = draws.chance(0.5) ? 1 : draws.between(0.2, 0.8);
        draft.open(feed, part * share);
        draft.open(bypassed, -part * share);
        if (part == 1 && draws.chance(edits.closeBypass())) {
            draft.close(bypassed);
        }
        int onward = draws.pick(
                draft.inletOf(bypassed).pipes(), pipe -> structure.unitBefore(pipe) == unit ? priors.weight(pipe) : 0);
        if (onward >= 0 && draws.chance(edits.pipeOnward())) {
            draft.open(onward, 1);
        }
    }

    /** Its feeds go on to one of the places that it fed. */
    private void removeUnit(MutableDesign draft, BitSet chosen) {
        int unit = draws.pick(chosen.stream()
                .filter(one ->
                        structure.slots().get(structure.units().get(one).slot()).optional())
                .boxed()
                .toList());
        if (unit < 0) {
            return;
        }
        chosen.clear(unit);
        draft.bypass(unit, draws.pick(structure.units().get(unit).outlets()));
    }

    /** The rival takes over the pipes whose ends have the same names. */
    private void changeType(MutableDesign draft, BitSet chosen) {
        int unit = draws.pick(
                chosen.stream().boxed().toList(),
                one -> usable.get(structure.units().get(one).slot()).size() - 1);
        if (unit < 0) {
            return;
        }
        int rival = draws.pick(usable.get(structure.units().get(unit).slot()), other -> other == unit ? 0 : 1);
        List<Integer> old = draft.openPipes();
        chosen.clear(unit);
        chosen.set(rival);
        for (int pipe = 0; pipe < structure.pipes().size(); pipe++) {
            int from = structure.unitBefore(pipe);
            if ((from == rival || structure.unitAfter(pipe) == rival)
                    && (from < 0 || chosen.get(from))
                    && leadsTo(pipe, chosen)) {
                for (int before : old) {
                    if (PipeKinds.ends(structure, before).equals(PipeKinds.ends(structure, pipe))) {
                        draft.open(pipe, draft.share(before));
                    }
                }
            }
        }
        draft.remove(unit);
        redraw(draft, rival);
    }

    private void stepStructural(MutableDesign draft, BitSet chosen) {
        for (int index : Layout.structuralDecisions(structure, chosen)) {
            if (draws.chance(edits.stepStructural())) {
                Decision decision = structure.decisions().get(index);
                double stepped = draft.value(index) + (draws.chance(0.5) ? 1 : -1);
                draft.setValue(index, Math.max(decision.min(), Math.min(decision.max(), stepped)));
            }
        }
    }

    private void redraw(MutableDesign draft, int unit) {
        for (int decision : decisionsOf(unit)) {
            draft.setValue(decision, draws.value(structure.decisions().get(decision)));
        }
    }

    private List<Integer> decisionsOf(int unit) {
        return unit < 0 ? List.of() : structure.units().get(unit).decisions();
    }

    private boolean leadsTo(int pipe, BitSet chosen) {
        return structure.unitAfter(pipe) < 0 || chosen.get(structure.unitAfter(pipe));
    }
}
