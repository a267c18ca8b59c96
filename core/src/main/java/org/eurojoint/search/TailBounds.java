package org.eurojoint.search;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/**
 * For each depth, the least that the parts from there on can weigh under the conditions among themselves: the Russian doll
 * search of Verfaillie, Lemaître and Schiex (1996). A part weighs its amount, plus its use of the allowance at a price.
 */
final class TailBounds {
    private static final double FIRST_STEP = 0.01;

    private final Network network;
    private final double price;
    private final double[][] weights;
    private final int[][] options;
    private final double[] tails;
    private volatile double cap;
    private int[] lightest = new int[0];

    TailBounds(Network network, int[][] offered, double price, Effort effort) {
        this.network = network;
        this.price = price;
        weights = new double[offered.length][];
        options = new int[offered.length][];
        for (int part = 0; part < offered.length; part++) {
            double[] own = new double[network.catalogue().size(part)];
            for (int option : offered[part]) {
                own[option] = network.catalogue().amount(part, option)
                        + (price == 0
                                ? 0
                                : price * network.allowance().orElseThrow().use(part, option));
            }
            weights[part] = own;
            options[part] = Arrays.stream(offered[part])
                    .boxed()
                    .sorted(Comparator.comparingDouble(option -> own[option]))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        tails = new double[offered.length + 1];
        double heaviest = 0;
        for (int from = offered.length - 1; from >= 0; from--) {
            int part = network.partAt(from);
            heaviest += weights[part][options[part][options[part].length - 1]];
            tails[from] = least(from, heaviest, effort.renewed());
        }
    }

    /** No design of the whole has a lower objective. */
    double floor() {
        return floor(0, 0, 0);
    }

    /** The same for those whose parts before {@code depth} come to this amount and this use. */
    double floor(int depth, double amount, double use) {
        double credit = price == 0
                ? 0
                : price * (use - network.allowance().orElseThrow().limit());
        return network.catalogue().base() + amount + credit + tails[depth];
    }

    /** Those of a part, lightest first. */
    int[] optionsOf(int part) {
        return options[part];
    }

    /** The design that set the bound; empty if the effort found none. */
    synchronized Optional<int[]> lightest() {
        return lightest.length == 0 ? Optional.empty() : Optional.of(lightest);
    }

    /** Raises a cap until something fits beneath it. Where the effort ends first, the last empty cap is still a bound. */
    private double least(int from, double heaviest, Effort effort) {
        int part = network.partAt(from);
        double bound = tails[from + 1] + weights[part][options[part][0]];
        record(new int[0], Double.NEGATIVE_INFINITY);
        for (double step = max(FIRST_STEP * abs(weights[part][options[part][0]]), 1e-9);
                Double.isFinite(bound);
                step *= 2) {
            double tried = bound + step;
            cap = tried;
            effort.forEach(
                    options[part].length, first -> extend(from, from, first, new int[options.length], 0, effort));
            if (effort.isSpent()) {
                return bound;
            }
            if (lightest().isPresent()) {
                return cap;
            }
            bound = tried > heaviest ? Double.POSITIVE_INFINITY : tried;
        }
        return bound;
    }

    /** Returns whether a dearer option at this depth could still be of use. */
    private boolean extend(int from, int depth, int rank, int[] design, double before, Effort effort) {
        int part = network.partAt(depth);
        design[part] = options[part][rank];
        double weight = before + weights[part][design[part]];
        if (weight + tails[depth + 1] >= cap || !effort.allowsStep()) {
            return false;
        }
        if (network.fits(from, depth, design)) {
            if (depth == options.length - 1) {
                record(design.clone(), weight);
                return false;
            }
            int count = options[network.partAt(depth + 1)].length;
            int next = 0;
            while (next < count && extend(from, depth + 1, next, design, weight, effort)) {
                next++;
            }
        }
        return true;
    }

    private synchronized void record(int[] design, double weight) {
        if (design.length == 0 || weight < cap) {
            lightest = design;
            cap = weight;
        }
    }
}
