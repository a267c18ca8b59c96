package org.eurojoint.hollow.member;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** A tube's section under N and M, EN 1993-1-1 6.2. */
final class CrossSection {
    private static final Clause PLASTIC = Clause.members("6.2.9.1");
    private static final Formula RATIO = Formula.of("n = abs(N_Ed) / N_pl,Rd", Unit.NONE, PLASTIC);
    private static final Formula ROUND = Formula.of("u = n^1.7 + sqrt(M_y,Ed^2 + M_z,Ed^2) / M_Rd", Unit.NONE, PLASTIC);
    private static final Formula REDUCED =
            Formula.of("M_N,Rd = M_Rd * min(1, (1 - n) / (1 - 0.5 * a))", Unit.MOMENT, PLASTIC);
    private static final Formula EXPONENT = Formula.of("α = 1.66 / max(1.66 / 6, 1 - 1.13 * n^2)", Unit.NONE, PLASTIC);
    private static final Formula BOX =
            Formula.of("u = ((M_y,Ed / M_N,y,Rd)^α + (M_z,Ed / M_N,z,Rd)^α)^(1 / α)", Unit.NONE, PLASTIC);
    private static final Formula LINEAR =
            Formula.of("u = n + M_y,Ed / M_y,Rd + M_z,Ed / M_z,Rd", Unit.NONE, Clause.members("6.2.1(7)"));

    private CrossSection() {}

    static double axialUse(double force, Capacity capacity, Trace trace) {
        double axial = capacity.axial();
        return trace.step(RATIO, abs(force) / axial, force, axial);
    }

    /** The utilisation under the moments, beside an {@link #axialUse} of {@code n}. */
    static double combinedUse(Member member, Capacity capacity, Forces forces, double n, boolean plastic, Trace trace) {
        double my = abs(forces.inPlane());
        double mz = abs(forces.outOfPlane());
        Capacity.Moments moments = capacity.moments(plastic);
        double aboutY = moments.inPlane();
        double aboutZ = moments.outOfPlane();
        if (!plastic || n >= 1) {
            return trace.step(LINEAR, n + my / aboutY + mz / aboutZ, n, my, aboutY, mz, aboutZ);
        }
        if (member.isCircular()) {
            return trace.step(ROUND, pow(n, 1.7) + hypot(my, mz) / aboutY, n, my, mz, aboutY);
        }
        double y = reduced(aboutY, n, capacity.webShare(true), trace);
        double z = reduced(aboutZ, n, capacity.webShare(false), trace);
        double alpha = trace.step(EXPONENT, 1.66 / max(1.66 / 6, 1 - 1.13 * n * n), n);
        return trace.step(
                BOX, mz == 0 ? my / y : pow(pow(my / y, alpha) + pow(mz / z, alpha), 1 / alpha), my, y, alpha, mz, z);
    }

    private static double reduced(double moment, double n, double webs, Trace trace) {
        return trace.step(REDUCED, moment * min(1, (1 - n) / (1 - 0.5 * webs)), moment, n, webs);
    }
}
