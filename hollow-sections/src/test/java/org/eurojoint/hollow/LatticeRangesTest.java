package org.eurojoint.hollow;

import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.assertAt;
import static org.eurojoint.hollow.Lattice.draft;
import static org.eurojoint.hollow.Lattice.kay;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.named;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertAssumed;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.assertNoted;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.sound;
import static org.eurojoint.hollow.Traced.titles;

import org.eurojoint.result.Assumption;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Parameter;
import org.eurojoint.spi.Edition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The value and the limit of each range of 7.1 and Tables 7.1 and 7.8, and of the welds. */
class LatticeRangesTest {
    private static final double EPSILON = sqrt(235 / 355.0);

    @Test
    void aBoxIsMeasuredOnItsLongerSide() {
        JointResult result = sound(tee("RHS 150x200x6.25", "RHS 120x80x5", 60));
        assertCheck(result, "chord", "Greatest b/t and h/t", 200 / 6.25, 35);
        assertCheck(result, "chord", "Longer side over the shorter", 200 / 150.0, 2);
        assertCheck(result, "chord", "Least wall thickness", 6.25, 2.5);
        assertCheck(result, "brace 1", "Greatest b/t and h/t", 120 / 5.0, 35);
        assertCheck(result, "brace 1", "Longer side over the shorter", 120 / 80.0, 2);
        assertCheck(result, "brace 1", "Least width over the chord's", 80 / 200.0, 0.25);
        assertCheck(result, "brace 1", "Greatest width over the chord's", 80 / 200.0, 1);
        assertExact(result.get(HollowJoint.BETA), 80 / 200.0);
        assertThat(result.get(HollowJoint.SHAPE)).isEqualTo("Y");
    }

    @Test
    void theDraftAsksEveryBraceButAnOverlappingOneForTheWidthOfAGapJoint() {
        String title = "Least width over the chord's";
        assertAt(sound(draft(tee("SHS 200x8", "SHS 100x5", 90))), "brace 1", title, 0.1 + 0.01 * 25);
        assertAt(sound(draft(kay("SHS 200x8", "SHS 100x5", "SHS 100x5", -50))), "brace 1", title, 0.25);
    }

    @ParameterizedTest
    @CsvSource({
        "EN_2005, CHS 200x8, CHS 100x5, Table 7.1, 7.1.1(5)",
        "EN_2005, SHS 200x8, SHS 100x5, Table 7.8, 7.1.1(5)",
        "DRAFT_2021, CHS 200x8, CHS 100x5, Design Guide 1, 9.1.1(5)",
        "DRAFT_2021, SHS 200x8, SHS 100x5, Design Guide 3, 9.1.1(5)"
    })
    void aRangeCitesItsSource(Edition edition, String chord, String brace, String table, String wall) {
        JointResult result = sound(tee(chord, brace, 90).edition(edition));
        assertThat(named(result, "Least width").criterion().clause().toString()).contains(table);
        assertThat(named(result, "Least wall").criterion().clause().toString()).contains(wall);
    }

    @ParameterizedTest
    @CsvSource({"EN_2005, 50, 2, 38", "EN_2005, -50, 1, 33", "DRAFT_2021, -50, 2, 38"})
    void anOverlappingBoxIsOfClassOneIn2005(Edition edition, double gap, int required, double limit) {
        CaseResult result =
                loaded(kay("SHS 200x8", "SHS 100x5", "SHS 100x5", gap).edition(edition), load(0, 0, -10, 10));
        assertCheck(result, "brace 1", "Class " + required + " in compression: c/t", 100 / 5.0 - 3, limit * EPSILON);
    }

    @Test
    void aRoundBraceOnABoxIsOfClassOne() {
        CaseResult result = loaded(tee("SHS 200x8", "CHS 100x5", 90), load(0, 0, -10));
        assertCheck(result, "brace 1", "Class 1 in compression: d/t", 20, 50 * 235 / 355.0);
    }

    @ParameterizedTest
    @CsvSource({"-10, 10, true", "10, -10, true", "10, 10, false"})
    void aChordCompressedOnEitherSideIsOfClassTwo(double left, double right, boolean limited) {
        CaseResult result = loaded(tee("SHS 200x8", "SHS 100x5", 90), load(left, right, 10));
        assertThat(titles(result).contains("Class 2 in compression: c/t")).isEqualTo(limited);
    }

