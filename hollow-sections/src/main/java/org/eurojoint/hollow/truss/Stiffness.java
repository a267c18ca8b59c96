package org.eurojoint.hollow.truss;

import static java.lang.Math.hypot;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eurojoint.hollow.input.TrussInput;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.ojalgo.matrix.decomposition.Cholesky;
import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** First-order elastic analysis by the stiffness method. Rotations are anticlockwise. */
final class Stiffness {
    /** A pivot this far below its diagonal term is what rounding leaves of zero. */
    private static final double SINGULAR = 1e-11;

    private static final int HELD = -1;

    static {
        // On hardware that it does not know, ojAlgo would print an appeal into our standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private final Frame frame;
    private final ToDoubleFunction<Frame.Bar> area;
    private final ToDoubleFunction<Frame.Bar> inertia;

    /** For each node the equations of x, y and the rotation. */
    private final int[] equations;

    private final R064Store matrix;
    private final Cholesky<Double> factors;

    Stiffness(Frame frame, ToDoubleFunction<Frame.Bar> area, ToDoubleFunction<Frame.Bar> inertia) {
        this.frame = frame;
        this.area = area;
        this.inertia = inertia;
        equations = number(frame);
        int size = Arrays.stream(equations).max().orElse(HELD) + 1;
        matrix = R064Store.FACTORY.make(size, size);
        frame.bars().forEach(this::assemble);
        factors = Cholesky.R064.make(matrix);
        factors.decompose(matrix);
    }

    static Stiffness of(Frame frame, List<SizedBar> bars) {
        Map<String, HollowSection> sections = new HashMap<>();
        bars.forEach(bar -> sections.put(bar.bar().group(), bar.member().section()));
        Function<Frame.Bar, HollowSection> section = bar -> Objects.requireNonNull(sections.get(bar.group()));
        return new Stiffness(
                frame,
                bar -> section.apply(bar).area(),
                bar -> section.apply(bar).secondMoment());
    }

    /** The effect of the members' own weight. */
    Effects ownWeight() {
        return solve(Loads.weight(frame, area));
    }

    /** With a middling tube for every member. */
    static Stiffness nominal(Frame frame) {
        return new Stiffness(frame, bar -> bar.chord() ? 3000 : 1000, bar -> 8e6);
    }

    private static int[] number(Frame frame) {
        boolean[] turns = new boolean[frame.nodes().size()];
        for (Frame.Bar bar : frame.bars()) {
            turns[bar.from()] |= frame.bends(bar);
            turns[bar.to()] |= frame.bends(bar);
        }
        int[] equations = new int[3 * turns.length];
        int next = 0;
        for (int node = 0; node < turns.length; node++) {
            Optional<TrussInput.Support> support = frame.nodes().get(node).support();
            equations[3 * node] = support.equals(Optional.of(TrussInput.Support.PINNED)) ? HELD : next++;
            equations[3 * node + 1] = support.isPresent() ? HELD : next++;
            equations[3 * node + 2] = turns[node] ? next++ : HELD;
        }
        return equations;
    }

    /** How a member's stretch, and its end rotations against its own chord, follow from its six end displacements. */
    private static double[][] strains(Frame.Bar bar) {
        double c = bar.cos();
        double s = bar.sin();
        double l = bar.length();
        return new double[][] {
            {-c, -s, 0, c, s, 0}, {-s / l, c / l, 1, s / l, -c / l, 0}, {-s / l, c / l, 0, s / l, -c / l, 1}
        };
    }

    private int equation(Frame.Bar bar, int end) {
        return equations[3 * (end < 3 ? bar.from() : bar.to()) + end % 3];
    }

    private double axial(Frame.Bar bar) {
        return Steel.E * area.applyAsDouble(bar) / bar.length();
    }

    private double flexural(Frame.Bar bar) {
        return frame.bends(bar) ? Steel.E * inertia.applyAsDouble(bar) / bar.length() : 0;
    }

    private void assemble(Frame.Bar bar) {
        double[][] b = strains(bar);
        double axial = axial(bar);
        double flexural = flexural(bar);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                if (equation(bar, i) != HELD && equation(bar, j) != HELD) {
                    matrix.add(
                            equation(bar, i),
                            equation(bar, j),
                            axial * b[0][i] * b[0][j]
                                    + flexural
                                            * (b[1][i] * (4 * b[1][j] + 2 * b[2][j])
                                                    + b[2][i] * (2 * b[1][j] + 4 * b[2][j])));
                }
            }
        }
    }

    /** The node that moves most in a mechanism; empty if there is none. */
    OptionalInt looseNode() {
        int size = matrix.getRowDim();
        MatrixStore<Double> lower = factors.getL();
        if (factors.isSPD()
                && IntStream.range(0, size)
                        .allMatch(i -> pow(lower.doubleValue(i, i), 2) > SINGULAR * matrix.doubleValue(i, i))) {
            return OptionalInt.empty();
        }
        SingularValue<Double> modes = SingularValue.R064.make(matrix);
        modes.decompose(matrix);
        MatrixStore<Double> shapes = modes.getV();
        IntFunction<Double> moves = node ->
                hypot(read(shapes, equations[3 * node], size - 1), read(shapes, equations[3 * node + 1], size - 1));
        return OptionalInt.of(IntStream.range(0, frame.nodes().size())
                .boxed()
                .max(Comparator.comparing(moves::apply))
                .orElseThrow());
    }

    private static double read(MatrixStore<Double> solution, int equation, int column) {
        return equation == HELD ? 0 : solution.doubleValue(equation, column);
    }

    Effects solve(Loads loads) {
        R064Store forces = R064Store.FACTORY.make(matrix.getRowDim(), 1);
        double[] onNodes = atNodes(loads);
        for (int i = 0; i < equations.length; i++) {
            if (equations[i] != HELD) {
                forces.add(equations[i], 0, onNodes[i]);
            }
        }
        MatrixStore<Double> moved = factors.getSolution(forces);
        Effects effects = new Effects(frame);
        double[] resisted = new double[equations.length];
        for (int i = 0; i < frame.bars().size(); i++) {
            recover(i, loads, moved, effects, resisted);
        }
        for (int node = 0; node < frame.nodes().size(); node++) {
            effects.add(node, Effects.OfNode.RISE, read(moved, equations[3 * node + 1], 0));
            effects.add(node, Effects.OfNode.FORCE_X, loads.fx()[node] + resisted[3 * node] - onNodes[3 * node]);
            effects.add(
                    node, Effects.OfNode.FORCE_Y, loads.fy()[node] + resisted[3 * node + 1] - onNodes[3 * node + 1]);
        }
        return effects;
    }

    /** The loads, with those on members replaced by what they put on held ends. */
    private double[] atNodes(Loads loads) {
        double[] forces = new double[equations.length];
        for (int node = 0; node < frame.nodes().size(); node++) {
            forces[3 * node] = loads.fx()[node];
            forces[3 * node + 1] = loads.fy()[node];
        }
        for (int i = 0; i < frame.bars().size(); i++) {
            Frame.Bar bar = frame.bars().get(i);
            for (int node : new int[] {bar.from(), bar.to()}) {
                forces[3 * node] += (loads.along()[i] * bar.cos() - loads.across()[i] * bar.sin()) * bar.length() / 2;
                forces[3 * node + 1] +=
                        (loads.along()[i] * bar.sin() + loads.across()[i] * bar.cos()) * bar.length() / 2;
                forces[3 * node + 2] += (node == bar.from() ? 1 : -1) * fixedEnd(bar, loads.across()[i]);
            }
        }
        return forces;
    }

    private double fixedEnd(Frame.Bar bar, double across) {
        return frame.bends(bar) ? across * bar.length() * bar.length() / 12 : 0;
    }

    private void recover(int index, Loads loads, MatrixStore<Double> moved, Effects effects, double[] resisted) {
        Frame.Bar bar = frame.bars().get(index);
        double[][] b = strains(bar);
        double[] strain = new double[3];
        for (int end = 0; end < 6; end++) {
            double displacement = read(moved, equation(bar, end), 0);
            for (int k = 0; k < 3; k++) {
                strain[k] += b[k][end] * displacement;
            }
        }
        double n = axial(bar) * strain[0];
        double atStart = flexural(bar) * (4 * strain[1] + 2 * strain[2]);
        double atEnd = flexural(bar) * (2 * strain[1] + 4 * strain[2]);
        for (int end = 0; end < 6; end++) {
            resisted[3 * (end < 3 ? bar.from() : bar.to()) + end % 3] +=
                    b[0][end] * n + b[1][end] * atStart + b[2][end] * atEnd;
        }
        double half = loads.along()[index] * bar.length() / 2;
        double fixed = fixedEnd(bar, loads.across()[index]);
        effects.add(index, Effects.OfBar.N_START, n + half);
        effects.add(index, Effects.OfBar.N_END, n - half);
        effects.add(index, Effects.OfBar.M_START, fixed - atStart);
        effects.add(index, Effects.OfBar.M_END, fixed + atEnd);
        effects.add(index, Effects.OfBar.LOAD_ACROSS, loads.across()[index]);
    }
}
