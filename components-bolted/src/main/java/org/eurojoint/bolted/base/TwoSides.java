package org.eurojoint.bolted.base;

import static java.lang.Math.max;

import java.util.List;
import org.eurojoint.material.Steel;
import org.eurojoint.spi.Spring;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A symmetric base as two sides, each of which either pulls on its anchors at z_T from the axis or bears under its
 * flange at z_C: EN 1993-1-8 Tables 6.7 and 6.12, written in forces so that N or M may be zero. N is positive in tension,
 * and M is a magnitude that pulls on the near side.
 *
 * @param axialTension the most that the two sides may pull together
 */
record TwoSides(Spring tension, double zT, Spring compression, double zC, double axialTension) {
    private static final Clause STATICS = Clause.joints("Table 6.7");
    private static final Formula NEAR =
            Formula.of("F_near = (M_Ed + N_Ed * z_far) / (z_near + z_far)", Unit.FORCE, STATICS);
    private static final Formula FAR =
            Formula.of("F_far = (N_Ed * z_near - M_Ed) / (z_near + z_far)", Unit.FORCE, STATICS);
    private static final Formula RESISTANCE =
            Formula.of("M_j,Rd = M_Ed / max(F_near / F_near,Rd, F_far / F_far,Rd)", Unit.MOMENT, STATICS);
    private static final Formula BY_GROUP =
            Formula.of("M_j,Rd = M_Ed * N_t,Rd / N_Ed", Unit.MOMENT, Clause.joints("6.2.4.2(3)"));
    private static final Clause STIFFNESS = Clause.joints("Table 6.12");
    private static final Formula LIKE_SIDES =
            Formula.of("S_j,ini = E * z^2 * k / 2", Unit.ROTATIONAL_STIFFNESS, STIFFNESS);
    private static final Formula OFFSET =
            Formula.of("e_k = (z_C * k_C - z_T * k_T) / (k_T + k_C)", Unit.LENGTH, STIFFNESS);
    private static final Formula UNLIKE_SIDES = Formula.of(
            "S_j,ini = E * z^2 / (1 / k_T + 1 / k_C) * M_Ed / (M_Ed + N_Ed * e_k)",
            Unit.ROTATIONAL_STIFFNESS,
            STIFFNESS);

    /** The two sides' forces and that under the web, positive in tension. */
    record Forces(double near, double web, double far) {
        double highestTension() {
            return max(0, near);
        }

        double highestCompression() {
            return max(0, -far);
        }
    }

    Forces forces(double axial, double moment, Trace trace) {
        double near = nearPulls(axial, moment) ? zT : zC;
        double far = farPulls(axial, moment) ? zT : zC;
        return new Forces(
                trace.step(NEAR, (moment + axial * far) / (near + far), moment, axial, far, near),
                0,
                trace.step(FAR, (axial * near - moment) / (near + far), axial, near, moment, far));
    }

    /** At the load's own eccentricity, for a moment that is not zero. */
    double momentResistance(double moment, Forces forces, Trace trace) {
        double near = forces.near() > 0 ? tension.resistanceN() : -compression.resistanceN();
        double far = forces.far() > 0 ? tension.resistanceN() : -compression.resistanceN();
        double sum = forces.near() + forces.far();
        if (forces.far() > 0 && sum / axialTension > forces.near() / near) {
            return trace.step(BY_GROUP, moment * axialTension / sum, moment, axialTension, sum);
        }
        return trace.step(
                RESISTANCE,
                moment / max(forces.near() / near, forces.far() / far),
                moment,
                forces.near(),
                near,
                forces.far(),
                far);
    }

    /** With no load at all, as under a moment alone. */
    double stiffness(double axial, double givenMoment, Trace trace) {
        double moment = axial == 0 ? max(givenMoment, 1) : givenMoment;
        double kT = tension.stiffnessMm();
        double kC = compression.stiffnessMm();
        if (!nearPulls(axial, moment)) {
            return trace.step(LIKE_SIDES, Steel.E * 2 * zC * zC * kC, Steel.E, 2 * zC, kC);
        }
        if (farPulls(axial, moment)) {
            return trace.step(LIKE_SIDES, Steel.E * 2 * zT * zT * kT, Steel.E, 2 * zT, kT);
        }
        if (kT == 0) {
            return 0;
        }
        double z = zT + zC;
        double offset = trace.step(OFFSET, (zC * kC - zT * kT) / (kT + kC), zC, kC, zT, kT);
        return trace.step(
                UNLIKE_SIDES,
                Steel.E * z * z / (1 / kT + 1 / kC) * moment / (moment + axial * offset),
                Steel.E,
                z,
                kT,
                kC,
                moment,
                axial,
                offset);
    }

    /** The corners of the N–M diagram for M ≥ 0 at which an anchor is pulled, as {N, M}. */
    List<double[]> corners() {
        double t = tension.resistanceN();
        double c = compression.resistanceN();
        double rest = axialTension - t;
        return List.of(
                new double[] {axialTension, 0},
                new double[] {axialTension, (t - rest) * zT},
                new double[] {t, t * zT},
                new double[] {t - c, t * zT + c * zC});
    }

    boolean nearPulls(double axial, double moment) {
        return moment + axial * zC > 0;
    }

    private boolean farPulls(double axial, double moment) {
        return axial * zT > moment;
    }
}
