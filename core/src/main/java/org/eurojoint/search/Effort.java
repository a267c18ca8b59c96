package org.eurojoint.search;

import static java.lang.Math.min;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * How hard one step of a search may try. A limited effort runs on one thread and counts its steps, so that it ends at the
 * same point on any machine. An unlimited one uses every core, and ends only with the time.
 */
final class Effort {
    private final Shortlist shortlist;
    private final long limit;
    private long spent;

    private Effort(Shortlist shortlist, long limit) {
        this.shortlist = shortlist;
        this.limit = limit;
    }

    static Effort limited(Shortlist shortlist, long steps) {
        return new Effort(shortlist, steps);
    }

    static Effort unlimited(Shortlist shortlist) {
        return new Effort(shortlist, Long.MAX_VALUE);
    }

    /** The same effort once more. */
    Effort renewed() {
        return new Effort(shortlist, limit);
    }

    /** Takes a step, unless the effort is spent. */
    boolean allowsStep() {
        return (limit == Long.MAX_VALUE || ++spent <= limit) && !shortlist.isLate();
    }

    boolean isSpent() {
        return spent > limit || shortlist.ranOutOfTime();
    }

    /** Does {@code work} for each number below {@code count}, starting them in their order. */
    void forEach(int count, IntConsumer work) {
        AtomicInteger next = new AtomicInteger();
        int threads = limit == Long.MAX_VALUE ? min(count, Runtime.getRuntime().availableProcessors()) : 1;
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                work.accept(i);
            }
        });
    }
}
