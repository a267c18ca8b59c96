package org.eurojoint.hollow.truss;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The forces that a design may have, for each combination: one set, or one for each extreme distribution of its weight. */
final class ForceRange {
    /** Where the forces at a node vary by more than this share, they rule nothing out. */
    private static final double WIDEST_SPREAD = 0.3;

    private final List<List<Effects>> extremes;
    private final List<Effects> least;
    private final Map<Integer, List<List<Effects>>> atNodes = new ConcurrentHashMap<>();

    ForceRange(List<List<Effects>> extremes) {
        this.extremes = extremes;
        least = extremes.stream()
                .map(sets -> sets.size() == 1 ? sets.get(0) : Effects.least(sets))
                .toList();
    }

    /** For each combination, the least that each member can have. A member's check only grows with its forces. */
    List<Effects> least() {
        return least;
    }

    /**
     * For each combination that can rule a joint out, the forces of which it must bear at least one set. A joint's check is not
     * quite linear between the extremes, so they are lowered by the share by which they differ.
     */
    List<List<Effects>> at(Junction junction) {
        return extremes.isEmpty() || extremes.get(0).size() == 1
                ? extremes
                : atNodes.computeIfAbsent(junction.node(), node -> lowered(junction));
    }

    private List<List<Effects>> lowered(Junction junction) {
        List<List<Effects>> lowered = new ArrayList<>();
        for (List<Effects> sets : extremes) {
            double spread = max(
                    spread(junction.chords(), sets),
                    spread(junction.braces().stream().map(Junction.Arm::end).toList(), sets));
            if (spread <= WIDEST_SPREAD) {
                lowered.add(
                        spread == 0
                                ? sets.subList(0, 1)
                                : sets.stream()
                                        .map(set -> set.times(1 - spread))
                                        .toList());
            }
        }
        return lowered;
    }

    private static double spread(List<Junction.End> ends, List<Effects> sets) {
        double range = 0;
        double greatest = 0;
        for (Junction.End end : ends) {
            DoubleSummaryStatistics forces = sets.stream()
                    .mapToDouble(set -> set.force(end.bar(), end.isStart()))
                    .summaryStatistics();
            range = max(range, forces.getMax() - forces.getMin());
            greatest = max(greatest, max(forces.getMax(), -forces.getMin()));
        }
        return range == 0 ? 0 : range / greatest;
    }
}
