package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.rules.Action;
import org.eurojoint.trace.Trace;

/** A joint under one load case: what every failure mode starts from. */
record LoadedJoint(UnloadedJoint unloaded, Loading loading) {
    Layout layout() {
        return unloaded.layout();
    }

    Basis basis() {
        return unloaded.basis();
    }

    Member chord() {
        return layout().chord();
    }

    /** The widest stretch of face between braces at work. The post of a KT joint counts from 20 % of the largest force. */
    double freeGap() {
        boolean idlePost = layout().near().size() == 3
                && abs(loading.across(layout().near().get(1)))
                        <= 0.2 * max(abs(loading.across(layout().first())), abs(loading.across(layout().last())));
        return idlePost ? max(layout().widestGap(), Layout.outerGap(layout().pairs())) : layout().widestGap();
    }

    /** The size of the chord's force between the braces. It is taken from either side, since the two need not agree. */
    double forceInGap() {
        return max(
                abs(loading.left().n() - loading.along(layout().first())),
                abs(loading.right().n() + loading.along(layout().last())));
    }

    /** k_p, k_n or Q_f on this brace's face. */
    double stressFactor(Brace brace, Action action, double beta, Trace trace) {
        Loading onFace = brace.opposite()
                ? loading.withChordMoments(
                        -loading.left().inPlane(), -loading.right().inPlane())
                : loading;
        return basis().rules()
                .chordStress()
                .factor(chord(), onFace.left(), onFace.right(), action, beta, basis().gammaM5(), trace);
    }

    /** Whether the edition caps this brace's yield strength. One without force counts as the worse of stretched and compressed. */
    boolean isCapped(Brace brace) {
        return basis().rules().fracture().caps()
                && (loading.force(brace) >= 0 || loading.in(brace).bends());
    }
}
