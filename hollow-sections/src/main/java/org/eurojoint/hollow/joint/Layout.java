package org.eurojoint.hollow.joint;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * Where the braces stand on the chord.
 *
 * @param near the braces on the near face, from left to right
 * @param pairs each two neighbours among them
 */
public record Layout(
        Member chord, List<Brace> braces, List<Brace> near, List<Pair> pairs, double eccentricity, double meanBeta) {
    private static final Clause NODING = Clause.joints("5.1.5, Figure 5.3");
    private static final Formula GAP = Formula.of(
            "g = (e + h_0 / 2) * (c_j / tan(θ_j) - c_i / tan(θ_i)) - h_i / (2 * sin(θ_i)) - h_j / (2 * sin(θ_j))",
            Unit.LENGTH,
            NODING);
    private static final Formula ECCENTRICITY = Formula.of(
            "e = (h_i / (2 * sin(θ_i)) + h_j / (2 * sin(θ_j)) + g) / (c_j / tan(θ_j) - c_i / tan(θ_i)) - h_0 / 2",
            Unit.LENGTH,
            NODING);

    /** Two neighbours. In an overlap {@code upper} lies on {@code lower}. */
    public record Pair(Brace upper, Brace lower, double gap) {
        boolean overlaps() {
            return gap < 0;
        }

        /** λ_ov, as a fraction. */
        double overlap() {
            return -gap / upper.footprint();
        }

        boolean holds(Brace brace) {
            return brace.index() == upper.index() || brace.index() == lower.index();
        }

        String name() {
            return upper.name() + " and " + lower.name();
        }
    }

    public static Layout of(
            Member chord, List<Brace> braces, OptionalDouble gap, OptionalDouble eccentricity, Trace trace) {
        List<Brace> near = new ArrayList<>(braces.size());
        for (Brace brace : braces) {
            if (!brace.opposite()) {
                near.add(brace);
            }
        }
        List<Pair> pairs = new ArrayList<>(2);
        for (int i = 1; i < near.size(); i++) {
            Brace left = near.get(i - 1);
            Brace right = near.get(i);
            double between = gap.isPresent()
                    ? gap.getAsDouble()
                    : gapFrom(eccentricity.orElseThrow(), chord, left, right, trace);
            pairs.add(i == 1 ? new Pair(left, right, between) : new Pair(right, left, between));
        }
        double e = eccentricity.orElse(0);
        if (gap.isPresent()) {
            Brace first = near.get(0);
            Brace last = near.get(near.size() - 1);
            double clear = outerGap(pairs);
            e = trace.step(
                    ECCENTRICITY,
                    (first.footprint() / 2 + last.footprint() / 2 + clear) / spread(first, last) - chord.h() / 2,
                    first.tube().h(),
                    first.angle(),
                    last.tube().h(),
                    last.angle(),
                    clear,
                    last.lean(),
                    first.lean(),
                    chord.h());
        }
        return new Layout(chord, braces, near, pairs, e, meanBeta(chord, near));
    }

    private static double gapFrom(double e, Member chord, Brace left, Brace right, Trace trace) {

        return trace.step(
                GAP,
                (e + chord.h() / 2) * spread(left, right) - left.footprint() / 2 - right.footprint() / 2,
                e,
                chord.h(),
                right.lean(),
                right.angle(),
                left.lean(),
                left.angle(),
                left.tube().h(),
                right.tube().h());
    }

    /** How fast two braces' axes part, per unit of distance from the chord. */
    private static double spread(Brace left, Brace right) {
        return right.lean() * right.cos() / right.sin() - left.lean() * left.cos() / left.sin();
    }

    /** The clear distance between the first and the last brace of a face. */
    static double outerGap(List<Pair> pairs) {
        return pairs.size() == 1
                ? pairs.get(0).gap()
                : pairs.get(0).gap()
                        + pairs.get(0).lower().footprint()
                        + pairs.get(1).gap();
    }

    Brace first() {
        return near.get(0);
    }

    Brace last() {
        return near.get(near.size() - 1);
    }

    boolean hasOpposite() {
        return braces.size() > near.size();
    }

    boolean overlaps(Brace brace) {
        return isPaired(brace, true);
    }

    boolean standsInGap(Brace brace) {
        return isPaired(brace, false);
    }

    private boolean isPaired(Brace brace, boolean overlapping) {
        for (int i = 0; i < pairs.size(); i++) {
            if (pairs.get(i).overlaps() == overlapping && pairs.get(i).holds(brace)) {
                return true;
            }
        }
        return false;
    }

    /** There are at most two pairs. */
    public double widestGap() {
        return pairs.isEmpty()
                ? 0
                : max(pairs.get(0).gap(), pairs.get(pairs.size() - 1).gap());
    }

    double gamma() {
        return chord.b() / (2 * chord.t());
    }

    /** At most 1; a wider brace is reported as outside the scope. */
    double beta(Brace brace) {
        return min(1, brace.tube().b() / chord.b());
    }

    /** β of the near braces together, from the mean of their widths and depths. */
    private static double meanBeta(Member chord, List<Brace> near) {
        double sum = 0;
        for (Brace brace : near) {
            sum += brace.tube().b() + brace.tube().h();
        }
        return min(1, sum / (2 * near.size() * chord.b()));
    }

    /** The least gap of 7.1.2(5) and Table 7.8 that serves every pair. */
    public double leastGap() {
        double least = chord.isCircular() ? 0 : 0.5 * (1 - meanBeta()) * chord.b();
        for (Pair pair : pairs) {
            least = max(least, pair.upper().tube().t() + pair.lower().tube().t());
        }
        return least;
    }

    public double narrowestGap() {
        return pairs.isEmpty()
                ? Double.POSITIVE_INFINITY
                : min(pairs.get(0).gap(), pairs.get(pairs.size() - 1).gap());
    }

    public boolean nodesWithinLimits() {
        return eccentricity >= -0.55 * chord.h() && eccentricity <= 0.25 * chord.h();
    }

    /** The shape's usual name. */
    public String shape() {
        boolean square = min(first().cos(), last().cos()) < 1e-6;
        if (near.size() == 1) {
            return hasOpposite() ? "X" : square ? "T" : "Y";
        }
        boolean overlap = narrowestGap() < 0;
        if (near.size() == 3) {
            return overlap ? "KT overlap" : "KT gap";
        }
        if (square) {
            return overlap ? "N overlap" : "N gap";
        }
        return overlap ? "K overlap" : "K gap";
    }
}
