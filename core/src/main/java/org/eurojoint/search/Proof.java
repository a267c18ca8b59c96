package org.eurojoint.search;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Checks every design of a determinate structure that could still enter the shortlist. */
final class Proof {
    /** While the shortlist has room, the budget grows by this factor from one pass to the next. */
    private static final double GROWTH = 1.2;

    private static final int NARROWINGS = 3;

    private final Variant variant;
    private final PartCatalogue<?, ?> catalogue;
    private final Shortlist shortlist;
    private final int[] around;
    private double floor;

    Proof(Variant variant, int[] around, Shortlist shortlist) {
        this.variant = variant;
        this.around = around.clone();
        this.shortlist = shortlist;
        catalogue = variant.catalogue();
        floor = catalogue.amount(Network.cheapest(variant.options()));
    }

    /** A first lower bound, for a search that may not get further. */
    double floorBelow(double budget) {
        return min(
                budget,
                descent(budget, Effort.limited(shortlist, GoodDesign.STEPS))
                        .map(Descent::floor)
                        .orElse(budget));
    }

    /** Returns the objective below which no design is left to find. {@code raised} hears of each higher one on the way. */
    double run(DoubleConsumer raised) {
        double ceiling = catalogue.amount(Network.dearest(variant.options()));
        double budget = shortlist.best().isEmpty()
                ? catalogue.amount(around)
                : shortlist.best().get(0).amount();
        while (!shortlist.isLate()) {
            budget = min(shortlist.worstKept(), min(ceiling, max(GROWTH * budget, 1e-9)));
            exhaust(budget, raised);
            if (!shortlist.ranOutOfTime()) {
                floor = budget >= ceiling ? Double.POSITIVE_INFINITY : budget;
                if (floor >= shortlist.worstKept()) {
                    break;
                }
            }
        }
        return floor;
    }

    private void exhaust(double budget, DoubleConsumer raised) {
        descent(budget, Effort.unlimited(shortlist)).ifPresent(descent -> {
            floor = max(floor, min(budget, descent.floor()));
            raised.accept(floor);
            descent.run(new Descent.Visitor() {
                @Override
                public double bound() {
                    return min(budget, shortlist.worstKept());
                }

                @Override
                public void visit(int[] design) {
                    variant.attempt(design);
                }
            });
        });
    }

    /** Fewer options leave the weight less room, and that in turn rules out more. Empty if a part has none left. */
    private Optional<Descent> descent(double budget, Effort effort) {
        Optional<int[][]> options = Optional.of(variant.options());
        for (int round = 1; round < NARROWINGS; round++) {
            options = options.flatMap(left -> necessary(left, budget).narrowed(left, budget));
        }
        return options.flatMap(left -> {
            Network network = necessary(left, budget);
            return network.narrowed(left, budget).map(last -> new Descent(network, last, effort));
        });
    }

    private Network necessary(int[][] options, double budget) {
        double[] least = new double[options.length];
        double greatest = 0;
        double lowestRate = Double.POSITIVE_INFINITY;
        for (int part = 0; part < options.length; part++) {
            least[part] = Double.POSITIVE_INFINITY;
            double heaviest = 0;
            for (int option : options[part]) {
                double mass = catalogue.mass(part, option);
                least[part] = min(least[part], mass);
                heaviest = max(heaviest, mass);
                lowestRate = min(lowestRate, catalogue.amount(part, option) / mass);
            }
            greatest += heaviest;
        }
        double affordable = (budget * Shortlist.ROUNDING - catalogue.base()) / lowestRate;
        double spare = max(
                0,
                (lowestRate > 0 ? min(greatest, affordable) : greatest)
                        - Arrays.stream(least).sum());
        return variant.network(variant.structure().necessary(around, least, spare));
    }
}
