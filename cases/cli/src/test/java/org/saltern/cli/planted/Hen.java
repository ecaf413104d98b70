package org.saltern.cli.planted;

import org.saltern.cli.planted.nest.Egg;

/** Half of a planted cycle. */
public interface Hen {
    Egg egg();
}
