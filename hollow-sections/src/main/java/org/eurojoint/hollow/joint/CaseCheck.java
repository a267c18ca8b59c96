package org.eurojoint.hollow.joint;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import org.eurojoint.hollow.HollowJoint;
import org.eurojoint.hollow.input.HollowLoad;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.spi.Assembly;
import org.eurojoint.spi.Findings;
import org.eurojoint.text.Numbers;
import org.eurojoint.trace.Unit;

/** Checks one load case: the joint, then its members. */
record CaseCheck(WeldedNode node, MemberCheck members) implements Assembly.LoadCheck<HollowLoad> {
    /** Of the greatest force at the joint. */
    private static final double NOTICEABLE_IMBALANCE = 0.02;

    @Override
    public void check(HollowLoad load, Findings findings) {
        Loading given = Loading.of(load);
        noteImbalance(given, findings);
        node.checkForces(given, findings);
        Layout layout = node.layout();
        double onEachSide = node.nodingMoment(given);

        double chordUse = max(
                checkMember(members, layout.chord(), "chord, left", withNoding(given.left(), onEachSide), findings),
                checkMember(members, layout.chord(), "chord, right", withNoding(given.right(), onEachSide), findings));
        putUse(layout.chord(), 0, max(chordUse, checkChordShear(given, findings)), findings);
        for (Brace brace : layout.braces()) {
            putUse(
                    brace.tube(),
                    brace.index() + 1,
                    checkMember(members, brace.tube(), brace.name(), given.in(brace), findings),
                    findings);
        }
    }

    /** The file gives no shear, but one side takes at least half of what the braces leave unbalanced. */
    private double checkChordShear(Loading loading, Findings findings) {
        double unbalanced = 0;
        for (Brace brace : node.layout().braces()) {
            unbalanced += (brace.opposite() ? -1 : 1) * loading.across(brace);
        }
        Member chord = node.layout().chord();
        Findings own = findings.section("Member: chord").apart();
        double used = members.checkShear(chord, "the chord", abs(unbalanced) / (node.chordEnds() ? 1 : 2), own);
        if (chord.lengths().isPresent() || used > 1) {
            findings.include(own);
        }
        return used;
    }

    private static Forces withNoding(Forces chord, double moment) {
        return chord.withInPlane(abs(chord.inPlane()) + abs(moment));
    }

    /** A member without a length is not asked about, but a joint must not pass on a section that yields. */
    static double checkMember(MemberCheck members, Member member, String place, Forces forces, Findings findings) {
        Findings own = findings.section("Member: ", place).apart();
        double used = members.check(member, place, forces, own);
        if (member.lengths().isPresent() || used > 1) {
            findings.include(own);
        }
        return used;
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
