package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.Action;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** A joint under one load case: what every failure mode starts from. */
record LoadedJoint(Layout layout, Basis basis, Loading loading) {
    private static final Formula WIDTH = Formula.of(
            "b_eff = b_i * min(1, c * t_0 / b_0 * f_y0 * t_0 / (f_yi * t_i))",
            Unit.LENGTH,
            Clause.joints("Table 7.10"));

    Member chord() {
        return layout.chord();
    }

    /** The widest stretch of face between braces at work. The post of a KT joint counts from 20 % of the largest force. */
    double freeGap() {
        boolean idlePost = layout.near().size() == 3
                && abs(loading.across(layout.near().get(1)))
                        <= 0.2 * max(abs(loading.across(layout.first())), abs(loading.across(layout.last())));
        return idlePost ? max(layout.widestGap(), Layout.outerGap(layout.pairs())) : layout.widestGap();
    }

    /** k_p, k_n or Q_f on this brace's face. */
    double stressFactor(Brace brace, Action action, double beta, Trace trace) {
        Loading onFace = brace.opposite()
                ? loading.withChordMoments(
                        -loading.left().inPlane(), -loading.right().inPlane())
                : loading;
        return basis.rules()
                .chordStress()
                .factor(chord(), onFace.left(), onFace.right(), action, beta, basis.gammaM5(), trace);
    }

    /** A brace without force counts as the worse of stretched and compressed. */
    double braceYield(Brace brace, Trace trace) {
        return loading.force(brace) < 0 && !loading.in(brace).bends()
                ? brace.tube().fy()
                : basis.rules().fracture().yieldStrength(brace.tube().strength(), trace);
    }

    double punchingYield(Trace trace) {
        return basis.rules().fracture().yieldStrength(chord().strength(), trace);
    }

    /** The part of a brace's cross wall that the wall of {@code support} holds. */
    double effectiveWidth(Member brace, Member support, Trace trace) {
        double c = chord().isCircular() ? 12 : 10;
        return trace.step(
                WIDTH,
                brace.b()
                        * min(1, c * support.t() / support.b() * support.fy() * support.t() / (brace.fy() * brace.t())),
                brace.b(),
                c,
                support.t(),
                support.b(),
                support.fy(),
                brace.fy(),
                brace.t());
    }

    Resistance force(Mode mode, Trace trace, Formula formula, double value, double... inputs) {
        return new Resistance(mode, formula.clause(), basis.force(trace.step(formula, value, inputs), trace));
    }

    Resistance moment(Mode mode, Trace trace, Formula formula, double value, double... inputs) {
        return new Resistance(mode, formula.clause(), basis.moment(trace.step(formula, value, inputs), trace));
    }
}
