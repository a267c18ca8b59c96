package org.eurojoint.hollow.member;

import static java.lang.Math.abs;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import org.eurojoint.material.HollowSection;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** A tube's section under N and M, EN 1993-1-1 6.2. */
final class CrossSection {
    private static final Clause PLASTIC = Clause.members("6.2.9.1");
    private static final Formula AXIAL =
            Formula.of("N_pl,Rd = A * f_y / γ_M0", Unit.FORCE, Clause.members("6.2.3, 6.2.4"));
    private static final Formula MOMENT = Formula.of("M_Rd = W * f_y / γ_M0", Unit.MOMENT, Clause.members("6.2.5"));
    private static final Formula RATIO = Formula.of("n = abs(N_Ed) / N_pl,Rd", Unit.NONE, PLASTIC);
    private static final Formula ROUND = Formula.of("u = n^1.7 + sqrt(M_y,Ed^2 + M_z,Ed^2) / M_Rd", Unit.NONE, PLASTIC);
    private static final Formula WEBS = Formula.of("a = min(0.5, (A - 2 * b * t) / A)", Unit.NONE, PLASTIC);
    private static final Formula REDUCED =
            Formula.of("M_N,Rd = M_Rd * min(1, (1 - n) / (1 - 0.5 * a))", Unit.MOMENT, PLASTIC);
    private static final Formula EXPONENT = Formula.of("α = 1.66 / max(1.66 / 6, 1 - 1.13 * n^2)", Unit.NONE, PLASTIC);
    private static final Formula BOX =
            Formula.of("u = ((M_y,Ed / M_N,y,Rd)^α + (M_z,Ed / M_N,z,Rd)^α)^(1 / α)", Unit.NONE, PLASTIC);
    private static final Formula LINEAR =
            Formula.of("u = n + M_y,Ed / M_y,Rd + M_z,Ed / M_z,Rd", Unit.NONE, Clause.members("6.2.1(7)"));

    private static final Criterion FORCE = new Criterion("Section under N", Unit.FORCE, AXIAL.clause());
    private static final Criterion COMBINED =
            new Criterion("Section under N and M", Unit.NONE, Clause.members("6.2.9"));

    private CrossSection() {}

    /** Returns the utilisation. */
    static double check(
            Member member, String place, Forces forces, boolean plastic, double gammaM0, Findings findings) {
        Trace trace = findings.trace();
        double axial = trace.step(AXIAL, member.area() * member.fy() / gammaM0, member.area(), member.fy(), gammaM0);
        findings.resistance(FORCE, place, forces.n(), axial);
        double n = trace.step(RATIO, abs(forces.n()) / axial, forces.n(), axial);
        if (!forces.bends()) {
            return n;
        }
        HollowSection tube = member.section();
        double my = abs(forces.inPlane());
        double mz = abs(forces.outOfPlane());
        double aboutY = moment(plastic ? tube.plasticModulus() : tube.elasticModulus(), member, gammaM0, trace);
        double aboutZ = moment(plastic ? tube.plasticModulusZ() : tube.elasticModulusZ(), member, gammaM0, trace);
        double used;
        if (!plastic || n >= 1) {
            used = trace.step(LINEAR, n + my / aboutY + mz / aboutZ, n, my, aboutY, mz, aboutZ);
        } else if (member.isCircular()) {
            used = trace.step(ROUND, pow(n, 1.7) + hypot(my, mz) / aboutY, n, my, mz, aboutY);
        } else {
            double y = reduced(aboutY, n, member.b(), member, trace);
            double z = reduced(aboutZ, n, member.h(), member, trace);
            double alpha = trace.step(EXPONENT, 1.66 / max(1.66 / 6, 1 - 1.13 * n * n), n);
            used = trace.step(
                    BOX,
                    mz == 0 ? my / y : pow(pow(my / y, alpha) + pow(mz / z, alpha), 1 / alpha),
                    my,
                    y,
                    alpha,
                    mz,
                    z);
        }
        findings.resistance(COMBINED, place, used, 1);
        return max(n, used);
    }

    private static double moment(double modulus, Member member, double gammaM0, Trace trace) {
        return trace.step(MOMENT, modulus * member.fy() / gammaM0, modulus, member.fy(), gammaM0);
    }

    private static double reduced(double moment, double n, double flange, Member member, Trace trace) {
        double area = member.area();
        double webs = trace.step(WEBS, min(0.5, (area - 2 * flange * member.t()) / area), area, flange, member.t());
        return trace.step(REDUCED, moment * min(1, (1 - n) / (1 - 0.5 * webs)), moment, n, webs);
    }
}
