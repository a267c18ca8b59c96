package org.eurojoint.hollow.truss;

import static java.lang.Math.abs;

import java.util.function.ToDoubleFunction;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.material.Steel;

/**
 * What one load case puts on a frame.
 *
 * @param fx on each node, and {@code fy} likewise
 * @param along on each member, per length, from its start to its end
 * @param across on each member, per length, to the left of that direction
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Loads(double[] fx, double[] fy, double[] along, double[] across) {

    private static final double UNIT_WEIGHT = Steel.DENSITY * 9.81;

    private static Loads none(Frame frame) {
        int nodes = frame.nodes().size();
        int bars = frame.bars().size();
        return new Loads(new double[nodes], new double[nodes], new double[bars], new double[bars]);
    }

    /** Without the self-weight. */
    static Loads of(TrussInput.Case given, Frame frame) {
        Loads loads = none(frame);
        for (TrussInput.Nodal force : given.nodal()) {
            loads.add(frame.indexOf(force.node()), force.fx(), force.fy());
        }
        for (TrussInput.Line line : given.line()) {
            for (int i = 0; i < frame.bars().size(); i++) {
                if (carries(frame, frame.bars().get(i), line)) {
                    loads.add(i, frame.bars().get(i), line);
                }
            }
        }
        return loads;
    }

    static boolean carries(Frame frame, Frame.Bar bar, TrussInput.Line line) {
        double middle =
                (frame.nodes().get(bar.from()).x() + frame.nodes().get(bar.to()).x()) / 2;
        return bar.group().equals(line.on())
                && middle >= line.from().orElse(middle)
                && middle <= line.to().orElse(middle);
    }

    /** 1 N upwards. */
    static Loads unit(Frame frame, int node) {
        Loads loads = none(frame);
        loads.add(node, 0, 1);
        return loads;
    }

    /** The members' weight, at their ends. */
    static Loads weight(Frame frame, ToDoubleFunction<Frame.Bar> area) {
        Loads loads = none(frame);
        for (Frame.Bar bar : frame.bars()) {
            loads.addAtEnds(bar, 0, -UNIT_WEIGHT * area.applyAsDouble(bar));
        }
        return loads;
    }

    private void add(int index, Frame.Bar bar, TrussInput.Line line) {
        double upwards = bar.cos() < 0 ? -1 : 1;
        double x = -line.qn() * upwards * bar.sin();
        double y = line.qy() * abs(bar.cos()) + line.qn() * upwards * bar.cos();
        if (line.atNodes()) {
            addAtEnds(bar, x, y);
        } else {
            along[index] += x * bar.cos() + y * bar.sin();
            across[index] += y * bar.cos() - x * bar.sin();
        }
    }

    private void addAtEnds(Frame.Bar bar, double x, double y) {
        add(bar.from(), x * bar.length() / 2, y * bar.length() / 2);
        add(bar.to(), x * bar.length() / 2, y * bar.length() / 2);
    }

    private void add(int node, double x, double y) {
        fx[node] += x;
        fy[node] += y;
    }
}
