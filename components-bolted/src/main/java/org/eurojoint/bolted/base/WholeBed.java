package org.eurojoint.bolted.base;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A base that pulls on no anchor, so that the concrete under the web takes its share of N beside that under the flanges
 * (EN 1993-1-8 6.2.8.2, and statics). Where a flange is about to lift the web has no share left, and Table 6.7 takes over.
 * Forces are magnitudes, and the compression acts no further than z_C from the axis.
 *
 * @param columnFlange the column's flange and web in compression, as one side
 * @param column N_pl,Rd
 */
record WholeBed(double underFlange, double underWeb, double columnFlange, double column, double zC) {
    private static final Clause STATICS = Clause.joints("6.2.8.2");
    private static final Formula CONCRETE = Formula.of(
            "u_c = max((N_c,Ed + M_Ed / z_C) / (2 * F_c,pl,Rd + F_C,web,Rd), M_Ed / z_C / F_c,pl,Rd)",
            Unit.NONE,
            STATICS);
    private static final Formula WEB =
            Formula.of("F_web = -min(u_c * F_C,web,Rd, N_c,Ed - M_Ed / z_C)", Unit.FORCE, STATICS);
    private static final Formula FAR = Formula.of("F_far = -(N_c,Ed + F_web + M_Ed / z_C) / 2", Unit.FORCE, STATICS);
    private static final Formula NEAR = Formula.of("F_near = F_far + M_Ed / z_C", Unit.FORCE, STATICS);
    private static final Formula COLUMN = Formula.of(
            "u = (N_c,Ed - M_Ed / z_C) / N_pl,Rd + M_Ed / z_C / F_c,fc,Rd",
            Unit.NONE,
            Clause.joints("6.2.8.3(4), 6.2.6.7"));

    /** The web takes the same share of its resistance as the more loaded flange, as far as N reaches. */
    TwoSides.Forces forces(double compression, double moment, Trace trace) {
        double couple = moment / zC;
        double used =
                trace.step(CONCRETE, ofConcrete(compression, couple), compression, moment, zC, underFlange, underWeb);
        double web =
                trace.step(WEB, -min(used * underWeb, compression - couple), used, underWeb, compression, moment, zC);
        double far = trace.step(FAR, -(compression + web + couple) / 2, compression, web, moment, zC);
        return new TwoSides.Forces(trace.step(NEAR, min(0, far + couple), far, moment, zC), web, far);
    }

    /** The utilisation of the column's own end. */
    double ofColumn(double compression, double moment, Trace trace) {
        return trace.step(
                COLUMN,
                (compression - moment / zC) / column + moment / zC / columnFlange,
                compression,
                moment,
                zC,
                column,
                columnFlange);
    }

    double utilisation(double compression, double moment) {
        return max(ofConcrete(compression, moment / zC), ofColumn(compression, moment, Trace.off()));
    }

    /** The corners of the N–M diagram as {N, M}, from the point at which a flange lifts to the greatest compression. */
    List<double[]> corners() {
        // Each limit is a x + b y ≤ 1, for y = M/z_C and x = N − y.
        double both = 2 * underFlange + underWeb;
        double[][] limits = {{0, 1 / underFlange}, {1 / both, 2 / both}, {1 / column, 1 / columnFlange}};
        List<double[]> corners = new ArrayList<>();
        corners.add(onOutline(1, zC));
        for (int i = 0; i < limits.length; i++) {
            for (int j = 0; j < i; j++) {
                double determinant = limits[i][0] * limits[j][1] - limits[j][0] * limits[i][1];
                double x = (limits[j][1] - limits[i][1]) / determinant;
                double y = (limits[i][0] - limits[j][0]) / determinant;
                if (x > 1e-6 && y > 1e-6 && utilisation(x + y, y * zC) <= 1 + 1e-9) {
                    corners.add(new double[] {-(x + y), y * zC});
                }
            }
        }
        corners.add(onOutline(1, 0));
        corners.sort(Comparator.comparingDouble(corner -> corner[1] / corner[0]));
        return corners;
    }

    private double[] onOutline(double compression, double moment) {
        double used = utilisation(compression, moment);
        return new double[] {-compression / used, moment / used};
    }

    private double ofConcrete(double compression, double couple) {
        return max((compression + couple) / (2 * underFlange + underWeb), couple / underFlange);
    }
}
