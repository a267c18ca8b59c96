package org.eurojoint.hollow.joint;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.result.Criterion;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * A brace's fillet weld below full strength, EN 1993-1-8 7.3.1(6). Only the lengths that the chord holds stiffly count.
 *
 * @param strength per length
 * @param inPlane the section modulus of those lengths as lines, and {@code outOfPlane} likewise
 */
record PartialWeld(Layout layout, Brace brace, double strength, double length, double inPlane, double outOfPlane) {
    private static final Clause CLAUSE = Clause.joints("7.3.1(6)");
    private static final Formula LENGTH = Formula.of(
            "l_eff = 2 * k_c * ((h_i - 1.2 * t_i) / sin(θ) + min(b_eff, (b_i - 1.2 * t_i) / 2))", Unit.LENGTH, CLAUSE);
    private static final Formula ROUND =
            Formula.of("l_eff = π * d_i * min(1, 4 / sqrt(2 * d_i / t_0))", Unit.LENGTH, CLAUSE);
    private static final Formula OVERLAPPED =
            Formula.of("l_eff = 2 * k_c * h_i * min(1, 2 * λ_ov)", Unit.LENGTH, CLAUSE);
    private static final Formula FLOW =
            Formula.of("F_w,Ed = N_Ed / l_eff + M_ip,Ed / W_ip + M_op,Ed / W_op", Unit.LINE_LOAD, CLAUSE);
    private static final Criterion WELD = new Criterion("Weld below full strength", Unit.LINE_LOAD, CLAUSE);

    static PartialWeld of(UnloadedJoint joint, Brace brace, double strength, Trace trace) {
        Member tube = brace.tube();
        double roundness = RectangularWalls.roundness(brace);
        double h = tube.h();
        double width = 0;
        double length;
        if (joint.layout().overlaps(brace)) {
            double overlap = joint.layout().pairs().stream()
                    .filter(pair -> pair.overlaps() && pair.holds(brace))
                    .mapToDouble(Layout.Pair::overlap)
                    .min()
                    .orElseThrow();
            length = trace.step(OVERLAPPED, 2 * roundness * h * min(1, 2 * overlap), roundness, h, overlap);
        } else if (joint.chord().isCircular()) {
            double wall = joint.chord().t();
            length = trace.step(ROUND, PI * h * min(1, 4 / sqrt(2 * h / wall)), h, wall);
        } else {
            double held = joint.effectiveWidth(tube, joint.chord(), trace);
            width = min(held, (tube.b() - 1.2 * tube.t()) / 2);
            length = trace.step(
                    LENGTH,
                    2 * roundness * ((h - 1.2 * tube.t()) / brace.sine() + width),
                    roundness,
                    h,
                    tube.t(),
                    brace.designAngle(),
                    held,
                    tube.b());
        }
        double ring = min(length, PI * h) * h / 4;
        return tube.isCircular()
                ? new PartialWeld(joint.layout(), brace, strength, length, ring, ring)
                : new PartialWeld(joint.layout(), brace, strength, length, width * h + h * h / 3, h * tube.b());
    }

    void check(Loading loading, Findings findings) {
        Forces forces = loading.in(brace);
        double force = abs(forces.n());
        for (Layout.Pair pair : layout.pairs()) {
            if (pair.overlaps() && pair.lower().index() == brace.index()) {
                // The brace beneath hands on what both pull along the chord.
                force = max(
                        force,
                        max(
                                abs(loading.along(pair.upper()) + loading.along(brace)),
                                abs(loading.along(layout.near()))));
            }
        }
        double my = abs(forces.inPlane());
        double mz = abs(forces.outOfPlane());
        double flow = findings.trace()
                .section("Weld of ", brace.name())
                .step(
                        FLOW,
                        force / length + my / inPlane + mz / outOfPlane,
                        force,
                        length,
                        my,
                        inPlane,
                        mz,
                        outOfPlane);
        findings.resistance(WELD, brace.name(), flow, strength);
    }
}
