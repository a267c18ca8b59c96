package org.eurojoint.search;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eurojoint.document.Node;
import org.eurojoint.result.Check;

/** Where nothing passes, seeks the design that misses by least: among all if they are few, else one slot at a time. */
final class NearestMiss {
    private static final int FEW = 3000;
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(5);

    private final Choices choices;
    private final Function<Node.Mapping, List<Check>> objections;
    private final long deadline = System.nanoTime() + PATIENCE;
    private int[] nearest;
    private double least = Double.POSITIVE_INFINITY;

    /** @param objections the checks that a design does not pass; it throws {@link Unsearchable} for one that cannot be built */
    NearestMiss(Choices choices, Function<Node.Mapping, List<Check>> objections) {
        this.choices = choices;
        this.objections = objections;
        nearest = IntStream.range(0, choices.slots().size())
                .map(slot -> choices.size(slot) / 2)
                .toArray();
    }

    /** By what factor a check is missed. One that compares no numbers counts as missed by far. */
    static double miss(Check check) {
        double ratio = check.value().orElse(Double.NaN) / check.limit().orElse(Double.NaN);
        return ratio > 0 && Double.isFinite(ratio) ? max(ratio, 1 / ratio) : 1000;
    }

    int[] find(Optional<int[]> suggested) {
        int[] all = IntStream.range(0, nearest.length).toArray();
        if (choices.designs() <= FEW) {
            int[] picks = new int[all.length];
            do {
                weigh(picks);
            } while (choices.advance(picks, all) && hasTime());
            return nearest;
        }
        descend(suggested.orElse(nearest).clone());
        descend(Arrays.stream(all).map(slot -> choices.size(slot) - 1).toArray());
        return nearest;
    }

    /** It goes by all misses together, since the worst alone often stays put when one slot changes. */
    private void descend(int[] picks) {
        double total = weigh(picks);
        double before;
        do {
            before = total;
            for (int slot = 0; slot < picks.length; slot++) {
                int[] trial = picks.clone();
                for (trial[slot] = 0; trial[slot] < choices.size(slot) && hasTime(); trial[slot]++) {
                    double found = weigh(trial);
                    if (found < total) {
                        total = found;
                        picks[slot] = trial[slot];
                    }
                }
            }
        } while (total < before);
    }

    /** Keeps the design whose worst miss is least, and returns the measure of all its misses. */
    private double weigh(int[] picks) {
        double[] misses;
        try {
            misses = objections.apply(choices.design(picks)).stream()
                    .mapToDouble(NearestMiss::miss)
                    .toArray();
        } catch (Unsearchable e) {
            return Double.POSITIVE_INFINITY;
        }
        double total = Arrays.stream(misses).map(Math::log).sum();
        double score = Arrays.stream(misses).max().orElse(0) + 1e-6 * total;
        if (score < least) {
            least = score;
            nearest = picks.clone();
        }
        return total;
    }

    private boolean hasTime() {
        return System.nanoTime() - deadline < 0;
    }
}
