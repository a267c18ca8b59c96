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
import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Trace;
import org.eurojoint.trace.Unit;

/** Checks one load case: the joint, then its members. */
record CaseCheck(WeldedNode node, MemberCheck chord, List<MemberCheck> braces)
        implements Assembly.LoadCheck<HollowLoad> {
    /** Of the greatest force at the joint. */
    private static final double NOTICEABLE_IMBALANCE = 0.02;

    static CaseCheck of(WeldedNode node, Trace shared) {
        Parameters parameters = node.unloaded().basis().rules().parameters();
        List<MemberCheck> braces = new ArrayList<>(node.layout().braces().size());
        for (Brace brace : node.layout().braces()) {
            braces.add(new MemberCheck(brace.tube(), parameters, shared));
        }
        return new CaseCheck(node, new MemberCheck(node.layout().chord(), parameters, shared), braces);
    }

    @Override
    public void check(HollowLoad load, Findings findings) {
        Loading given = Loading.of(load);
        noteImbalance(given, findings);
        node.checkForces(given, findings);
        Layout layout = node.layout();
        double onEachSide = node.nodingMoment(given);

        double chordUse = max(
                checkMember(chord, "chord, left", withNoding(given.left(), onEachSide), findings),
                checkMember(chord, "chord, right", withNoding(given.right(), onEachSide), findings));
        putUse(layout.chord(), 0, max(chordUse, checkChordShear(given, findings)), findings);
        for (Brace brace : layout.braces()) {
            putUse(
                    brace.tube(),
                    brace.index() + 1,
                    checkMember(braces.get(brace.index()), brace.name(), given.in(brace), findings),
                    findings);
        }
    }

    /** The file gives no shear, but one side takes at least half of what the braces leave unbalanced. */
    private double checkChordShear(Loading loading, Findings findings) {
        double unbalanced = 0;
        for (Brace brace : node.layout().braces()) {
            unbalanced += (brace.opposite() ? -1 : 1) * loading.across(brace);
        }
        return chord.checkShear("the chord", abs(unbalanced) / (node.chordEnds() ? 1 : 2), findings);
    }

    private static Forces withNoding(Forces chord, double moment) {
        return chord.withInPlane(abs(chord.inPlane()) + abs(moment));
    }

    private static double checkMember(MemberCheck member, String place, Forces forces, Findings findings) {
        return member.check(place, forces, findings.section("Member: ", place));
    }

    private static void putUse(Member member, int number, double used, Findings findings) {
        if (member.lengths().isPresent()) {
            findings.put(HollowJoint.memberUtilisation(number).of(used));
        }
    }

    private void noteImbalance(Loading loading, Findings findings) {
        Layout layout = node.layout();
        double left = loading.left().n();
        double right = loading.right().n();
        double imbalance = abs(right - left + loading.along(layout.braces()));
        double greatest = max(abs(left), abs(right));
        for (Brace brace : layout.braces()) {
            greatest = max(greatest, abs(loading.force(brace)));
        }
        if (imbalance > NOTICEABLE_IMBALANCE * greatest) {
            findings.note("The forces along the chord are out of balance by " + Numbers.withUnit(imbalance, Unit.FORCE)
                    + "; they are taken as given.");
        }
    }
}
