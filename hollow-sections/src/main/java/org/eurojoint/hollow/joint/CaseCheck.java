package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.input.HollowLoad;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.Findings;
import org.eurojoint.spi.Parameters;
import org.eurojoint.trace.Trace;

/** Checks one load case: the joint, then its members. */
record CaseCheck(WeldedNode node, MemberCheck chord, List<MemberCheck> braces, JointAssumptions assumptions)
        implements Assembly.LoadCheck<HollowLoad> {
    static CaseCheck of(WeldedNode node, JointAssumptions assumptions, Trace shared) {
        Parameters parameters = node.unloaded().basis().rules().parameters();
        List<MemberCheck> braces = new ArrayList<>(node.layout().braces().size());
        for (Brace brace : node.layout().braces()) {
            braces.add(new MemberCheck(brace.tube(), parameters, shared));
        }
        return new CaseCheck(node, new MemberCheck(node.layout().chord(), parameters, shared), braces, assumptions);
    }

    @Override
    public void check(HollowLoad load, Findings findings) {
        Loading given = Loading.of(load);
        assumptions.declare(given, findings);
        node.checkForces(given, findings);
        Layout layout = node.layout();
        ChordShare share = ChordShare.of(layout, given, node.chordEnds());
        double left = checkChord(
                "chord, left", share.addedTo(given.left(), node.noding().onChord(given, true)), share, findings);
        double right = checkChord(
                "chord, right", share.addedTo(given.right(), node.noding().onChord(given, false)), share, findings);
        putUse(layout.chord(), 0, max(left, right), findings);
        for (Brace brace : layout.braces()) {
            Forces own = given.in(brace);
            Forces forces = own.withInPlane(abs(own.inPlane()) + node.noding().onBrace(given, brace));
            double used =
                    braces.get(brace.index()).check(brace.name(), forces, findings.section("Member: ", brace.name()));
            putUse(brace.tube(), brace.index() + 1, used, findings);
        }
    }

    private double checkChord(String place, Forces forces, ChordShare share, Findings findings) {
        Findings own = findings.section("Member: ", place);
        return max(
                chord.check(place, forces, own),
                chord.checkShear("the chord", forces, share.shear(), share.torque(), own));
    }

    private static void putUse(Member member, int number, double used, Findings findings) {
        if (member.lengths().isPresent()) {
            findings.put(HollowJoint.memberUtilisation(number).of(used));
        }
    }
}
