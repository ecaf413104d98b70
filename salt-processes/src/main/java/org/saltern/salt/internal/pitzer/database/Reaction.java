package org.saltern.salt.internal.pitzer.database;

import java.util.LinkedHashMap;
import java.util.Map;

/** How a solute or a phase forms: its ln activity is ln K plus the weighted ln activities of the terms. */
public record Reaction(String name, Map<String, Double> terms, TemperatureLaw lnK) {
    public static final String WATER = "H2O";

    /** A phase, from the terms that it dissolves into and its solubility product. */
    static Reaction ofPhase(String name, Map<String, Double> terms, TemperatureLaw lnSolubility) {
        return new Reaction(name, terms, TemperatureLaw.ZERO.plus(-1, lnSolubility));
    }

    /** The same, with each term that is a complex replaced by what that forms from. */
    Reaction expanded(Map<String, Reaction> complexes) {
        Map<String, Double> simpler = new LinkedHashMap<>();
        TemperatureLaw sum = lnK;
        for (Map.Entry<String, Double> term : terms.entrySet()) {
            Reaction complex = complexes.get(term.getKey());
            double count = term.getValue();
            if (complex == null) {
                simpler.merge(term.getKey(), count, Double::sum);
            } else {
                complex.terms.forEach((part, each) -> simpler.merge(part, count * each, Double::sum));
                sum = sum.plus(count, complex.lnK);
            }
        }
        simpler.values().removeIf(count -> count == 0);
        return new Reaction(name, simpler, sum);
    }
}
