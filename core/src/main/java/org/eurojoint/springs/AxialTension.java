package org.eurojoint.springs;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.eurojoint.PluginException;
import org.eurojoint.common.TensionModel;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.SpringModel;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A lower bound on the axial tension that a set of rows carries. Each row starts at its own resistance; the stronger
 * side is scaled down until the moments about the force's line balance; then all are scaled until every group holds.
 */
final class AxialTension implements TensionModel {
    private static final Clause CLAUSE = Clause.joints("6.2.7.1(3), 6.2.4.2(3)");
    private static final Formula ROW = Formula.of("F_t,r,Rd", Unit.FORCE, CLAUSE);
    private static final Formula BALANCE = Formula.of("c_side = min(1, M_other / M_side)", Unit.NONE, CLAUSE);
    private static final Formula GROUP = Formula.of("c_group = min(1, F_Rd / ΣF)", Unit.NONE, CLAUSE);
    private static final Formula TOTAL =
            Formula.of("N_t,Rd = c_group * (c_top * ΣF_top + ΣF_axis + c_bottom * ΣF_bottom)", Unit.FORCE, CLAUSE);

    /** A row this close to the force's line, in mm, lies on it. */
    private static final double ON_AXIS = 1e-6;

    private final List<Placed> springs;
    private final double[] alone;
    private final double[] forces;
    private final Spring spring;
    private boolean ductile;

    AxialTension(Springs source, boolean elastic) {
        List<SpringLayout.Row> rows = source.layout().rows();
        springs = source.inTension();
        ductile = !elastic;
        Trace trace = source.trace().section("Rows in equilibrium");

        // Sides: 0 above the line, 1 on it, 2 below it.
        double stiffness = 0;
        double[] sums = new double[3];
        double[] moments = new double[3];
        alone = new double[rows.size()];
        for (int i = 0; i < alone.length; i++) {
            TensionRow row = new TensionRow(i, rows.get(i).label(), rows.get(i).leverArm(), null);
            alone[i] = row.least(springs, Spring::resistanceN);
            if (Double.isInfinite(alone[i])) {
                throw new PluginException("no component limits the force in the " + row.name());
            }
            if (trace.isRecording()) {
                trace.section(row.name()).step(ROW, alone[i]);
            }
            ductile &= alone[i] <= row.least(springs, Spring::brittleAboveN);
            stiffness += Stiffness.inSeries(row, springs, Trace.off());
            sums[side(rows.get(i))] += alone[i];
            moments[side(rows.get(i))] += alone[i] * abs(row.leverArm());
        }
        forces = alone.clone();
        double[] scales = {
            balance(moments[0], moments[2], trace.section("top")),
            1,
            balance(moments[2], moments[0], trace.section("bottom"))
        };
        for (int i = 0; i < forces.length; i++) {
            forces[i] *= scales[side(rows.get(i))];
        }
        Placed tightest = Collections.min(springs, Comparator.comparingDouble(placed -> reserve(placed, forces)));
        double carried = carried(tightest, forces);
        double group = carried == 0
                ? 1
                : trace.section(tightest.describe())
                        .step(
                                GROUP,
                                min(1, reserve(tightest, forces)),
                                tightest.spring().resistanceN(),
                                carried);
        double total = group * (scales[0] * sums[0] + sums[1] + scales[2] * sums[2]);
        trace.step(TOTAL, total, group, scales[0], sums[0], sums[1], scales[2], sums[2]);
        for (int i = 0; i < forces.length; i++) {
            forces[i] *= group;
        }
        spring = Spring.of(total, stiffness).withMode(tightest.describe());
    }

    @Override
    public Spring spring() {
        return spring;
    }

    @Override
    public double[] balanced() {
        return forces;
    }

    /** The rows take what their limits leave, from either end. Rows that cannot yield must all be stretched alike. */
    @Override
    public List<double[]> eccentric() {
        List<double[]> states = new ArrayList<>();
        for (boolean downwards : new boolean[] {true, false}) {
            double[] state = new double[alone.length];
            for (int step = 0; step < state.length; step++) {
                int row = downwards ? step : state.length - 1 - step;
                state[row] = leftFor(row, state);
                if (ductile || step == state.length - 1) {
                    states.add(state.clone());
                }
            }
        }
        return states;
    }

    @Override
    public double rowResistance(int row) {
        return alone[row];
    }

    @Override
    public List<SpringModel.Limit> limits(double[] rows, double compression, double panel) {
        return springs.stream()
                .<SpringModel.Limit>map(placed -> new LoadedSpring(placed, carried(placed, rows)))
                .toList();
    }

    private double leftFor(int row, double[] state) {
        double left = alone[row];
        for (Placed placed : springs) {
            if (placed.firstRow() <= row && row <= placed.lastRow()) {
                left = min(left, placed.spring().resistanceN() - carried(placed, state));
            }
        }
        return max(0, left);
    }

    private static int side(SpringLayout.Row row) {
        return row.leverArm() > ON_AXIS ? 0 : row.leverArm() < -ON_AXIS ? 2 : 1;
    }

    private static double balance(double own, double other, Trace trace) {
        return own == 0 ? 1 : trace.step(BALANCE, min(1, other / own), other, own);
    }

    private static double carried(Placed placed, double[] forces) {
        double sum = 0;
        for (int row = placed.firstRow(); row <= placed.lastRow(); row++) {
            sum += forces[row];
        }
        return sum;
    }

    private static double reserve(Placed placed, double[] forces) {
        double carried = carried(placed, forces);
        return carried == 0 ? Double.POSITIVE_INFINITY : placed.spring().resistanceN() / carried;
    }
}
