package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/**
 * Who takes the moment from eccentricity, EN 1993-1-8 5.1.5. Within the limits it is the chord; beyond them every member.
 *
 * @param stiffness I/L of each member, or in proportion to it
 */
public record Noding(Layout layout, boolean draft, Stiffnesses stiffness) {
    private static final Formula MOMENT = Formula.of("M_e = e * H_Ed", Unit.MOMENT, Clause.joints("5.1.5(6)"));
    private static final Formula SHARE = Formula.of("M = M_e * k / Σk", Unit.MOMENT, Clause.joints("5.1.5(6), (7)"));

    /** A chord that {@code ends} has one side only, which both {@code left} and {@code right} stand for. */
    public record Stiffnesses(double left, double right, boolean ends, List<Double> braces) {}

    /** The size of what one side of the chord takes as a member. */
    public double onChord(Loading loading, boolean left) {
        boolean stretched = (left ? loading.left() : loading.right()).n() > 0;
        return stretched && !draft && layout.nodesWithinLimits()
                ? 0
                : abs(share(loading, left ? stiffness.left() : stiffness.right(), Trace.off()));
    }

    public double onBrace(Loading loading, Brace brace) {
        return onBrace(loading, brace, Trace.off());
    }

    /** The forces that the joint itself is checked with. */
    Loading atJoint(Loading given, Findings findings) {
        if (layout.pairs().isEmpty()) {
            return given;
        }
        Trace trace = findings.trace();
        findings.put(HollowJoint.ECCENTRICITY_MOMENT.of(abs(moment(given, trace))));
        if (!draft && layout.nodesWithinLimits()) {
            return given;
        }
        Trace shares = trace.section("Shares of M_e");
        Loading chord = given.withChordMoments(
                given.left().inPlane() - share(given, stiffness.left(), shares.section("Chord, left")),
                given.right().inPlane() + share(given, stiffness.right(), shares.section("Chord, right")));
        if (layout.nodesWithinLimits()) {
            return chord;
        }
        List<Forces> braces = new ArrayList<>();
        for (Brace brace : layout.braces()) {
            Forces own = given.in(brace);
            braces.add(own.withInPlane(abs(own.inPlane()) + onBrace(given, brace, shares.section(brace.name()))));
        }
        return new Loading(chord.left(), chord.right(), braces, given.bearing());
    }

    private double onBrace(Loading loading, Brace brace, Trace trace) {
        return layout.nodesWithinLimits()
                ? 0
                : abs(share(loading, stiffness.braces().get(brace.index()), trace));
    }

    private double moment(Loading loading, Trace trace) {
        double along = loading.along(layout.near());
        return trace.step(MOMENT, layout.eccentricity() * along, layout.eccentricity(), along);
    }

    private double share(Loading loading, double own, Trace trace) {
        double all = stiffness.left() + (stiffness.ends() ? 0 : stiffness.right());
        for (int i = 0; i < stiffness.braces().size() && !layout.nodesWithinLimits(); i++) {
            all += stiffness.braces().get(i);
        }
        double moment = moment(loading, Trace.off());
        return trace.step(SHARE, moment * own / all, moment, own, all);
    }
}
