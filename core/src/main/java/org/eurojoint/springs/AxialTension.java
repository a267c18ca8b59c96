package org.eurojoint.springs;

import static java.lang.Math.abs;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eurojoint.spi.RowGroup;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A lower bound on the axial tension that a set of rows carries. Each row starts at its own resistance; the stronger
 * side is scaled down until the moments about the force's line balance; then all are scaled until every group holds.
 */
final class AxialTension {
    private static final Clause CLAUSE = Clause.joints("6.2.7.1(3), 6.2.4.2(3)");
    private static final Formula ROW = Formula.of("F_t,r,Rd", Unit.FORCE, CLAUSE);
    private static final Formula BALANCE = Formula.of("c_side = min(1, M_other / M_side)", Unit.NONE, CLAUSE);
    private static final Formula GROUP = Formula.of("c_group = min(1, F_Rd / ΣF)", Unit.NONE, CLAUSE);
    private static final Formula TOTAL =
            Formula.of("N_t,Rd = c_group * (c_top * ΣF_top + ΣF_axis + c_bottom * ΣF_bottom)", Unit.FORCE, CLAUSE);

    /** A row this close to the force's line, in mm, lies on it. */
    private static final double ON_AXIS = 1e-6;

    private AxialTension() {}

    static Spring resistance(Springs source) {
        List<SpringLayout.Row> rows = source.layout().rows();
        List<Placed> springs = source.inTension();
        Trace trace = source.trace().section("Rows in equilibrium");

        // Sides: 0 above the line, 1 on it, 2 below it.
        double stiffness = 0;
        double[] sums = new double[3];
        double[] moments = new double[3];
        double[] forces = new double[rows.size()];
        for (int i = 0; i < forces.length; i++) {
            TensionRow row = new TensionRow(i, rows.get(i).label(), rows.get(i).leverArm(), null);
            double alone = springs.stream()
                    .filter(row::loadsAlone)
                    .mapToDouble(placed -> placed.spring().resistanceN())
                    .min()
                    .orElseThrow();
            stiffness += 1
                    / springs.stream()
                            .filter(row::loadsAlone)
                            .mapToDouble(placed -> 1 / placed.spring().stiffnessMm())
                            .sum();
            forces[i] = trace.section(row.name()).step(ROW, alone);
            sums[side(rows.get(i))] += alone;
            moments[side(rows.get(i))] += alone * abs(row.leverArm());
        }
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
        return Spring.of(total, stiffness).withMode(tightest.describe());
    }

    private static int side(SpringLayout.Row row) {
        return row.leverArm() > ON_AXIS ? 0 : row.leverArm() < -ON_AXIS ? 2 : 1;
    }

    private static double balance(double own, double other, Trace trace) {
        return own == 0 ? 1 : trace.step(BALANCE, min(1, other / own), other, own);
    }

    private static double carried(Placed placed, double[] forces) {
        RowGroup rows = Objects.requireNonNull(placed.place().rows());
        return Arrays.stream(forces, rows.first(), rows.last() + 1).sum();
    }

    private static double reserve(Placed placed, double[] forces) {
        double carried = carried(placed, forces);
        return carried == 0 ? Double.POSITIVE_INFINITY : placed.spring().resistanceN() / carried;
    }
}
