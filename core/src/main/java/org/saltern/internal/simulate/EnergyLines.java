package org.saltern.internal.simulate;

import java.util.ArrayList;
import java.util.List;
import org.saltern.cost.Tag;
import org.saltern.internal.costing.CostBook;
import org.saltern.internal.costing.EnergyBill;
import org.saltern.quantity.Quantity;
import org.saltern.result.EnergyLine;
import org.saltern.result.PipeResult;

/** Every use of power and heat in a simulated plant: of its pipes, its units and its cost models. */
record EnergyLines(CostBook costBook, Readings readings) {
    /** What a model bills beyond or short of what it took is a difference, and this share of it is round-off. */
    private static final double ROUND_OFF = 1e-9;

    List<EnergyLine> of(List<PipeResult> pipes) {
        List<EnergyLine> lines = new ArrayList<>();
        for (PipeResult pipe : pipes) {
            String owner = pipe.from() + " -> " + pipe.to();
            lines.add(new EnergyLine(owner, "pump", EnergyLine.Kind.ELECTRICITY, pipe.pumpPowerW()));
            lines.add(new EnergyLine(owner, "energy recovery", EnergyLine.Kind.ELECTRICITY, -pipe.recoveredPowerW()));
        }
        for (CostBook.Published quantity : costBook.energy()) {
            double watts = (quantity.tag().equals(Tag.RECOVERED_POWER) ? -1 : 1) * readings.of(quantity.amount());
            lines.add(new EnergyLine(quantity.owner(), quantity.name(), kind(quantity.tag()), watts));
        }
        for (EnergyBill bill : costBook.energyBills()) {
            for (EnergyBill.Use use : bill.own()) {
                double watts = readings.of(use.watts());
                if (counts(watts, bill)) {
                    lines.add(new EnergyLine(bill.model(), use.name(), kind(bill.energy()), watts));
                }
            }
        }
        lines.removeIf(line -> line.watts() == 0);
        return lines;
    }

    /** One for each cost model whose bill does not cover the energy that the plant shows. */
    List<String> warnings() {
        return costBook.energyBills().stream()
                .filter(bill -> counts(readings.of(bill.unbilled()), bill))
                .map(bill -> bill.model() + ": it bills "
                        + Quantity.ofSi(
                                        readings.of(bill.unbilled()),
                                        bill.energy().shownIn())
                                .rounded(4)
                        + " less " + bill.energy().name() + " at the case's price than the plant uses; unless it pays"
                        + " for that at a price of its own, the cost and the energy disagree")
                .toList();
    }

    private boolean counts(double watts, EnergyBill bill) {
        return Math.abs(watts) > ROUND_OFF * Math.abs(readings.of(bill.taken()));
    }

    private static EnergyLine.Kind kind(Tag tag) {
        return tag.equals(Tag.HEAT) ? EnergyLine.Kind.HEAT : EnergyLine.Kind.ELECTRICITY;
    }
}
