package org.saltern.membranes.internal.spiral.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.saltern.numeric.Interval;

/** A range cut into a power of two of intervals, so that each cut of a coarser axis is one of a finer. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record Axis(double[] edges) {

    /** With no interval wider than a share of the highest value. */
    static Axis even(Interval range, double share) {
        int count = count(range.width() / range.high() / share);
        double[] edges = new double[count + 1];
        Arrays.setAll(edges, i -> i == count ? range.high() : range.low() + range.width() * i / count);
        return new Axis(edges);
    }

    /** With no interval wider than this in the logarithm. */
    static Axis geometric(Interval range, double step) {
        double whole = Math.log(range.high() / range.low());
        int count = count(whole / step);
        double[] edges = new double[count + 1];
        Arrays.setAll(edges, i -> i == count ? range.high() : range.low() * StrictMath.exp(whole * i / count));
        return new Axis(edges);
    }

    private static int count(double least) {
        int count = 1;
        while (count < least) {
            count *= 2;
        }
        return count;
    }

    int size() {
        return edges.length - 1;
    }

    Interval interval(int index) {
        return new Interval(edges[index], edges[index + 1]);
    }

    /** A span within the range, in pieces that each lie in one interval. */
    List<Interval> cut(Interval interval) {
        List<Interval> pieces = new ArrayList<>(2);
        int index = indexOf(interval.low());
        do {
            pieces.add(interval(index).intersection(interval));
            index++;
        } while (index < size() && edges[index] < interval.high());
        return pieces;
    }

    /** An interval that holds the value, or the nearest. Those of two values cover everything between them. */
    int indexOf(double value) {
        int found = Arrays.binarySearch(edges, value);
        return Math.max(0, Math.min(size() - 1, found >= 0 ? found : -found - 2));
    }
}
