package org.eurojoint.welded.moment;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.common.Collector;
import org.eurojoint.common.TensionModel;
import org.eurojoint.spi.SpringLayout;
import org.eurojoint.spi.SpringModel;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** The corners at which an end plate has lifted clear, and any of its rows may pull. */
record PulledRows(Connection.AllRows all, TensionModel model, Collector found) {
    private static final Formula MIXED =
            Formula.of("N_t,Rd = (N_A * M_B - N_B * M_A) / (M_B - M_A)", Unit.FORCE, Clause.joints("6.2.7.1(3)"));

    /** The greatest tension on the axis: that of the model, or a mixture of two {@code eccentric} corners from opposite sides of it. */
    Corner onAxis(List<Corner> eccentric, Trace trace) {
        double greatest = model.spring().resistanceN() * (1 + 1e-9);
        Corner above = null;
        Corner below = null;
        for (Corner a : eccentric) {
            for (Corner b : eccentric) {
                if (a.moment() > 0 && b.moment() <= 0 && mixed(a, b) > greatest) {
                    greatest = mixed(a, b);
                    above = a;
                    below = b;
                }
            }
        }
        if (above == null || below == null) {
            return corner(model.balanced()).at(model.spring().resistanceN(), 0);
        }
        if (trace.isRecording()) {
            above.trace("A", trace);
            below.trace("B", trace);
            trace.step(MIXED, greatest, above.axial(), below.moment(), below.axial(), above.moment());
        }
        double share = below.moment() / (below.moment() - above.moment());
        double[] forces = new double[above.parts().size()];
        for (int i = 0; i < forces.length; i++) {
            forces[i] = share * above.parts().get(i).force()
                    + (1 - share) * below.parts().get(i).force();
        }
        return corner(forces).at(greatest, 0);
    }

    private static double mixed(Corner a, Corner b) {
        return (a.axial() * b.moment() - b.axial() * a.moment()) / (b.moment() - a.moment());
    }

    List<Corner> eccentric() {
        List<Corner> corners = new ArrayList<>();
        model.eccentric().forEach(forces -> corners.add(corner(forces)));
        return corners;
    }

    List<SpringModel.Limit> limits(BalancingForces carried) {
        double[] forces = all.layout().rows().stream()
                .mapToDouble(row -> carried.tensionAt(row.leverArm()))
                .toArray();
        return model.limits(forces, 0, 0);
    }

    /** The panel takes the rows on one side of the axis; the column's own shear takes the others the other way. */
    private Corner corner(double[] forces) {
        List<SpringLayout.Row> rows = all.layout().rows();
        List<PartForce> parts = new ArrayList<>(forces.length);
        double above = 0;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < forces.length; i++) {
            double height = rows.get(i).leverArm();
            parts.add(new PartForce(PartForce.ROW, height, forces[i], model.rowResistance(i)));
            above += abs(height) < PartForce.SAME ? forces[i] / 2 : height > 0 ? forces[i] : 0;
            if (forces[i] > 0) {
                lowest = min(lowest, i == forces.length - 1 ? Double.NEGATIVE_INFINITY : height);
                highest = max(highest, i == 0 ? Double.POSITIVE_INFINITY : height);
            }
        }
        return Corner.of(
                parts,
                max(above, Solution.sum(forces) - above),
                new Corner.Stretched(lowest, highest),
                () -> all.welds().apply(forces),
                found);
    }
}
