package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.eurojoint.hollow.Lattice.assertAt;
import static org.eurojoint.hollow.Lattice.assertLimit;
import static org.eurojoint.hollow.Lattice.assertNear;
import static org.eurojoint.hollow.Lattice.check;
import static org.eurojoint.hollow.Lattice.chi;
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

/** Tables 7.11 and 7.12 and CIDECT Design Guide 3, on a cold-formed SHS 200 × 8 in S355 with γ = 12.5. */
class RectangularJointTest {
    private static final String SHS = "SHS 200x8";
    private static final double S45 = sqrt(0.5);
    private static final double SQUASH = 5924 * 0.355;

    /** f_y0 t_0², in kN. */
    private static final double FT2 = 0.355 * 8 * 8;

    private static double face(double beta, double eta, double sine) {
        return FT2 / ((1 - beta) * sine) * (2 * eta / sine + 4 * sqrt(1 - beta));
    }

    @ParameterizedTest
    @EnumSource(Edition.class)
    void theFaceOfAYJointYields(Edition edition) {
        assertLimit(
                check(tee(SHS, "RHS 150x100x6", 45).edition(edition), load(0, 0, 100)),
                "Chord face",
                face(0.5, 0.75, S45));
    }

    @Test
    void chordStressCountsAtEachBracesOwnFace() {
        // W_el = 356.6 cm³. The moment relieves the near face until k_n reaches 1.
        LatticeLoad load = load(-800, -800, 50, 50).chordMoments(Moment.kNm(50), Moment.kNm(50));
        CaseResult result = check(cross(SHS, "SHS 100x5", 90), load);
        double n = 800 / SQUASH + 50 / (356.6 * 0.355);
        assertNear(resistance(result, 1), face(0.5, 0.5, 1));
        assertNear(resistance(result, 2), (1.3 - 0.4 * n / 0.5) * face(0.5, 0.5, 1));
    }

    @ParameterizedTest
    @CsvSource({"-1200, 0.35", "1200, 0.1"})
    void theDraftsChordStressFunction(double chord, double c1) {
        assertLimit(
                check(draft(tee(SHS, "SHS 100x5", 90)), load(chord, chord, 50)),
                "Chord face",
                pow(1 - 1200 / SQUASH, c1) * face(0.5, 0.5, 1));
    }

    @ParameterizedTest
    @EnumSource(Edition.class)
    void theSideWallsOfAnXJointBuckleSooner(Edition edition) {
        double s = sin(toRadians(60));
        double lambda = 3.46 * 23 * sqrt(1 / s) / (PI * sqrt(210_000 / 355.0));
        double fb = 0.8 * chi(lambda, 0.49) * 0.355 * s;
        CaseResult result = check(cross(SHS, "SHS 200x8", 60).edition(edition), load(0, 0, -100, -100));
        assertLimit(result, "Chord side wall", fb * 8 / s * (400 / s + 80));
        assertLimit(result, "Brace failure", 0.355 * 8 * (400 - 32 + 2 * 0.4 * 200));
    }

    @Test
    void chordStressWeakensTheSideWalls() {
        double walls = 0.355 * 8 * 480;
        assertLimit(
                check(tee(SHS, "SHS 200x8", 90), load(-1900, -1900, 100)),
                "Chord side wall",
                (1.3 - 0.4 * 1900 / SQUASH) * walls);
        assertLimit(
                check(draft(tee(SHS, "SHS 200x8", 90)), load(-1900, -1900, 100)),
                "Chord side wall",
                pow(1 - 1900 / SQUASH, 0.1) * walls);
    }

    @ParameterizedTest
    @EnumSource(Edition.class)
    void aWideBraceLiesBetweenFaceAndSideWall(Edition edition) {
        CaseResult result = check(tee(SHS, "SHS 180x8", 90).edition(edition), load(0, 0, 100));
        double low = face(0.85, 0.9, 1);
        assertLimit(result, "Chord face and side wall", low + (0.355 * 8 * 440 - low) / 3);
        assertLimit(result, "Brace failure", 0.355 * 8 * (360 - 32 + 2 * 72));
        assertLimit(result, "Punching shear", 0.355 * 8 / sqrt(3) * (360 + 2 * 72));
    }

