package org.eurojoint.hollow.member;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.eurojoint.common.Buckling;
import org.eurojoint.material.HollowSection;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** A tube as a member, EN 1993-1-1: its class, its section, and buckling with Annex B. */
public record MemberCheck(double gammaM0, double gammaM1) {
    private static final Clause ANNEX_B = Clause.members("Table B.1");
    private static final Formula CLASS = Formula.of("class", Unit.NONE, Clause.members("Table 5.2"));
    private static final Formula RATIO = Formula.of("n = abs(N_Ed) / N_b,Rd", Unit.NONE, ANNEX_B);
    private static final Formula PLASTIC_K =
            Formula.of("k = C_m * max(0, 1 + min(λ - 0.2, 0.8) * n)", Unit.NONE, ANNEX_B);
    private static final Formula ELASTIC_K = Formula.of("k = C_m * (1 + 0.6 * min(λ, 1) * n)", Unit.NONE, ANNEX_B);
    private static final Formula BENDING =
            Formula.of("m = k * abs(M_Ed) * γ_M1 / (W * f_y)", Unit.NONE, Clause.members("6.3.3(4)"));
    private static final Formula ABOUT_Y =
            Formula.of("u_y = n_y + m_y + c_yz * m_z", Unit.NONE, Clause.members("6.3.3 (6.61)"));
    private static final Formula ABOUT_Z =
            Formula.of("u_z = n_z + c_zy * m_y + m_z", Unit.NONE, Clause.members("6.3.3 (6.62)"));

    private static final Criterion SLENDER =
            new Criterion("Member of class 3 or better: d/t or c/t", Unit.NONE, CLASS.clause());
    private static final Criterion BUCKLING = new Criterion("Flexural buckling", Unit.FORCE, Buckling.RESISTANCE);
    private static final Criterion INTERACTION = new Criterion("Buckling under N and M", Unit.NONE, BENDING.clause());
    private static final Criterion TWISTING =
            new Criterion("h/b of a bent member, against lateral buckling", Unit.NONE, Clause.members("6.3.2.1(2)"));

    private static final Clause SHEARED = Clause.members("6.2.6");
    private static final Formula ROUND_SHEAR =
            Formula.of("V_pl,Rd = 2 * A / π * f_y / (sqrt(3) * γ_M0)", Unit.FORCE, SHEARED);
    private static final Formula BOX_SHEAR =
            Formula.of("V_pl,Rd = A * h / (b + h) * f_y / (sqrt(3) * γ_M0)", Unit.FORCE, SHEARED);
    private static final Criterion SHEAR = new Criterion("Section under V", Unit.FORCE, SHEARED);

    private record Axis(double resistance, double n, double m) {}

    /** Returns the utilisation. Without lengths it checks the section alone. */
    public double check(Member member, String place, Forces forces, Findings findings) {
        int sectionClass = member.sectionClass(forces);
        findings.trace().step(CLASS, sectionClass);
        if (sectionClass == 4) {
            findings.atMost(SLENDER, place, member.slenderness(), member.classLimit(3));
        }
        boolean plastic = sectionClass <= 2;
        double used = CrossSection.check(member, place, forces, plastic, gammaM0, findings);
        if (member.lengths().isEmpty()) {
            return used;
        }
        if (forces.bends() && max(member.h() / member.b(), member.b() / member.h()) > 2) {
            findings.atMost(TWISTING, place, max(member.h() / member.b(), member.b() / member.h()), 2);
        }
        return forces.n() < 0 ? max(used, buckle(member, place, forces, plastic, findings)) : used;
    }

    /** Returns the utilisation. */
    public double checkShear(Member member, String place, double shear, Findings findings) {
        if (shear == 0) {
            return 0;
        }
        double area = member.area();
        double stress = member.fy() / (sqrt(3) * gammaM0);
        double resistance = member.isCircular()
                ? findings.trace().step(ROUND_SHEAR, 2 * area / PI * stress, area, member.fy(), gammaM0)
                : findings.trace()
                        .step(
                                BOX_SHEAR,
                                area * member.h() / (member.b() + member.h()) * stress,
                                area,
                                member.h(),
                                member.b(),
                                member.fy(),
                                gammaM0);
        findings.resistance(SHEAR, place, shear, resistance);
        if (shear > resistance / 2) {
            findings.note(
                    "The shear in " + place + " exceeds half of V_pl,Rd; what it takes from N and M is not counted.");
        }
        return shear / resistance;
    }

    private double buckle(Member member, String place, Forces forces, boolean plastic, Findings findings) {
        Trace trace = findings.trace();
        Axis y = axis(member, forces, true, plastic, trace.section("In the plane"));
        Axis z = axis(member, forces, false, plastic, trace.section("Out of the plane"));
        findings.resistance(BUCKLING, place, forces.n(), min(y.resistance(), z.resistance()));
        if (!forces.bends()) {
            return max(y.n(), z.n());
        }
        double yz = plastic ? 0.6 : 1;
        double zy = plastic ? 0.6 : 0.8;
        double used = max(
                trace.step(ABOUT_Y, y.n() + y.m() + yz * z.m(), y.n(), y.m(), yz, z.m()),
                trace.step(ABOUT_Z, z.n() + zy * y.m() + z.m(), z.n(), zy, y.m(), z.m()));
        findings.resistance(INTERACTION, place, used, 1);
        return used;
    }

    private Axis axis(Member member, Forces forces, boolean inPlane, boolean plastic, Trace trace) {
        Member.Lengths lengths = member.lengths().orElseThrow();
        HollowSection tube = member.section();
        double length = inPlane ? lengths.inPlane() : lengths.outOfPlane();
        double inertia = inPlane ? tube.secondMoment() : tube.secondMomentZ();
        double area = member.area();
        double fy = member.fy();
        double lambda = Buckling.slenderness(area, inertia, length, fy, trace);
        double resistance = Buckling.resistance(lambda, member.imperfection(), area, fy, gammaM1, trace);
        double n = trace.step(RATIO, abs(forces.n()) / resistance, forces.n(), resistance);
        double moment = inPlane ? forces.inPlane() : forces.outOfPlane();
        if (moment == 0) {
            return new Axis(resistance, n, 0);
        }
        double cm = lengths.cm();
        double k = plastic
                ? trace.step(PLASTIC_K, cm * max(0, 1 + min(lambda - 0.2, 0.8) * n), cm, lambda, n)
                : trace.step(ELASTIC_K, cm * (1 + 0.6 * min(lambda, 1) * n), cm, lambda, n);
        double modulus = inPlane
                ? plastic ? tube.plasticModulus() : tube.elasticModulus()
                : plastic ? tube.plasticModulusZ() : tube.elasticModulusZ();
        return new Axis(
                resistance,
                n,
                trace.step(BENDING, k * abs(moment) * gammaM1 / (modulus * fy), k, moment, gammaM1, modulus, fy));
    }
}
