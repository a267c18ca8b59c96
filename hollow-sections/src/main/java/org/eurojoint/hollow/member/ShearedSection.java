package org.eurojoint.hollow.member;

import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** A tube's section under shear and torsion, and what they leave of it for N and M: EN 1993-1-1 6.2.6, 6.2.7 and 6.2.10. */
record ShearedSection(Member member, Capacity capacity) {
    private static final Clause TOGETHER = Clause.members("6.2.10");
    private static final Formula TWISTED_SHEAR =
            Formula.of("V_pl,T,Rd = max(0, 1 - T_Ed / T_Rd) * V_pl,Rd", Unit.FORCE, Clause.members("6.2.7 (6.28)"));
    private static final Formula LOSS = Formula.of("ρ = max(0, 2 * V_Ed / V_Rd - 1)^2", Unit.NONE, TOGETHER);
    private static final Formula LEFT =
            Formula.of("k_V = (1 - ρ * share) * sqrt(1 - (T_Ed / T_Rd)^2)", Unit.NONE, TOGETHER);
    private static final Criterion SHEAR = new Criterion("Section under V", Unit.FORCE, Capacity.SHEARED);
    private static final Criterion TORSION = new Criterion("Section under T", Unit.MOMENT, Capacity.TWISTED);
    private static final Criterion COMBINED = new Criterion("Section under N and M, with V and T", Unit.NONE, TOGETHER);

    /** Returns the utilisation. A member without lengths reports only what fails. */
    double check(String place, Forces forces, double shear, double torque, Findings findings) {
        Trace trace = findings.trace();
        double twist = torque == 0 ? 0 : torque / capacity.torque();
        if (torque > 0 && reports(twist)) {
            findings.resistance(TORSION, place, torque, capacity.torque());
        }
        double used = 0;
        double resistance = 1;
        if (shear > 0) {
            resistance = torque == 0
                    ? capacity.shear()
                    : trace.step(
                            TWISTED_SHEAR,
                            max(0, 1 - twist) * capacity.shear(),
                            torque,
                            capacity.torque(),
                            capacity.shear());
            used = shear / resistance;
            if (reports(used)) {
                findings.resistance(SHEAR, place, shear, resistance);
            }
        }
        if (max(used, twist) > 1 || (used <= 0.5 && torque == 0)) {
            return max(used, twist);
        }
        double loss = trace.step(LOSS, pow(max(0, 2 * used - 1), 2), shear, resistance);
        double combined = combinedUse(forces, loss, torque, trace);
        if (reports(combined)) {
            findings.resistance(COMBINED, place, combined, 1);
        }
        return max(combined, max(used, twist));
    }

    /** The shear area lies in the webs, which are the flanges of a moment out of the plane. */
    private double combinedUse(Forces forces, double loss, double torque, Trace trace) {
        double inPlane = strengthLeft(loss, capacity.shearShare(), torque, trace);
        Forces raised = new Forces(
                raised(forces.n(), inPlane),
                raised(forces.inPlane(), inPlane),
                forces.outOfPlane() == 0
                        ? 0
                        : raised(
                                forces.outOfPlane(),
                                strengthLeft(loss, 1, torque, trace.section(Capacity.plane(false)))));
        Trace over = trace.section("Forces over k_V");
        double n = CrossSection.axialUse(raised.n(), capacity, over);
        return forces.bends()
                ? max(n, CrossSection.combinedUse(member, capacity, raised, n, member.sectionClass(forces) <= 2, over))
                : n;
    }

    private double strengthLeft(double loss, double share, double torque, Trace trace) {
        double resistance = capacity.torque();
        return trace.step(
                LEFT, (1 - loss * share) * sqrt(1 - pow(torque / resistance, 2)), loss, share, torque, resistance);
    }

    private static double raised(double force, double strengthLeft) {
        return force == 0 ? 0 : force / strengthLeft;
    }

    private boolean reports(double used) {
        return used > 1 || member.lengths().isPresent();
    }
}
