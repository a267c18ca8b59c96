package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eurojoint.hollow.Lattice.assertLimit;
import static org.eurojoint.hollow.Lattice.assertNear;
import static org.eurojoint.hollow.Lattice.assertValue;
import static org.eurojoint.hollow.Lattice.check;
import static org.eurojoint.hollow.Lattice.chi;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tube;

import org.eurojoint.material.Finish;
import org.eurojoint.material.HollowSection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EN 1993-1-1 6.2.9, 6.3.1 and Annex B, in S355 unless named otherwise. */
class TubeMemberTest {
    private static final String CHS = "CHS 200x8";
    private static final String SHS = "SHS 200x8";
    private static final double AREA = PI * 192 * 8;
    private static final double W_PL = (pow(200, 3) - pow(184, 3)) / 6;
    private static final double SQUASH = AREA * 0.355;
    private static final double RADIUS = sqrt(200 * 200 + 184 * 184) / 4;
    private static final double LAMBDA_1 = PI * sqrt(210_000 / 355.0);

    private static CaseResult asChord(Tube chord, double force, double moment) {
        HollowJoint joint =
                HollowJoint.builder().chord(chord).brace(tube("CHS 100x5").angle(90));
        return check(joint, load(force, force, 0).chordMoments(Moment.kNm(moment), Moment.kNm(moment)));
    }

    private static CaseResult asBrace(Tube brace, LatticeLoad load) {
        return check(HollowJoint.builder().chord(tube("CHS 400x20")).brace(brace.angle(90)), load);
    }

    @ParameterizedTest
    @CsvSource({"COLD, S355, 355, 0.49", "HOT, S355, 355, 0.21", "HOT, S460, 460, 0.13", "COLD, S460, 460, 0.49"})
    void theFinishAndTheGradeChooseTheCurve(Finish finish, String steel, double fy, double alpha) {
        Tube chord =
                Tube.of(HollowSection.named(CHS, finish), Steel.named(steel)).length(6000);
        double lambda = 0.9 * 6000 / RADIUS / (PI * sqrt(210_000 / fy));
        assertLimit(asChord(chord, -500, 0), "Flexural buckling", chi(lambda, alpha) * AREA * fy / 1000);
    }

    @Test
    void aBraceBucklesOverThreeQuartersOfItsLength() {
        assertLimit(
                asBrace(tube(CHS).length(6000), load(0, 0, -500)),
                "Flexural buckling",
                chi(4500 / RADIUS / LAMBDA_1, 0.49) * SQUASH);
    }

    @Test
    void theLongerBucklingLengthGoverns() {
        assertNear(
                asChord(tube(CHS).bucklingLength(3000).bucklingLengthOut(7000), -500, 0)
                        .get(HollowJoint.memberUtilisation(0)),
                500 / (chi(7000 / RADIUS / LAMBDA_1, 0.49) * SQUASH));
    }

    @Test
    void aRoundSectionIsUsedUpByItsReducedMoment() {
        double reduced = W_PL * 0.355 * (1 - pow(900 / SQUASH, 1.7)) / 1000;
        assertValue(asChord(tube(CHS).length(3000), 900, reduced), "Section under N and M", 1);
    }

    @Test
    void aSquareSectionUnderForceAndMoment() {
        // (6.39), with A = 5924 mm² and W_pl = 420.9 cm³.
        double web = (5924 - 2 * 200 * 8) / 5924.0;
        double reduced = 420.9 * 0.355 * (1 - 1200 / (5924 * 0.355)) / (1 - 0.5 * web);
        assertValue(asChord(tube(SHS).length(3000), 1200, 40), "Section under N and M", 40 / reduced);
    }

    /** Table B.1 for classes 1 and 2; the longer member meets the cap on k_yy. */
    @ParameterizedTest
    @CsvSource({"3000, 1", "7000, 0.6"})
    void aBeamColumn(double length, double cm) {
        double lambda = length / RADIUS / LAMBDA_1;
        double n = 400 / (chi(lambda, 0.49) * SQUASH);
        double kyy = cm * (1 + min(lambda - 0.2, 0.8) * n);
        assertValue(
                asChord(
                        tube(CHS)
                                .bucklingLength(length)
                                .bucklingLengthOut(length)
                                .momentFactor(cm),
                        -400,
                        20),
                "Buckling under N and M",
                n + kyy * 20e3 / (W_PL * 0.355));
    }

    @Test
    void theOtherAxisTakesSixTenths() {
        double lambda = 4000 / RADIUS / LAMBDA_1;
        double n = 400 / (chi(lambda, 0.49) * SQUASH);
        CaseResult result = asBrace(
                tube(CHS).bucklingLength(4000).bucklingLengthOut(4000),
                load(0, 0, -400).braceMoments(1, Moment.kNm(10), Moment.kNm(20)));
        assertValue(
                result, "Buckling under N and M", n + (1 + (lambda - 0.2) * n) * (0.6 * 10e3 + 20e3) / (W_PL * 0.355));
    }

    @Test
    void classThreeStaysElastic() {
        // d/t = 50 lies between 70 ε² and 90 ε².
        double squash = PI * 196 * 4 * 0.355;
        double elastic = PI * (pow(200, 4) - pow(192, 4)) / 32 / 200 * 0.355 / 1000;
        double lambda = 3000 / (sqrt(200 * 200 + 192 * 192) / 4) / LAMBDA_1;
        double n = 300 / (chi(lambda, 0.49) * squash);
        CaseResult result = asChord(tube("CHS 200x4").bucklingLength(3000).bucklingLengthOut(3000), -300, 10);
        assertValue(result, "Section under N and M", 300 / squash + 10 / elastic);
        assertValue(result, "Buckling under N and M", n + (1 + 0.6 * lambda * n) * 10 / elastic);
    }

    @Test
    void classFourIsOutsideTheScope() {
        assertThat(asChord(tube("CHS 200x3").length(3000), -100, 0).status()).isEqualTo(Status.OUTSIDE_SCOPE);
    }

    /** (6.18): each side of the chord takes half of the brace's 200 kN, on 2 A / π = 2 × 160 × 8 mm². */
    @Test
    void shearCanGovernTheChord() {
        HollowJoint joint = HollowJoint.builder()
                .chord(tube("CHS 168x8").length(2000))
                .brace(tube("CHS 168x8").angle(90));
        assertThat(Lattice.check(joint, Lattice.load(0, 0, 200)).get(HollowJoint.memberUtilisation(0)))
                .isCloseTo(100e3 / (2 * 160 * 8 * 355 / sqrt(3)), within(1e-9));
    }
}
