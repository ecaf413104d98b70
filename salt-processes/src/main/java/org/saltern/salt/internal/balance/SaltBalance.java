package org.saltern.salt.internal.balance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.saltern.expr.Expr;
import org.saltern.unit.UnitModel;
import org.saltern.water.StreamExpr;

/**
 * The balance that all salt processes share (Hybrid RO/NF/salt thesis, eqs 15-21). Water is drawn off and reagents are
 * added; then salt forms until its scarcest ion is down to saturation in the water that is left. Amounts are in kg per
 * kg of feed, so they stay defined when nothing flows. One instance serves one building of one model.
 */
final class SaltBalance {
    /** Settings give concentrations per litre, which the source takes as a kg of water. */
    static final double KG_PER_M3 = 1000;

    private final UnitModel unit;
    private final StreamExpr feed;
    private final Expr feedWater;
    private final Expr[] dissolved;
    private final Map<String, Expr> addedKgPerS = new LinkedHashMap<>();
    private final Map<String, Expr> removedKgPerS = new LinkedHashMap<>();
    private Expr water;
    private Expr lostWaterKgPerS = Expr.ZERO;

    SaltBalance(UnitModel unit, StreamExpr feed) {
        this.unit = unit;
        this.feed = feed;
        feedWater = feed.waterFraction();
        water = feedWater;
        dissolved = new Expr[feed.medium().size()];
        Arrays.setAll(dissolved, feed::fraction);
    }

    /** A species in the feed, in kg per kg of its water. */
    Expr feedConcentration(int species) {
        return feed.fraction(species).over(feedWater);
    }

    /** The water that is left for the brine. */
    Expr water() {
        return water;
    }

    /** Draws off a share of the feed's water as a stream, at a quality in kg per kg of water. */
    StreamExpr recover(Expr share, Map<String, Expr> quality) {
        Expr[] carried = draw(share, quality);
        StreamExpr perKgOfWater = feed.portion(Expr.ONE, i -> carried[i]);
        return perKgOfWater.withFlow(perKgOfWater.flow().times(share.times(feedWater)));
    }

    /** Lets a share of the feed's water leave the plant, as vapour does. */
    void lose(Expr share, Map<String, Expr> quality) {
        Expr[] carried = draw(share, quality);
        Expr kgPerS = feed.flow().times(share.times(feedWater));
        lostWaterKgPerS = lostWaterKgPerS.plus(kgPerS);
        for (int i = 0; i < carried.length; i++) {
            if (quality.containsKey(nameOf(i))) {
                removedKgPerS.merge(nameOf(i), kgPerS.times(carried[i]), Expr::plus);
            }
        }
    }

    private Expr[] draw(Expr share, Map<String, Expr> quality) {
        Expr drawn = share.times(feedWater);
        Expr[] carried = new Expr[dissolved.length];
        for (int i = 0; i < carried.length; i++) {
            Expr wanted = quality.get(nameOf(i));
            // Drawn water is never saltier than the feed, so no concentration can turn negative.
            carried[i] = wanted == null ? Expr.ZERO : wanted.min(feedConcentration(i));
            dissolved[i] = dissolved[i].minus(drawn.times(carried[i]));
        }
        water = water.minus(drawn);
        return carried;
    }

    void add(int species, Expr amount) {
        dissolved[species] = dissolved[species].plus(amount);
        addedKgPerS.merge(nameOf(species), feed.flow().times(amount), Expr::plus);
    }

    /** The salt that would bring the scarcest of its ions down to saturation; negative below saturation. */
    Expr excessSalt(List<SaltIon> ions) {
        return ions.stream().map(this::excessSalt).reduce(Expr::min).orElseThrow();
    }

    private Expr excessSalt(SaltIon ion) {
        return dissolved[ion.species()]
                .minus(water.times(ion.saturationKgPerKgWater()))
                .over(ion.kgPerKgSalt());
    }

    void precipitate(List<SaltIon> ions, Expr salt) {
        for (SaltIon ion : ions) {
            Expr taken = salt.times(ion.kgPerKgSalt());
            dissolved[ion.species()] = dissolved[ion.species()].minus(taken);
            removedKgPerS.merge(nameOf(ion.species()), feed.flow().times(taken), Expr::plus);
        }
    }

    /** Sends what is left to an outlet, and declares all that came or went by no port. */
    void finish(String port) {
        unit.outlet(port, feed.portion(water, i -> dissolved[i]));
        unit.adds(Expr.ZERO, addedKgPerS);
        unit.removes(lostWaterKgPerS, removedKgPerS);
    }

    private String nameOf(int species) {
        return feed.medium().species().get(species).name();
    }
}
