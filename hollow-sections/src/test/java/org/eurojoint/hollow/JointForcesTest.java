package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.kay;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.at;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.sound;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a load case's forces reach the checks. */
class JointForcesTest {
    private static HollowJoint crossed() {
        return HollowJoint.builder()
                .chord(tube("CHS 200x8").length(3000))
                .brace(tube("CHS 80x4").angle(90).length(2000))
                .brace(tube("CHS 80x4").angle(30).opposite());
    }

    /** Each side takes half of 100 − 60 sin 30°; V_pl,Rd = 2 A / π × f_y / √3. */
    @Test
    void anOppositeBraceRelievesTheChordsShear() {
        CaseResult result = loaded(crossed(), load(0, 0, 100, 60));

        assertCheck(result, "the chord", "Section under V", 35, 2 * 192 * 8 * 0.355 / sqrt(3));
    }

    @Test
    void aStretchedBraceIsUsedByItsSection() {
        assertExact(
                loaded(crossed(), load(0, 0, 100, 60)).get(HollowJoint.memberUtilisation(1)),
                100 / (PI * 76 * 4 * 0.355));
    }

    @Test
    void aMomentCountsWithoutAForce() {
        CaseResult result = loaded(crossed(), load(0, 0).braceMoments(1, Moment.kNm(2), Moment.kNm(3)));

        assertExact(
                at(result, "brace 1, moment in the plane", "Chord face").value().orElseThrow(), 2);
        assertExact(
                at(result, "brace 1, moment out of the plane", "Chord face")
                        .value()
                        .orElseThrow(),
                3);
    }

    @ParameterizedTest
    @CsvSource({"20, K gap", "-40, K overlap"})
    void theGapNamesTheShape(double gap, String shape) {
        assertThat(sound(kay("CHS 200x8", "CHS 80x4", "CHS 80x4", gap)).get(HollowJoint.SHAPE))
                .isEqualTo(shape);
    }
}
