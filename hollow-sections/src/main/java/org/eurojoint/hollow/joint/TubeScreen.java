package org.eurojoint.hollow.joint;

import java.util.List;
import org.eurojoint.common.Screen;
import org.eurojoint.hollow.input.HollowJointInput;
import org.eurojoint.hollow.member.Forces;
import org.eurojoint.hollow.member.Member;
import org.eurojoint.hollow.member.MemberCheck;
import org.eurojoint.spi.AssemblyRequest;
import org.eurojoint.trace.Trace;

/**
 * What a tube must meet whatever the others are: its own range of validity, and its check as a member, to which an
 * eccentricity can only add. A brace must also suit its chord.
 */
record TubeScreen(List<Loading> loads, LatticeRules rules) implements Screen<HollowJointInput> {
    private static final String CHORD = "chord";

    @Override
    public void check(HollowJointInput input, List<String> settled, AssemblyRequest request) {
        TubeRange range =
                new TubeRange(rules.scope(), input.chord().tube().tube().isCircular(), request.findings());

        boolean alone = settled.size() == 1;
        if (alone && settled.contains(CHORD)) {
            Member chord = chord(input, request);
            range.checkChord(chord, false);
            for (Loading load : loads) {
                checkLoaded(chord, load.left(), range);
                checkLoaded(chord, load.right(), range);
            }
        }
        for (int i = 0; i < input.braces().size(); i++) {
            if (settled.contains("braces[" + i + "]")) {
                Member brace = HollowJointAssembly.member(
                        "brace", input.braces().get(i).tube(), Member.BRACE_BUCKLING, request);
                if (alone) {
                    range.checkBrace(brace);
                    for (Loading load : loads) {
                        checkLoaded(
                                brace, i < load.braces().size() ? load.braces().get(i) : Forces.NONE, range);
                    }
                } else if (settled.contains(CHORD)) {
                    range.checkOnChord(brace, chord(input, request), false);
                }
            }
        }
    }

    private static Member chord(HollowJointInput input, AssemblyRequest request) {
        return HollowJointAssembly.member(CHORD, input.chord().tube(), Member.CHORD_BUCKLING, request);
    }

    private void checkLoaded(Member tube, Forces forces, TubeRange range) {
        if (tube.isCompressed(forces)) {
            range.checkClass(tube, 2);
        }
        new MemberCheck(tube, rules.parameters(), Trace.off()).check(tube.name(), forces, range.findings());
    }
}
