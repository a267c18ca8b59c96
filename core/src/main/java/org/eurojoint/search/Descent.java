package org.eurojoint.search;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Branch and bound through the designs that a network admits. */
final class Descent {
    /** Each trial of a price for the allowance adds one more bound. */
    private static final int PRICES = 6;

    private static final double LEAST_PRICE = 1e-9;

    /** Takes the designs. The array is reused. */
    interface Visitor {
        /** No design above it is wanted. */
        double bound();

        void visit(int[] design);
    }

    private final Network network;
    private final PartCatalogue<?, ?> catalogue;
    private final int[][] options;
    private final Effort effort;
    private final List<TailBounds> bounds = new ArrayList<>();
    private final double[] leastUse;

    /** {@code options} has those of each part, cheapest first. */
    Descent(Network network, int[][] options, Effort effort) {
        this.network = network;
        this.options = options;
        this.effort = effort;
        catalogue = network.catalogue();
        leastUse = new double[options.length + 1];
        for (int depth = options.length - 1; depth >= 0; depth--) {
            int part = network.partAt(depth);
            leastUse[depth] = leastUse[depth + 1]
                    + Arrays.stream(options[part])
                            .mapToDouble(option -> use(part, option))
                            .min()
                            .orElseThrow();
        }
        bounds.add(new TailBounds(network, options, 0, effort));
        if (network.allowance().isPresent() && leastUse[0] <= limit() && !keepsWithin(bounds.get(0))) {
            addPricedBounds();
        }
        bounds.sort(Comparator.<TailBounds>comparingDouble(TailBounds::floor).reversed());
    }

    /** Seeks the price at which the lightest design just keeps within the allowance, since its bound is the highest. */
    private void addPricedBounds() {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double price = priceWithoutJoints();
        for (int trial = 0; trial < PRICES && price > 0; trial++) {
            TailBounds bound = new TailBounds(network, options, price, effort);
            bounds.add(bound);
            if (keepsWithin(bound)) {
                high = price;
            } else {
                low = price;
            }
            price = Double.isFinite(high) ? (low + high) / 2 : 2 * low;
        }
    }

    /** No design that the network admits has a lower objective. */
    double floor() {
        return leastUse[0] > limit()
                ? Double.POSITIVE_INFINITY
                : bounds.stream().mapToDouble(TailBounds::floor).max().orElseThrow();
    }

    void run(Visitor visitor) {
        Effort own = effort.renewed();
        own.forEach(
                options[network.partAt(0)].length,
                first -> extend(0, first, new int[options.length], 0, 0, visitor, own));
    }

    /** Up to {@code count} of the cheapest designs below a budget, cheapest first. The effort must be limited. */
    List<int[]> cheapest(int count, double budget) {
        NavigableSet<Shortlist.Found> kept = new TreeSet<>(Shortlist.Found.BEST_FIRST);
        double last = min(budget, catalogue.amount(Network.dearest(options)));
        double cap = floor();
        for (double step = 0.005 * cap; cap <= last && step > 0 && kept.size() < count; step *= 2) {
            cap += step;
            double band = min(cap, last);
            run(new Visitor() {
                @Override
                public double bound() {
                    return kept.size() < count ? band : kept.last().amount();
                }

                @Override
                public void visit(int[] design) {
                    kept.add(Shortlist.Found.of(design, catalogue.amount(design)));
                    if (kept.size() > count) {
                        kept.pollLast();
                    }
                }
            });
        }
        return kept.stream().map(Shortlist.Found::asArray).toList();
    }

    /** Options come in the order of the highest bound. Returns whether a later one at this depth could still be of use. */
    private boolean extend(
            int depth, int rank, int[] design, double amountBefore, double useBefore, Visitor visitor, Effort own) {
        int part = network.partAt(depth);
        design[part] = bounds.get(0).optionsOf(part)[rank];
        double amount = amountBefore + catalogue.amount(part, design[part]);
        double use = useBefore + use(part, design[part]);
        double bound = visitor.bound() * Shortlist.ROUNDING;
        if (bounds.get(0).floor(depth + 1, amount, use) > bound || !own.allowsStep()) {
            return false;
        }
        boolean hopeless = use + leastUse[depth + 1] > limit();
        for (int i = 1; i < bounds.size() && !hopeless; i++) {
            hopeless = bounds.get(i).floor(depth + 1, amount, use) > bound;
        }
        if (hopeless || !network.fits(0, depth, design)) {
            return true;
        }
        if (depth == options.length - 1) {
            visitor.visit(design);
            return true;
        }
        int count = options[network.partAt(depth + 1)].length;
        int next = 0;
        while (next < count && extend(depth + 1, next, design, amount, use, visitor, own)) {
            next++;
        }
        return true;
    }

    private double use(int part, int option) {
        return network.allowance().isPresent() ? network.allowance().get().use(part, option) : 0;
    }

    private double limit() {
        return network.allowance().isPresent() ? network.allowance().get().limit() : Double.POSITIVE_INFINITY;
    }

    private boolean keepsWithin(TailBounds bound) {
        return bound.lightest().filter(design -> !overspends(design)).isPresent();
    }

    private boolean overspends(int[] design) {
        return IntStream.range(0, design.length)
                        .mapToDouble(part -> use(part, design[part]))
                        .sum()
                > limit();
    }

    /** The least price at which the parts, each choosing for itself, keep within the allowance. */
    private double priceWithoutJoints() {
        double low = LEAST_PRICE;
        double high = 1e9;
        while (high > 1.01 * low) {
            double price = sqrt(low * high);
            int[] chosen = IntStream.range(0, options.length)
                    .map(part -> Arrays.stream(options[part])
                            .boxed()
                            .min(Comparator.comparingDouble(
                                    option -> catalogue.amount(part, option) + price * use(part, option)))
                            .orElseThrow())
                    .toArray();
            if (overspends(chosen)) {
                low = price;
            } else {
                high = price;
            }
        }
        return low == LEAST_PRICE ? 0 : high;
    }
}
