package org.saltern.cli.planted.nest;

import org.saltern.cli.planted.Hen;

/** Half of a planted cycle. */
public interface Egg {
    Hen hen();
}
