package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.spi.Findings;
import org.eurojoint.trace.Clause;
import org.eurojoint.trace.Formula;
import org.eurojoint.trace.Unit;

/** A lattice joint without its members, on its own or in a truss. */
public final class WeldedNode {
    private static final Formula NODING = Formula.of("M_e = e * H_Ed", Unit.MOMENT, Clause.joints("5.1.5(6)"));

    private final UnloadedJoint unloaded;
    private final Layout layout;
    private final boolean chordEnds;

    private WeldedNode(UnloadedJoint unloaded, boolean chordEnds) {
        this.unloaded = unloaded;
        layout = unloaded.layout();
        this.chordEnds = chordEnds;
    }

    /** Checks the ranges of validity on the way. */
    public static WeldedNode of(
            Layout layout, boolean hiddenToeWelded, boolean chordEnds, LatticeRules rules, Findings findings) {
        new Validity(layout, rules.scope(), findings).checkGeometry();
        double highestYield = layout.chord().fy();
        for (Brace brace : layout.braces()) {
            highestYield = max(highestYield, brace.tube().fy());
        }
        Basis basis = Basis.of(rules, highestYield, findings.trace());
        return new WeldedNode(
                new UnloadedJoint(layout, basis, hiddenToeWelded, new SharedWork(findings.trace())), chordEnds);
    }

    public Layout layout() {
        return layout;
    }

    UnloadedJoint unloaded() {
        return unloaded;
    }

    /** Whether the chord has only one side here. */
    boolean chordEnds() {
        return chordEnds;
    }

    /** What each side of the chord takes of the moment from eccentricity. */
    public double nodingMoment(Loading loading) {
        return layout.eccentricity() * loading.along(layout.near()) / (chordEnds ? 1 : 2);
    }

    public void checkForces(Loading given, Findings findings) {
        if (!layout.pairs().isEmpty()) {
            double along = given.along(layout.near());
            findings.put(HollowJoint.ECCENTRICITY_MOMENT.of(
                    abs(findings.trace().step(NODING, layout.eccentricity() * along, layout.eccentricity(), along))));
        }
        double onEachSide = nodingMoment(given);
        Loading loading = layout.nodesWithinLimits()
                ? given
                : given.withChordMoments(
                        given.left().inPlane() - onEachSide, given.right().inPlane() + onEachSide);
        new Validity(layout, unloaded.basis().rules().scope(), findings).checkClasses(given);
        BraceCheck joint = new BraceCheck(new LoadedJoint(unloaded, loading));
        for (Brace brace : layout.braces()) {
            Findings here = findings.section("Joint at ", brace.name());
            double resistance = joint.checkForce(brace, here);
            findings.put(HollowJoint.resistance(brace.index() + 1).of(resistance));
            joint.checkMoments(brace, resistance, here);
        }
        joint.checkChord(findings);
    }
}