    @ParameterizedTest
    @CsvSource({"29, true", "30, false"})
    void aFlatBraceCountsAsThirtyDegrees(double angle, boolean noted) {
        JointResult result = sound(tee("CHS 200x8", "CHS 100x5", angle));
        assertNoted(result, "under 30°", noted);
        assertExact(
                result.get(HollowJoint.resistance(1)).kN(), pow(12.5, 0.2) * 0.355 * 64 * (2.8 + 14.2 * 0.25) / 0.5);
    }

    @Test
    void anObtuseAngleLeansTheOtherWay() {
        JointResult result = sound(tee("CHS 200x8", "CHS 100x5", 100)
                .brace(tube("CHS 80x5").angle(40))
                .gap(20));
        double spread = 1 / tan(toRadians(40)) - 1 / tan(toRadians(80));
        assertCheck(result, "brace 1", "Angle to the chord", 80, 30);
        assertCheck(result, "brace 1 and brace 2", "Angle between braces", 80 - 40, 30);
        assertExact(
                result.get(HollowJoint.ECCENTRICITY),
                (50 / sin(toRadians(80)) + 20 + 40 / sin(toRadians(40))) / spread - 100);
    }

    @Test
    void anOverlappingBraceIsTheWeakerOne() {
        JointResult result = sound(draft(kay("CHS 200x8", "CHS 80x4", "CHS 100x5", -50)));
        assertCheck(result, "brace 1", "t f_y of the overlapping brace", 4 * 355, 5 * 355);
        assertCheck(result, "brace 1", "Width over the overlapped brace's", 0.8, 0.75);
        assertThat(titles(sound(kay("CHS 200x8", "CHS 80x4", "CHS 100x5", -50))))
                .doesNotContain("Width over the overlapped brace's");
    }

    @Test
    void aCapCountsOnlyShortOfTheOpenDistance() {
        HollowJoint far = tee("SHS 200x8", "SHS 120x5", 90)
                .chord(tube("SHS 200x8").end(500).cap(5));
        assertCheck(sound(far), "", "Free end of the chord", 500, 2.5 * 200);
        HollowJoint near = tee("SHS 200x8", "SHS 120x5", 90)
                .chord(tube("SHS 200x8").end(499).cap(5));
        assertCheck(sound(near), "with its cap", "Free end of the chord", 499, 0.5 * 200 * (1 - 0.6));
    }

    /** 4.5.3.2 takes the weaker part, here by β_w / f_u: 0.85/430 for S275 and 0.9/510 for S355. */
    @ParameterizedTest
    @CsvSource({"S355, S275, 275", "S275, S355, 355"})
    void theWeakerSteelSizesTheWeld(String chord, String brace, double fy) {
        JointResult result = sound(HollowJoint.builder()
                .factor(Parameter.GAMMA_M0, 1.1)
                .chord(tube("SHS 200x8", chord))
                .brace(tube("SHS 100x5", brace).angle(90).weld(7)));
        assertCheck(result, "brace 1", "Throat of a full-strength weld", 7, sqrt(2) * 5 * fy / 1.1 * 0.85 * 1.25 / 430);
        assertCheck(result, "brace 1", "Least throat", 7, 3);
        assertNoted(result, "without 'weld'", false);
    }

    @Test
    void whatIsLeftOutIsAssumed() {
        JointResult result = sound(tee("SHS 200x8", "SHS 130x5", 90).load(load(0, -100, -50)));
        assertThat(result.assumptions())
                .extracting(Assumption::key)
                .containsExactlyInAnyOrder(
                        "braces[0].weld", "braces[0].length", "chord.length", "chord.runs_on", "imbalance_checked");
    }

    @ParameterizedTest
    @CsvSource({"120, false", "121, true"})
    void defaultBucklingLengthsAreAssumed(int width, boolean wide) {
        JointResult result = sound(HollowJoint.builder()
                .chord(tube("SHS 200x8").length(3000))
                .brace(tube("SHS " + width + "x5").angle(90).length(2000))
                .load(load(-100, -100, -50)));
        assertCheck(result, "brace 1", "Length over depth, for pinned ends", 2000.0 / width, 6);
        assertAssumed(result, "chord.buckling_length_out", true);
        assertAssumed(result, "braces[0].buckling_length", wide);
    }
}
