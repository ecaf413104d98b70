package org.saltern.internal.memo;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * The recent answers of a pure function, for any number of threads and with no lock. A study reads nearly the same case
 * thousands of times. Each key has one place, and takes it over from any other, so the size is fixed.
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
        int place = ((key.hashCode() * 0x9E3779B9) >>> 16) % PLACES;
        Answer<K, V> known = answers.get(place);
        if (known != null && known.key().equals(key)) {
            return known.value();
        }
        V value = function.apply(key);
        answers.lazySet(place, new Answer<>(key, value));
        return value;
    }
}
