package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.assertLimit;
import static org.eurojoint.hollow.Lattice.assertNear;
import static org.eurojoint.hollow.Lattice.check;
import static org.eurojoint.hollow.Lattice.cross;
import static org.eurojoint.hollow.Lattice.draft;
import static org.eurojoint.hollow.Lattice.kay;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.resistance;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.eurojoint.spi.Edition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Table 7.2 and CIDECT Design Guide 1, on a CHS 200 × 8 in S355 with γ = 12.5. */
class CircularJointTest {
    private static final String CHS = "CHS 200x8";
    private static final double S45 = sqrt(0.5);
    private static final double AREA = PI * 192 * 8;
    private static final double W_EL = PI * (pow(200, 4) - pow(184, 4)) / 32 / 200;
    private static final double W_PL = (pow(200, 3) - pow(184, 3)) / 6;

    /** f_y0 t_0², in kN. */
    private static final double FT2 = 0.355 * 8 * 8;

    @Test
    void aYJointFailsByItsFaceOrByPunching() {
        CaseResult result = check(tee(CHS, "CHS 100x5", 60), load(0, 0, -100));
        double s = sin(toRadians(60));
        double face = pow(12.5, 0.2) * FT2 / s * (2.8 + 14.2 * 0.25);
        double punching = 0.355 / sqrt(3) * 8 * PI * 100 * (1 + s) / (2 * s * s);
        assertLimit(result, "Chord face", face);
        assertLimit(result, "Punching shear", punching);
        assertNear(resistance(result, 1), face);
        assertThat(result.table(HollowJoint.MODES))
                .extracting(row -> row.get(HollowJoint.MODE))
                .containsExactly("Chord face", "Punching shear");
        assertNear(result.table(HollowJoint.MODES).get(1).get(HollowJoint.N_RD).kN(), punching);
    }

    @ParameterizedTest
    @EnumSource(Edition.class)
    void aBraceOverTheWallsCannotPunch(Edition edition) {
        // 190 > d_0 − 2 t_0 = 184.
        assertThat(check(tee(CHS, "CHS 190x6", 90).edition(edition), load(0, 0, 100))
                        .table(HollowJoint.MODES))
                .extracting(row -> row.get(HollowJoint.MODE))
                .containsExactly("Chord face");
    }

    @Test
    void aFlatXJointAlsoShearsTheChord() {
        CaseResult result = check(cross(CHS, "CHS 100x5", 45), load(0, 0, -100, -100));
        assertLimit(result, "Chord face", FT2 / S45 * 5.2 / (1 - 0.81 * 0.5));
        assertLimit(result, "Chord shear", 0.355 / sqrt(3) * 2 * AREA / PI / S45);
    }

    @ParameterizedTest
    @CsvSource({"-100, 100, 120", "100, -100, 80"})
    void aKJointTakesTheCompressedBracesDiameter(double first, double second, double d1) {
        CaseResult result = check(kay(CHS, "CHS 120x5", "CHS 80x5", 30), load(0, 0, first, second));
        double kg = pow(12.5, 0.2) * (1 + 0.024 * pow(12.5, 1.2) / (1 + exp(0.5 * 30 / 8 - 1.33)));
        double face = kg * FT2 / S45 * (1.8 + 10.2 * d1 / 200);
        assertNear(resistance(result, 1), face);
        assertNear(resistance(result, 2), face);
    }

    @Test
    void chordStressTakesTheLessCompressedSideAndTheMoment() {
        double free = pow(12.5, 0.2) * FT2 / S45 * (2.8 + 14.2 * 0.25);
        double np = (600 / AREA + 15e3 / W_EL) / 0.355;
        LatticeLoad load = load(-600, -700, -141.4).chordMoments(Moment.kNm(-15), Moment.kNm(-15));
        assertLimit(check(tee(CHS, "CHS 100x5", 45), load), "Chord face", free * (1 - 0.3 * np * (1 + np)));
        assertLimit(check(tee(CHS, "CHS 100x5", 45), load(900, 800, -141.4)), "Chord face", free);
    }

    @ParameterizedTest
    @CsvSource({"-1, 0.325", "1, 0.2"})
    void theDraftsYAndXJointsLoseStrengthInTensionToo(double sign, double c1) {
        double qf = pow(1 - (800 / AREA + 15e3 / W_PL) / 0.355, c1);
        Moment moment = Moment.kNm(15 * sign);
        CaseResult y = check(
                draft(tee(CHS, "CHS 100x5", 90)),
                load(800 * sign, 800 * sign, 50).chordMoments(moment, moment));
        assertLimit(y, "Chord face", 2.6 * (1 + 6.8 * 0.25) * pow(12.5, 0.2) * qf * FT2);
        CaseResult x = check(draft(cross(CHS, "CHS 100x5", 90)), load(800 * sign, 800 * sign, 50, 50));
        // Without a moment both faces have the same stress.
        assertLimit(x, "Chord face", 2.6 * 1.5 / 0.65 * pow(12.5, 0.15) * pow(1 - 800 / AREA / 0.355, c1) * FT2);
    }

    @Test
    void theDraftsKJointTakesTheMeanWidthAndTheWorseSide() {
        CaseResult result = check(draft(kay(CHS, "CHS 120x5", "CHS 80x5", 30)), load(-600, -741.4, -100, 100));
        double qu = (1.65 + 13.2 * pow(0.5, 1.6)) * pow(12.5, 0.3) * (1 + 1 / (1.2 + pow(30 / 8.0, 0.8)));
        // The axes meet at e = (100/sin 45° + 30)/2 − 100, below zero, and half of e H compresses the right side.
        double noding = (100 - (100 / S45 + 30) / 2) * 100 * S45 / (192 * 192 * 8 + 512 / 3.0);
        assertLimit(result, "Chord face", qu * pow(1 - (741.4 / AREA + noding) / 0.355, 0.25) * FT2 / S45);
    }

    private static HollowJoint strong(String steel) {
        return HollowJoint.builder()
                .chord(tube(CHS, steel))
                .brace(tube("CHS 100x5", steel).angle(90));
    }

    @Test
    void steelAboveS355LosesATenth() {
        CaseResult result = check(strong("S460"), load(0, 0, 100));
        assertLimit(result, "Chord face", 0.9 * pow(12.5, 0.2) * 0.460 * 64 * (2.8 + 14.2 * 0.25));
        assertLimit(result, "Punching shear", 0.9 * 0.460 / sqrt(3) * 8 * PI * 100);
    }

    @ParameterizedTest
    @CsvSource({"S460, 0.460, 0.9", "S550, 0.550, 0.86", "S690, 0.690, 0.8"})
    void theDraftsMaterialFactorFallsWithTheGrade(String steel, double fy, double cf) {
        assertLimit(
                check(draft(strong(steel)), load(0, 0, 100)), "Chord face", cf * 2.6 * 2.7 * pow(12.5, 0.2) * fy * 64);
    }

    @Test
    void theDraftCapsPunchingByTheUltimateStrength() {
        // S460MH has f_u = 530, so 0.8 f_u is below f_y.
        assertLimit(
                check(draft(strong("S460")), load(0, 0, 100)),
                "Punching shear",
                0.9 * 0.8 * 0.530 / sqrt(3) * 8 * PI * 100);
    }
}
