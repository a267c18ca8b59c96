package org.eurojoint.search;

import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import org.eurojoint.common.Structure;

/** A structure under one combination of the choices that are no parts, and the best design of it so far. */
final class Variant {
    private final PartCatalogue<?, ?> catalogue;
    private final Structure structure;
    private final Shortlist shortlist;
    private final Network.Order order;
    private final int[][] options;
    private int[] best = new int[0];

    Variant(PartCatalogue<?, ?> catalogue, Structure structure, Shortlist shortlist) {
        this.catalogue = catalogue;
        this.structure = structure;
        this.shortlist = shortlist;
        order = Network.Order.of(structure.scopes(), catalogue);
        options = catalogue.options();
    }

    PartCatalogue<?, ?> catalogue() {
        return catalogue;
    }

    Structure structure() {
        return structure;
    }

    /** For each part every option, cheapest first. */
    int[][] options() {
        return options;
    }

    Network network(Structure.Conditions conditions) {
        return new Network(conditions, catalogue, order);
    }

    synchronized Optional<int[]> best() {
        return best.length == 0 ? Optional.empty() : Optional.of(best);
    }

    synchronized double bestAmount() {
        return best.length == 0 ? Double.POSITIVE_INFINITY : catalogue.amount(best);
    }

    /** Checks a design, and keeps it if it passes. */
    void attempt(int[] design) {
        if (!shortlist.ranOutOfTime() && passesQuickly(design)) {
            confirm(design);
        }
    }

    /** The same for several, cheapest first. Their quick checks share the cores. */
    void attempt(List<int[]> designs) {
        int batch = 8 * Runtime.getRuntime().availableProcessors();
        for (int from = 0; from < designs.size() && !shortlist.isLate(); from += batch) {
            designs.subList(from, min(designs.size(), from + batch)).parallelStream()
                    .filter(this::passesQuickly)
                    .toList()
                    .forEach(this::confirm);
        }
    }

    private boolean passesQuickly(int[] design) {
        if (!isWanted(design)) {
            return false;
        }
        shortlist.countCheck();
        return structure.passes(design);
    }

    private boolean isWanted(int[] design) {
        double amount = catalogue.amount(design);
        return amount < bestAmount()
                || (amount <= shortlist.worstKept() && !shortlist.holds(catalogue.picksOf(design)));
    }

    private void confirm(int[] design) {
        if (isWanted(design) && catalogue.confirms(design)) {
            double amount = catalogue.amount(design);
            shortlist.keep(catalogue.picksOf(design), amount);
            synchronized (this) {
                best = amount < bestAmount() ? design.clone() : best;
            }
        }
    }
}
