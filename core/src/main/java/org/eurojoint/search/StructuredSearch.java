package org.eurojoint.search;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import org.eurojoint.common.Structure;
import org.eurojoint.common.Structured;

/** The search through a {@link Structure}: a good design of every variant first, then better ones, and the proof last. */
final class StructuredSearch {
    /** Up to this many designs, all are checked rather than trusting an estimate. */
    private static final int FEW = 5000;

    private StructuredSearch() {}

    /** Returns false, having done nothing, if the problem is better served by checking design after design. */
    static <I extends Record, L extends Record> boolean run(Problem<I, L> problem, Shortlist shortlist) {
        Optional<Structured<I, L>> assembly = problem.structured();
        if (assembly.isEmpty()) {
            return false;
        }
        List<Variant> variants = new ArrayList<>();
        List<int[]> designs = new ArrayList<>();
        for (Iterator<int[]> picks = problem.variants().iterator(); picks.hasNext() && !shortlist.isLate(); ) {
            PartCatalogue<I, L> catalogue = new PartCatalogue<>(problem, picks.next());
            Optional<Structure> structure =
                    assembly.get().structure(catalogue, problem.trial().loads());
            if (structure.isPresent()) {
                if (!structure.get().isDeterminate() && problem.choices().designs() <= FEW) {
                    return false;
                }
                Variant variant = new Variant(catalogue, structure.get(), shortlist);
                variants.add(variant);
                GoodDesign good = new GoodDesign(variant, shortlist);
                int[] around = good.find();
                designs.add(around);
                if (shortlist.best().isEmpty() && shortlist.nearMiss().isEmpty()) {
                    good.nearest(around).map(catalogue::picksOf).ifPresent(shortlist::suggestNearMiss);
                }
            }
        }
        refine(variants, designs, shortlist);
        return true;
    }

    private static void refine(List<Variant> variants, List<int[]> sized, Shortlist shortlist) {
        boolean allListed = !shortlist.ranOutOfTime();
        IntFunction<int[]> around = index -> variants.get(index).best().orElse(sized.get(index));
        double[] floors = new double[variants.size()];
        Runnable publish = () -> shortlist.raiseLowerBound(
                allListed ? Arrays.stream(floors).min().orElse(0) : 0);
        double toBeat = shortlist.best().stream()
                .mapToDouble(Shortlist.Found::amount)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        for (int i = 0; i < floors.length && !shortlist.isLate(); i++) {
            Variant variant = variants.get(i);
            if (!variant.structure().isDeterminate()) {
                shortlist.markEstimated();
                floors[i] = new GoodDesign(variant, shortlist).floor(around.apply(i));
            } else if (Double.isFinite(toBeat)) {
                floors[i] = new Proof(variant, around.apply(i), shortlist).floorBelow(toBeat);
            }
        }
        publish.run();
        variants.stream()
                .sorted(Comparator.comparingDouble(Variant::bestAmount))
                .forEach(variant -> new GoodDesign(variant, shortlist).improve());
        for (int i = 0; i < floors.length; i++) {
            int index = i;
            DoubleConsumer raised = floor -> {
                floors[index] = max(floors[index], floor);
                publish.run();
            };
            if (variants.get(i).structure().isDeterminate()) {
                raised.accept(new Proof(variants.get(i), around.apply(i), shortlist).run(raised));
            }
        }
    }
}