    @Test
    void chordShearEndsTheLineOfAFlatXJoint() {
        CaseResult result = check(cross(SHS, "RHS 100x180x8", 30), load(0, 0, 100, 100));
        double shear = 0.355 * 2 * 200 * 8 / sqrt(3) / 0.5;
        double low = face(0.85, 0.5, 0.5);
        assertLimit(result, "Chord shear", shear);
        assertLimit(result, "Chord face and side wall", low + (shear - low) / 3);
    }

    @ParameterizedTest
    @EnumSource(Edition.class)
    void aKJointHasFourModes(Edition edition) {
        CaseResult result = check(kay(SHS, "SHS 120x6", "SHS 120x6", 40).edition(edition), load(0, 0, -100, 100));
        double qu = edition == Edition.DRAFT_2021 ? 14 * 0.6 * pow(12.5, 0.3) : 8.9 * 0.6 * sqrt(12.5);
        double alpha = 1 / sqrt(1 + 4 * 40 * 40 / (3.0 * 64));
        assertLimit(result, "Chord face", qu * FT2 / S45);
        assertLimit(result, "Chord shear", 0.355 * (400 + alpha * 200) * 8 / sqrt(3) / S45);
        assertLimit(result, "Brace failure", 0.355 * 6 * (240 - 24 + 120 + 0.4 * 8 / 6 * 120));
        assertLimit(result, "Punching shear", 0.355 * 8 / sqrt(3) / S45 * (240 / S45 + 120 + 0.4 * 120));
    }

    @Test
    void aKJointTakesTheMoreCompressedSide() {
        double n = 1441.4 / SQUASH;
        assertLimit(
                check(kay(SHS, "SHS 120x6", "SHS 120x6", 40), load(-1300, -1441.4, -100, 100)),
                "Chord face",
                (1.3 - 0.4 * n / 0.6) * 8.9 * 0.6 * sqrt(12.5) * FT2 / S45);
        assertLimit(
                check(draft(kay(SHS, "SHS 120x6", "SHS 120x6", 40)), load(-1300, -1441.4, -100, 100)),
                "Chord face",
                // Half of e H stretches the face on the right, with e = (120/sin 45° + 40)/2 − 100 and W_pl = 420.9
                // cm³.
                pow(1 - n + ((120 / S45 + 40) / 2 - 100) * 100 * S45 / 420.9e3 / 0.355, 0.2)
                        * 14
                        * 0.6
                        * pow(12.5, 0.3)
                        * FT2
                        / S45);
    }

    @Test
    void roundBracesKeepAQuarterOfPiExceptInChordShear() {
        CaseResult result = check(kay(SHS, "CHS 120x6", "CHS 120x6", 40), load(0, 0, -100, 100));
        assertLimit(result, "Chord face", PI / 4 * 8.9 * 0.6 * sqrt(12.5) * FT2 / S45);
        assertLimit(result, "Brace failure", PI / 4 * 0.355 * 6 * (240 - 24 + 120 + 64));
        assertLimit(result, "Chord shear", 0.355 * 400 * 8 / sqrt(3) / S45);
        assertLimit(check(tee(SHS, "CHS 120x6", 90), load(0, 0, 50)), "Chord face", PI / 4 * face(0.6, 0.6, 1));
    }

    @Test
    void theDraftCapsOnlyTheStretchedBrace() {
        Tube brace = tube("SHS 120x6", "S460").angle(45);
        HollowJoint joint = HollowJoint.builder()
                .gap(40)
                .chord(tube(SHS, "S460"))
                .brace(brace)
                .brace(brace);
        CaseResult result = check(draft(joint), load(0, 0, -100, 100));
        assertAt(result, "brace 1 as K", "Brace failure", 0.9 * 0.460 * 6 * 400);
        assertAt(result, "brace 2 as K", "Brace failure", 0.9 * 0.8 * 0.530 * 6 * 400);
    }
}
