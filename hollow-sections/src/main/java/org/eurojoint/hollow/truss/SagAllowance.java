package org.eurojoint.hollow.truss;

import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eurojoint.common.Structure;
import org.eurojoint.material.Steel;

/** One node's deflection under one combination, as the sum of what each group adds to it: Σ N n L/(E A), by virtual work. */
final class SagAllowance implements Structure.Allowance {
    private final double[][] use;
    private final double limit;

    /**
     * @param unit the forces under 1 N at the node, in the direction of its deflection
     * @param service each group counts with the least that any of these gives it
     * @param allowed for the part of the deflection that the members' stretching causes
     */
    SagAllowance(Frame frame, GroupOptions options, int parts, Effects unit, List<Effects> service, double allowed) {
        use = new double[parts][];
        double[] least = new double[options.groupCount()];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (Effects forces : service) {
            double[] work = work(frame, options, unit, forces);
            Arrays.setAll(least, group -> min(least[group], work[group]));
        }
        double left = allowed * (1 + 1e-9);
        for (int group = 0; group < least.length; group++) {
            int own = group;
            double[] uses = IntStream.range(0, options.size(group))
                    .mapToDouble(option -> least[own] / options.area(own, option))
                    .toArray();
            if (options.partOf(group) < 0) {
                left -= uses[0];
            } else {
                use[options.partOf(group)] = uses;
            }
        }
        limit = left;
    }

    /** The deflection of one design. */
    static double stretch(Frame frame, GroupOptions options, Effects unit, Effects service, int[] design) {
        double[] work = work(frame, options, unit, service);
        double sum = 0;
        for (int group = 0; group < work.length; group++) {
            sum += work[group] / options.area(group, options.optionOf(group, design));
        }
        return sum;
    }

    private static double[] work(Frame frame, GroupOptions options, Effects unit, Effects forces) {
        double[] work = new double[options.groupCount()];
        for (int bar = 0; bar < frame.bars().size(); bar++) {
            double force = (forces.get(bar, Effects.OfBar.N_START) + forces.get(bar, Effects.OfBar.N_END)) / 2;
            work[options.groupOf(bar)] += force
                    * unit.get(bar, Effects.OfBar.N_START)
                    * frame.bars().get(bar).length()
                    / Steel.E;
        }
        return work;
    }

    @Override
    public double use(int part, int option) {
        return use[part][option];
    }

    @Override
    public double limit() {
        return limit;
    }
}
