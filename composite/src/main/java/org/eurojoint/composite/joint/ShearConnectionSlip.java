package org.eurojoint.composite.joint;

import static java.lang.Math.max;
import static java.lang.Math.sqrt;

import jakarta.inject.Inject;
import org.eurojoint.composite.input.JointSlabInput;
import org.eurojoint.composite.stud.HeadedStud;
import org.eurojoint.composite.stud.StudRows;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Component;
import org.eurojoint.spi.ComponentInfo;
import org.eurojoint.spi.ComponentRequest;
import org.eurojoint.spi.Parameters;
import org.eurojoint.spi.Spring;
import org.eurojoint.spi.Zone;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;
import org.eurojoint.welded.Beam;

/** The studs between slab and beam: their slip softens the bars (EN 1994-1-1 A.3), and they must anchor them. */
public final class ShearConnectionSlip implements Component {
    private static final Clause CLAUSE = Clause.composite("A.3");
    private static final ComponentInfo INFO = SlabComponents.confined(
            ComponentInfo.of("shear-connection-slip", "Slip of the shear connection", CLAUSE, Zone.OWN_ROW)
                    .modifying(SlabComponents.REINFORCEMENT));
    private static final Formula XI = Formula.of("ξ = I_a / (d_s^2 * A_s)", Unit.NONE, Clause.composite("A.3 (A.8)"));
    private static final Formula NU = Formula.of(
            "ν = sqrt((1 + ξ) * N * k_sc * l * d_s^2 / (E_a * I_a))", Unit.NONE, Clause.composite("A.3 (A.7)"));
    private static final Formula SLIP = Formula.of(
            "k_slip = 1 / (1 + E_s * k_s,r * max(0, ν - (ν - 1) / (1 + ξ) * h_s / d_s) / (N * k_sc))",
            Unit.NONE,
            Clause.composite("A.3 (A.5), (A.6)"));
    private static final Criterion FULL =
            new Criterion("Studs anchor the slab's bars", Unit.FORCE, Clause.composite("6.2.1.3(2)"));

    @Inject
    Parameters parameters;

    @Override
    public ComponentInfo info() {
        return INFO;
    }

    @Override
    public Spring evaluate(ComponentRequest request) {
        JointSlabInput slab = request.part(JointSlabInput.class);
        ISection beam = request.part(Beam.class).section();
        Spring bars = request.target();
        Trace trace = request.trace();
        int count = slab.studs().count();
        double studs = count * new HeadedStud(slab.studs(), slab.topping()).resistance(parameters, request.findings());
        StudRows.spreadOver(slab.hoggingLength(), slab.studs(), slab.topping())
                .check(beam.b(), beam.tf(), request.findings());
        request.findings().atLeast(FULL, "", studs, bars.resistanceN());

        double inertia = beam.secondMoment();
        double ds = beam.h() / 2 + slab.barHeight();
        double area = slab.reinforcement().area();
        double ksc = slab.studStiffness();
        if (ksc == 1e5 && (slab.topping().deck().isPresent() || slab.studs().diameter() != 19)) {
            request.findings()
                    .note(
                            "k_sc = 100 kN/mm holds for 19 mm studs that no deck weakens; 'slab.stud_stiffness' sets another.");
        }
        double xi = trace.step(XI, inertia / (ds * ds * area), inertia, ds, area);
        double nu = trace.step(
                NU,
                sqrt((1 + xi) * count * ksc * slab.hoggingLength() * ds * ds / (Steel.E * inertia)),
                xi,
                count,
                ksc,
                slab.hoggingLength(),
                ds,
                Steel.E,
                inertia);
        double give = nu - (nu - 1) / (1 + xi) * bars.leverArm() / ds;
        if (give < 0) {
            request.findings().note("The shear connection is stiffer than (A.6) can describe, and is taken as rigid.");
        }
        double slip = trace.step(
                SLIP,
                1 / (1 + Steel.E * bars.stiffnessMm() * max(0, give) / (count * ksc)),
                Steel.E,
                bars.stiffnessMm(),
                nu,
                xi,
                bars.leverArm(),
                ds,
                count,
                ksc);
        Spring softened = bars.withStiffnessMm(slip * bars.stiffnessMm());
        return studs < bars.resistanceN() ? softened.withResistanceN(studs).withMode("studs") : softened;
    }
}
