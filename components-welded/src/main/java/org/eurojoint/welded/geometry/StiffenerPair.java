package org.eurojoint.welded.geometry;

import static java.lang.Math.sqrt;

import java.util.OptionalDouble;
import org.eurojoint.material.Strength;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A pair of stiffeners on a column's web.
 *
 * @param contactWidth what each plate has against the flange: from the root to the nearer of its own edge and the flange's
 * @param throat of its fillet welds; empty where they are taken as full strength
 */
public record StiffenerPair(
        String name,
        double thickness,
        double width,
        double contactWidth,
        OptionalDouble throat,
        boolean fitted,
        Strength strength) {
    private static final Formula YIELD = Formula.of(
            "F_st,Rd = 2 * b_sn * t_s * f_y,st / γ_M0", Unit.FORCE, Clause.members("6.2.3 (6.6), 6.2.4 (6.10)"));

    /** What the pair takes from the flange. */
    public double yieldResistance(double gammaM0, Trace trace) {
        double fy = strength.fy();
        return trace.step(YIELD, 2 * contactWidth * thickness * fy / gammaM0, contactWidth, thickness, fy, gammaM0);
    }

    /** Zero where the weld is not given, which is the safe side for m_2. */
    public double weldLeg() {
        return sqrt(2) * throat.orElse(0);
    }
}
