package org.eurojoint.hollow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.faultKeys;

import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.testkit.KeyBlock;
import org.junit.jupiter.api.Test;

/** Each impossible joint or load case is reported at its key. */
class HollowFaultsTest {
    private static HollowJoint braced(double... angles) {
        HollowJoint joint = HollowJoint.builder().chord(tube("CHS 200x8"));
        for (double angle : angles) {
            joint.brace(tube("CHS 80x4").angle(angle));
        }
        return joint;
    }

    private static Tube opposite() {
        return tube("CHS 80x4").angle(90).opposite();
    }

    @Test
    void oneBraceAtMostStandsOpposite() {
        assertThat(faultKeys(braced(45, 90, 45).brace(opposite()).gap(20))).isEmpty();
        assertThat(faultKeys(braced(90).brace(opposite()).brace(opposite()))).containsExactly("braces");
        assertThat(faultKeys(braced().brace(opposite()))).containsExactly("braces");
    }

    @Test
    void aSingleBraceHasNoEccentricity() {
        assertThat(faultKeys(braced(45).eccentricity(0))).isEmpty();
        assertThat(faultKeys(braced(45).eccentricity(5))).containsExactly("eccentricity");
    }

    @Test
    void parallelBracesNeverMeet() {
        assertThat(faultKeys(braced(45, 60, 60).gap(20))).containsExactly("braces[2].angle");
        assertThat(faultKeys(braced(45, 60, 59).gap(20))).isEmpty();
    }

    @Test
    void aMomentNeedsItsBrace() {
        LatticeLoad load = load(0, 0, 10).braceMoments(2, Moment.kNm(1), Moment.kNm(-1));
        assertThat(faultKeys(braced(90).load(load))).containsExactlyInAnyOrder("loads[0].Mip2", "loads[0].Mop2");
        assertThat(faultKeys(braced(90).load(load(0, 0, 10, 0)))).isEmpty();
    }

    @Test
    void aForceNeedsItsBrace() {
        LatticeLoad four = load(0, 0, 10, 10, 10, 10);

        assertThat(faultKeys(braced(45, 45).gap(20).load(four))).containsExactly("loads[0].N3", "loads[0].N4");
        assertThat(faultKeys(braced(45, 90, 45).gap(20).load(four))).containsExactly("loads[0].N4");
        assertThat(faultKeys(braced(45, 90, 45).brace(opposite()).gap(20).load(four)))
                .isEmpty();
    }

    @Test
    void aBucklingLengthOutOfThePlaneNeedsAnother() {
        KeyBlock chord =
                new KeyBlock().key("section", "CHS 200x8").key("steel", "S355").key("buckling_length_out", 3000);
        assertThat(faultKeys(braced(90).with("chord", chord))).containsExactly("chord.buckling_length_out");
        assertThat(faultKeys(braced(90).with("chord", chord.key("length", 3000))))
                .isEmpty();
    }

    @Test
    void braceZeroIsNotTheChord() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LatticeLoad.unnamed().brace(0, Force.kN(10)));
    }
}
