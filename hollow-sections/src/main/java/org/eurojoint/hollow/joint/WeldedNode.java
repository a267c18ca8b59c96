package org.eurojoint.hollow.joint;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.rules.LatticeScope;
import org.eurojoint.spi.Findings;

/** A lattice joint without its members, on its own or in a truss. */
public final class WeldedNode {
    private final UnloadedJoint unloaded;
    private final Layout layout;
    private final Noding noding;
    private final List<PartialWeld> partialWelds;

    /** {@code throats} has one entry for each brace, which is empty for a weld of full strength. */
    public record Welds(boolean hiddenToe, List<OptionalDouble> throats) {}

    private WeldedNode(UnloadedJoint unloaded, Noding noding, List<PartialWeld> partialWelds) {
        this.unloaded = unloaded;
        layout = unloaded.layout();
        this.noding = noding;
        this.partialWelds = partialWelds;
    }

    /** Checks the ranges of validity on the way. */
    public static WeldedNode of(
            Layout layout, Welds welds, Noding.Stiffnesses stiffness, LatticeRules rules, Findings findings) {
        new Validity(layout, rules.scope(), findings).checkGeometry();
        double highestYield = layout.chord().fy();
        for (Brace brace : layout.braces()) {
            highestYield = max(highestYield, brace.tube().fy());
        }
        Basis basis = Basis.of(rules, highestYield, findings.trace());
        UnloadedJoint unloaded = new UnloadedJoint(layout, basis, welds.hiddenToe(), new SharedWork(findings.trace()));
        List<PartialWeld> partial = new ArrayList<>();
        for (Brace brace : layout.braces()) {
            welds.throats()
                    .get(brace.index())
                    .ifPresent(throat -> rules.welds()
                            .check(unloaded, brace, throat, findings)
                            .ifPresent(partial::add));
        }
        return new WeldedNode(unloaded, new Noding(layout, rules.scope() == LatticeScope.DRAFT, stiffness), partial);
    }

    public Layout layout() {
        return layout;
    }

    public Noding noding() {
        return noding;
    }

    UnloadedJoint unloaded() {
        return unloaded;
    }

    /** Whether the chord has only one side here. */
    boolean chordEnds() {
        return noding.stiffness().ends();
    }

    public void checkForces(Loading given, Findings findings) {
        Loading loading = noding.atJoint(given, findings);
        Validity validity = new Validity(layout, unloaded.basis().rules().scope(), findings);
        validity.checkClasses(given);
        if (!layout.nodesWithinLimits()) {
            validity.checkClasses(loading);
        }
        if (!unloaded.hiddenToeWelded() && layout.narrowestGap() < 0) {
            validity.checkUnweldedToe(given);
        }
        BraceCheck joint = new BraceCheck(new LoadedJoint(unloaded, loading));
        for (Brace brace : layout.braces()) {
            Findings here = findings.section("Joint at ", brace.name());
            double resistance = joint.checkForce(brace, here);
            findings.put(HollowJoint.resistance(brace.index() + 1).of(resistance));
            joint.checkMoments(brace, given.in(brace), resistance, here);
        }
        joint.checkChord(findings);
        for (int i = 0; i < partialWelds.size(); i++) {
            partialWelds.get(i).check(loading, findings);
        }
    }
}
