package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.List;

/** The forces and displacements of a frame under one load, which add up linearly. */
final class Effects {
    /** Of a member. Its moments are positive where they stretch the side to the right of its direction. */
    enum OfBar {
        N_START,
        N_END,
        M_START,
        M_END,
        LOAD_ACROSS
    }

    /** Of a node. Its force is the load on it plus any reaction. */
    enum OfNode {
        RISE,
        FORCE_X,
        FORCE_Y
    }

    private static final int PER_BAR = 5;
    private static final int PER_NODE = 3;

    /** In N or Nmm. Below it a force is rounding, whose sign must not decide a class or a mode. */
    private static final double NOISE = 1e-2;

    private final Frame frame;
    private final double[] values;
    private final double scale;

    Effects(Frame frame) {
        this(
                frame,
                new double
                        [PER_BAR * frame.bars().size()
                                + PER_NODE * frame.nodes().size()],
                1);
    }

    private Effects(Frame frame, double[] values, double scale) {
        this.frame = frame;
        this.values = values;
        this.scale = scale;
    }

    /** A view, only to be read. */
    Effects times(double factor) {
        return new Effects(frame, values, scale * factor);
    }

    @SuppressWarnings("EnumOrdinal") // a private layout
    private static int index(int bar, OfBar what) {
        return PER_BAR * bar + what.ordinal();
    }

    @SuppressWarnings("EnumOrdinal") // a private layout
    private int index(int node, OfNode what) {
        return PER_BAR * frame.bars().size() + PER_NODE * node + what.ordinal();
    }

    double get(int bar, OfBar what) {
        return scale * values[index(bar, what)];
    }

    double get(int node, OfNode what) {
        return scale * values[index(node, what)];
    }

    void add(int bar, OfBar what, double value) {
        values[index(bar, what)] += value;
    }

    void add(int node, OfNode what, double value) {
        values[index(node, what)] += value;
    }

    Effects add(double factor, Effects other) {
        for (int i = 0; i < values.length; i++) {
            values[i] += factor * other.scale * other.values[i];
        }
        return this;
    }

    static double denoised(double force) {
        return abs(force) < NOISE ? 0 : force;
    }

    double force(int bar, boolean atStart) {
        return denoised(get(bar, atStart ? OfBar.N_START : OfBar.N_END));
    }

    /** Of each value, the one nearest to zero between those that {@code several} have. */
    static Effects least(List<Effects> several) {
        Effects least = new Effects(several.get(0).frame);
        for (int i = 0; i < least.values.length; i++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (Effects one : several) {
                low = min(low, one.scale * one.values[i]);
                high = max(high, one.scale * one.values[i]);
            }
            least.values[i] = max(low, min(high, 0));
        }
        return least;
    }

    /** The size of the greatest moment anywhere along a member. */
    double greatestMoment(int bar) {
        double start = get(bar, OfBar.M_START);
        double end = get(bar, OfBar.M_END);
        double sag = -get(bar, OfBar.LOAD_ACROSS) * pow(frame.bars().get(bar).length(), 2) / 2;
        double peak = sag == 0 ? 0 : max(0, min(1, 0.5 + (end - start) / (2 * sag)));
        return max(max(abs(start), abs(end)), abs(start + (end - start) * peak + sag * peak * (1 - peak)));
    }

    /** The size of the greatest shear along a member. */
    double greatestShear(int bar) {
        double length = frame.bars().get(bar).length();
        return abs(get(bar, OfBar.M_END) - get(bar, OfBar.M_START)) / length
                + abs(get(bar, OfBar.LOAD_ACROSS)) * length / 2;
    }

    /** A real chord runs through its joints, so where the model pins it they take the fixed-end moment. */
    double momentAtJoint(int bar, boolean atStart) {
        Frame.Bar member = frame.bars().get(bar);
        return frame.bends(member)
                ? get(bar, atStart ? OfBar.M_START : OfBar.M_END)
                : get(bar, OfBar.LOAD_ACROSS) * pow(member.length(), 2) / 12;
    }
}
