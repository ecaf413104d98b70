package org.saltern.runner.internal.study.run;

import java.util.SplittableRandom;

/** Uniform random numbers for one uncertain name. Each follows from the seed, the name and its index alone. */
public final class Draws {
    private static final int ROUNDS = 8;

    private final long key;
    private final int count;
    private final boolean stratified;

    /** Stratified draws fall one in each of {@code count} equal bands, in shuffled order: a Latin hypercube. */
    public Draws(long seed, String name, int count, boolean stratified) {
        key = mix(mix(seed) + name.hashCode());
        this.count = count;
        this.stratified = stratified;
    }

    public double share(int index) {
        double within = ((mix(key + index) >>> 12) + 0.5) / (1L << 52);
        return stratified ? (band(index) + within) / count : within;
    }

    /** A Feistel network permutes a power of four; walking its cycle makes that a permutation of the count. */
    private long band(int index) {
        int half = (Integer.SIZE - Integer.numberOfLeadingZeros(count) + 1) / 2;
        long mask = (1L << half) - 1;
        long value = index;
        do {
            for (int round = 0; round < ROUNDS; round++) {
                long right = value & mask;
                value = (right << half) | (((value >>> half) ^ mix(mix(~key + round) + right)) & mask);
            }
        } while (value >= count);
        return value;
    }

    private static long mix(long value) {
        return new SplittableRandom(value).nextLong();
    }
}
