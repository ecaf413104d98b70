package org.saltern.internal.memo;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * The recent answers of a pure function, for any number of threads and with no lock. A study reads nearly the same case
 * thousands of times. Each key has two places, and a new one pushes out the older, so the size is fixed.
 */
public final class Memo<K, V> {
    private static final int PLACES = 4096;

    private record Answer<K, V>(K key, V value) {}

    private final AtomicReferenceArray<Answer<K, V>> answers = new AtomicReferenceArray<>(PLACES);
    private final Function<K, V> function;

    public Memo(Function<K, V> function) {
        this.function = function;
    }

    /** What the function throws is not remembered. */
    public V of(K key) {
        int place = 2 * (((key.hashCode() * 0x9E3779B9) >>> 16) % (PLACES / 2));
        Answer<K, V> newer = answers.get(place);
        if (newer != null && newer.key().equals(key)) {
            return newer.value();
        }
        Answer<K, V> older = answers.get(place + 1);
        if (older != null && older.key().equals(key)) {
            return older.value();
        }
        V value = function.apply(key);
        answers.lazySet(place + 1, newer);
        answers.lazySet(place, new Answer<>(key, value));
        return value;
    }
}
