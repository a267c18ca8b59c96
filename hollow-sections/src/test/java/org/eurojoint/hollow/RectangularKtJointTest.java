package org.eurojoint.hollow;

import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.tan;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.assertAt;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.resistance;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.assertNoted;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.section;
import static org.eurojoint.hollow.Traced.sound;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables 7.12 and 7.15 for three unequal braces on an RHS 240 × 200 × 8 in S355, with γ_M5 = 1.25. */
class RectangularKtJointTest {
    private static final String CHORD = "RHS 240x200x8";
    private static final double FY = 0.355 / 1.25;
    private static final double S40 = sin(toRadians(40));
    private static final double S50 = sin(toRadians(50));
    private static final double COT40 = 1 / tan(toRadians(40));
    private static final double COT50 = 1 / tan(toRadians(50));

    /** 1.5(6): the mean of all three widths and depths. */
    private static final double BETA = (110 + 120 + 80 + 100 + 130 + 140) / (6 * 200.0);

    /** The face's resistance across the chord. */
    private static final double FACE = 8.9 * BETA * sqrt(12.5) * FY * 8 * 8;

    private static HollowJoint braced() {
        return tee(CHORD, "RHS 110x120x6", 40)
                .brace(tube("RHS 80x100x5").angle(90))
                .brace(tube("RHS 130x140x7").angle(50))
                .factor(Parameter.GAMMA_M5, 1.25);
    }

    /** The first brace pushes with 100 kN across the chord, and the last balances it and the post. */
    private static CaseResult withPost(double push, double left, double right) {
        return loaded(braced().gap(45), load(left, right, -100 / S40, -push, (100 + push) / S50));
    }

    private static double shearArea(double gap) {
        return (2 * 240 + 200 / sqrt(1 + 4 * gap * gap / (3 * 8 * 8))) * 8;
    }

    @ParameterizedTest
    @CsvSource({"1, 100, 40, 110, 120, 6", "2, 50, 90, 80, 100, 5", "3, 150, 50, 130, 140, 7"})
    void eachBraceHasTheFourModesOfAGapJoint(int brace, double across, double angle, double h, double b, double t) {
        CaseResult result = withPost(50, 0, 0);
        String place = "brace " + brace + " as K";
        double s = sin(toRadians(angle));
        double force = across / s;
        assertCheck(result, place, "Chord face", force, FACE / s);
        assertCheck(result, place, "Chord shear", force, FY * shearArea(45) / sqrt(3) / s);
        assertCheck(result, place, "Brace failure", force, FY * t * (2 * h - 4 * t + b + 0.4 * 8 / t * b));
        assertCheck(result, place, "Punching shear", force, FY * 8 / sqrt(3) / s * (2 * h / s + b + 0.4 * b));
    }

    @Test
    void thePostSharesTheFaceWithTheBraceThatPushesToo() {
        CaseResult result = withPost(50, 0, 0);
        // Table 7.15: N_1 sin θ_1 + N_2 sin θ_2 ≤ N_1,Rd sin θ_1.
        String together = "Chord under neighbours that act together";
        assertCheck(result, "brace 1 as K", together, 100 / S40, FACE * 100 / 150 / S40);
        assertCheck(result, "brace 2 as K", together, 50, FACE * 50 / 150);
        assertExact(resistance(result, 3), FACE / S50);
    }

    @ParameterizedTest
    @CsvSource({"600, 0", "0, 600"})
    void theChordInTheGapTakesTheWholeShearAndTheWorseForce(double left, double right) {
        double area = shearArea(45);
        double v = 150 / (FY * area / sqrt(3));
        assertCheck(
                withPost(50, left, right),
                "",
                "Chord in the gap, under N and V",
                left > 0 ? left - 100 * COT40 : right + 150 * COT50,
                FY * (section(CHORD).area() - area + area * sqrt(1 - v * v)));
    }

    /** The limit is 20 % of the last brace's force, so 25 kN. The diagonals' 170 mm exceed 1.5 (1 − β) b_0 = 130. */
    @ParameterizedTest
    @CsvSource({"24, 170, true", "26, 45, false"})
    void anIdlePostLeavesTheGapBetweenTheDiagonals(double push, double gap, boolean apart) {
        CaseResult result = withPost(push, 0, 0);
        double asY = FY * 64 / (0.3 * S50) * (2 * 0.65 / S50 + 4 * sqrt(0.3));
        assertAt(result, "brace 3 as K", "Chord shear", FY * shearArea(gap) / sqrt(3) / S50);
        assertAt(result, "brace 3 as K", "Chord face", apart ? min(asY, FACE / S50) : FACE / S50);
        assertNoted(result, "checked as a Y joint too", apart);
    }

    @Test
    void theOuterBracesSetTheEccentricity() {
        JointResult result = sound(braced().gap(45));
        // Figure 5.3.
        double e = (55 / S40 + 45 + 80 + 45 + 65 / S50) / (COT40 + COT50) - 120;
        assertThat(result.get(HollowJoint.SHAPE)).isEqualTo("KT gap");
        assertExact(result.get(HollowJoint.BETA), BETA);
        assertExact(result.get(HollowJoint.GAMMA), 200 / 16.0);
        assertExact(result.get(HollowJoint.ECCENTRICITY), e);
        assertThat(result.find(HollowJoint.OVERLAP)).isEmpty();

        assertCheck(result, "the outer braces", "Gap for the welds", 45 + 80 + 45, 6 + 7);
        assertCheck(result, "brace 3 and brace 2", "Gap for the welds", 45, 7 + 5);
        assertCheck(result, "brace 1 and brace 2", "Gap for the chord's face", 45, 0.5 * (1 - BETA) * 200);
        assertCheck(result, "brace 1 and brace 2", "Angle between braces", 90 - 40, 30);
        assertCheck(result, "brace 3 and brace 2", "Angle between braces", 90 - 50, 30);
    }

    @Test
    void ofTwoGapsTheNarrowerIsReportedAndTheWiderWeakensTheChord() {
        JointResult result = sound(braced().eccentricity(50).load(load(0, 0, -100 / S40, -50, 150 / S50)));
        assertExact(result.get(HollowJoint.GAP), 170 * COT50 - 40 - 65 / S50);
        double wider = 170 * COT40 - 40 - 55 / S40;
        assertCheck(result.cases().get(0), "brace 2 as K", "Chord shear", 50, FY * shearArea(wider) / sqrt(3));
    }
}
