package org.eurojoint.search;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eurojoint.result.Progress;

/** The best designs that a search has found, and how far it has come. Thread-safe. */
final class Shortlist {
    /** Keeps a bound that was summed in another order from cutting off a design at its edge. */
    static final double ROUNDING = 1 + 1e-9;

    record Found(List<Integer> picks, double amount) {
        /** Ties go to the earlier options, so that the order in which threads find them does not count. */
        static final Comparator<Found> BEST_FIRST =
                Comparator.comparingDouble(Found::amount).thenComparing(Found::asArray, Arrays::compare);

        static Found of(int[] picks, double amount) {
            return new Found(Arrays.stream(picks).boxed().toList(), amount);
        }

        int[] asArray() {
            return picks.stream().mapToInt(Integer::intValue).toArray();
        }
    }

    private final int places;
    private final long deadline;
    private final Consumer<Progress> progress;
    private final AtomicLong checked = new AtomicLong();
    private volatile List<Found> best = List.of();
    private volatile double worstKept = Double.POSITIVE_INFINITY;
    private volatile double lowerBound;
    private volatile boolean stopped;
    private volatile boolean estimated;
    private volatile Optional<int[]> nearMiss = Optional.empty();

    /** @param deadline as {@link System#nanoTime} */
    Shortlist(int places, long deadline, Consumer<Progress> progress) {
        this.places = places;
        this.deadline = deadline;
        this.progress = progress;
    }

    /** Best first. */
    List<Found> best() {
        return best;
    }

    /** What a design must beat to be kept. */
    double worstKept() {
        return worstKept;
    }

    boolean holds(int[] picks) {
        List<Integer> wanted = Arrays.stream(picks).boxed().toList();
        return best.stream().anyMatch(known -> known.picks().equals(wanted));
    }

    synchronized void keep(int[] picks, double amount) {
        if (!holds(picks)) {
            best = Stream.concat(best.stream(), Stream.of(Found.of(picks, amount)))
                    .sorted(Found.BEST_FIRST)
                    .limit(places)
                    .toList();
            worstKept = best.size() == places ? best.get(places - 1).amount() : Double.POSITIVE_INFINITY;
        }
    }

    void countCheck() {
        long count = checked.incrementAndGet();
        if (!isLate() && count % 256 == 0) {
            report();
        }
    }

    private synchronized void report() {
        progress.accept(new Progress(
                checked.get(),
                lowerBound(),
                best.stream().mapToDouble(Found::amount).findFirst()));
    }

    long checked() {
        return checked.get();
    }

    /** No passing design below it is left to find. */
    void raiseLowerBound(double bound) {
        lowerBound = max(lowerBound, bound);
    }

    double lowerBound() {
        return best.isEmpty() ? lowerBound : min(lowerBound, best.get(0).amount());
    }

    /** Where to start looking for the nearest design, should none pass. */
    void suggestNearMiss(int[] picks) {
        nearMiss = Optional.of(picks);
    }

    Optional<int[]> nearMiss() {
        return nearMiss;
    }

    boolean isLate() {
        if (!stopped && System.nanoTime() - deadline > 0) {
            stopped = true;
        }
        return stopped;
    }

    boolean ranOutOfTime() {
        return stopped;
    }

    /** Designs were ruled out by conditions that one which passes need not meet. */
    void markEstimated() {
        estimated = true;
    }

    boolean usedEstimates() {
        return estimated;
    }

    boolean isProof() {
        return !stopped && !estimated;
    }
}
