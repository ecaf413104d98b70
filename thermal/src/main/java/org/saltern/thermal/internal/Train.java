package org.saltern.thermal.internal;

import java.util.List;

/**
 * A solved forward-feed train, for a kg/s of feed.
 *
 * @param effectArea in m2; all effects have the same
 */
record Train(Duty duty, List<Effect> effects, double effectArea) {
    Effect first() {
        return effects.get(0);
    }

    Effect last() {
        return effects.get(effects.size() - 1);
    }

    /** In m2, by position from 0. That of the last effect is the part of the condenser which warms the feed. */
    double preheaterArea(int position) {
        Effect effect = effects.get(position);
        double inC = position + 1 < effects.size() ? effects.get(position + 1).preheatedC() : duty.feedC();
        return Properties.condensingArea(effect.preheat(), effect.condensingC(), inC, effect.preheatedC());
    }

    /** In kg/s: all that the last effect and its flash box give off. */
    double lastVapour() {
        return last().vapour() + last().flashHeat() / Properties.latentHeat(last().condensingC());
    }
}
