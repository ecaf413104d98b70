package org.saltern.water;

import java.util.List;

/** The fluid and the species of one case. Every array of solutes has the order of {@link #species()}. */
public record Medium(Fluid fluid, List<Species> species) {
    public Medium {
        species = List.copyOf(species);
    }

    /** The position of a species, or -1 if the case does not have it. */
    public int indexOf(String name) {
        for (int i = 0; i < species.size(); i++) {
            if (species.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }

    public int size() {
        return species.size();
    }
}
