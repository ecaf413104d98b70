package org.saltern.water;

import java.util.List;
import java.util.Optional;

/** The fluid, the species and the chemistry model of one case. Every array of solutes has the order of {@link #species()}. */
public record Medium(Fluid fluid, List<Species> species, Optional<Chemistry> chemistry) {
    public Medium {
        species = List.copyOf(species);
    }

    /** With no chemistry model. */
    public Medium(Fluid fluid, List<Species> species) {
        this(fluid, species, Optional.empty());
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

    /** The number of species. */
    public int size() {
        return species.size();
    }
}
