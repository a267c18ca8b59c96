package org.eurojoint.search;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds a good design without proof. It sizes the parts for the forces of the design before, raises those forces until a
 * result passes under its own, and then sizes the parts at each joint afresh. Its steps are counted and not timed, so more
 * time can only take it further along the same path.
 */
record GoodDesign(Variant variant, Shortlist shortlist) {
    private static final double[] REPAIRS = {1.02, 1.02, 1.05, 1.1, 1.2, 1.5};
    /** Lets in the designs that their own, slightly different forces would pass. */
    private static final double LENIENT = 0.97;
    /** Of the best design's forces: no other design is taken to have less. */
    private static final double LEAST_FORCES = 0.9;

    private static final double[] SHARES = {1, 0.9, 0.75, 0.5, 0.25, 0.1, 0.01};
    static final long STEPS = 200_000;
    private static final int FIRST_CANDIDATES = 8;
    private static final int CANDIDATES = 100;

    /** Returns the design that it ended with, whether or not that passes. */
    int[] find() {
        int[] around = Network.cheapest(variant.options());
        for (int round = 0; round < 2; round++) {
            around = estimate(around, 1)
                    .narrowed(variant.options(), Double.POSITIVE_INFINITY)
                    .map(Network::cheapest)
                    .orElse(around);
        }
        for (int round = 0; round < REPAIRS.length && variant.best().isEmpty() && !shortlist.isLate(); round++) {
            List<int[]> designs = cheapest(
                    estimate(around, REPAIRS[round]), variant.options(), FIRST_CANDIDATES, Double.POSITIVE_INFINITY);
            if (designs.isEmpty()) {
                for (double factor : new double[] {1, LENIENT}) {
                    variant.attempt(
                            cheapest(estimate(around, factor), variant.options(), CANDIDATES, variant.bestAmount()));
                }
                break;
            }
            variant.attempt(designs);
            around = designs.get(0);
        }
        return variant.best().orElse(around);
    }

    void improve() {
        double before = Double.POSITIVE_INFINITY;
        while (variant.bestAmount() < before && !shortlist.isLate()) {
            before = variant.bestAmount();
            variant.attempt(
                    cheapest(estimate(variant.best().orElseThrow(), 1), variant.options(), CANDIDATES, budget()));
            Network lenient = estimate(variant.best().orElseThrow(), LENIENT);
            for (List<Integer> scope : variant.structure().scopes()) {
                if (!scope.isEmpty() && !shortlist.isLate()) {
                    variant.attempt(cheapest(lenient, freeing(scope), CANDIDATES, budget()));
                }
            }
        }
    }

    /** Where nothing passes: the design that bears the greatest share of its forces. */
    Optional<int[]> nearest(int[] around) {
        for (double share : SHARES) {
            Network network = estimate(around, share);
            List<int[]> designs = cheapest(network, variant.options(), 1, Double.POSITIVE_INFINITY);
            if (!designs.isEmpty()) {
                return Optional.of(designs.get(0));
            }
        }
        return Optional.empty();
    }

    /** A bound on the objective by estimated forces. */
    double floor(int[] around) {
        Network network = estimate(around, LEAST_FORCES);
        double budget = variant.bestAmount();
        return min(
                budget,
                network.narrowed(variant.options(), budget)
                        .map(options -> new Descent(network, options, Effort.limited(shortlist, STEPS)).floor())
                        .orElse(Double.POSITIVE_INFINITY));
    }

    /** Near enough to the best to be a runner-up. */
    private double budget() {
        return max(variant.bestAmount(), min(shortlist.worstKept(), 1.05 * variant.bestAmount()));
    }

    /** The best design's options, but all of them for some parts. */
    private int[][] freeing(List<Integer> parts) {
        int[] best = variant.best().orElseThrow();
        return IntStream.range(0, best.length)
                .mapToObj(part -> parts.contains(part) ? variant.options()[part] : new int[] {best[part]})
                .toArray(int[][]::new);
    }

    private Network estimate(int[] around, double factor) {
        return variant.network(variant.structure().estimated(around, factor));
    }

    private List<int[]> cheapest(Network network, int[][] options, int count, double budget) {
        return network.narrowed(options, budget)
                .map(left -> new Descent(network, left, Effort.limited(shortlist, STEPS)).cheapest(count, budget))
                .orElse(List.of());
    }
}
