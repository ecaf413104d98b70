package org.saltern.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkersTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

    @Test
    void keepsTheOrderOnAnyNumberOfThreadsAndUsesNoMore() {
        for (int threads : new int[] {1, 2, 7}) {
            Set<Thread> used = ConcurrentHashMap.newKeySet();
            try (Workers workers = new Workers(threads)) {
                workers.forEach(ITEMS, item -> used.add(Thread.currentThread()));
                assertThat(workers.map(ITEMS, item -> item * item))
                        .isEqualTo(ITEMS.stream().map(item -> item * item).toList());
            }
            assertThat(used).hasSizeBetween(1, threads);
        }
    }

    /** The first three items wait for each other, so they are on three threads when they fail. */
    @Test
    void throwsTheEarliestFailureAndStartsNoMore() {
        Phaser together = new Phaser(3);
        Set<Integer> started = ConcurrentHashMap.newKeySet();
        try (Workers workers = new Workers(3)) {
            assertThatThrownBy(() -> workers.forEach(ITEMS, item -> {
                        started.add(item);
                        together.arriveAndAwaitAdvance();
                        throw new IllegalStateException("item " + item);
                    }))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessage("item 0");
        }
        assertThat(started).containsExactlyInAnyOrder(0, 1, 2);
    }
}
