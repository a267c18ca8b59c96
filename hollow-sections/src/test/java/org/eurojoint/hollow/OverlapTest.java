package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.assertAt;
import static org.eurojoint.hollow.Lattice.assertLimit;
import static org.eurojoint.hollow.Lattice.assertValue;
import static org.eurojoint.hollow.Lattice.check;
import static org.eurojoint.hollow.Lattice.draft;
import static org.eurojoint.hollow.Lattice.kay;
import static org.eurojoint.hollow.Lattice.load;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Overlapped K joints at 45°. The upper brace is 100 mm deep, so it covers 100 √2 mm of the chord. */
class OverlapTest {
    /** Half of e H in kNmm, for braces of 100 mm and 100 kN at 45° that overlap by half: e = 25/sin 45° − 100. */
    private static final double NODING = (100 - 25 * sqrt(2)) * 100 / sqrt(2);

    private static final String CHS = "CHS 200x8";
    private static final String SHS = "SHS 200x8";
    private static final double S45 = sqrt(0.5);
    private static final double AREA = PI * 192 * 8;
    private static final double W_PL = (pow(200, 3) - pow(184, 3)) / 6;

    /** f_y0 t_0², in kN. */
    private static final double FT2 = 0.355 * 8 * 8;

    private static HollowJoint square(double overlap) {
        return kay(SHS, "SHS 100x5", "SHS 120x6", -overlap * 100 / S45);
    }

    private static HollowJoint round(double overlap) {
        return kay(CHS, "CHS 100x5", "CHS 100x6", -overlap * 100 / S45);
    }

    /** Table 7.10, with b_eff = 10/25 · 8/5 · 100 = 64 and b_e,ov = 10/20 · 6/5 · 100 = 60. */
    @ParameterizedTest
    @CsvSource({
        "2005, 0.3, 120, 64",
        "2005, 0.7, 200, 64",
        "2005, 0.9, 200, 100",
        "draft, 0.3, 120, 64",
        "draft, 0.9, 200, 64",
        "draft, 1.01, 200, 100"
    })
    void theUpperBraceFailsOnItsEffectiveWalls(String edition, double overlap, double sides, double heel) {
        HollowJoint joint = edition.equals("draft") ? draft(square(overlap)) : square(overlap);
        CaseResult result = check(joint, load(0, 0, -100, 100));
        double upper = 0.355 * 5 * (sides + heel + 60 - 20);
        assertAt(result, "brace 1 as K", "Brace failure", upper);
        // The lower brace has the same efficiency; the areas are 2643 and 1836 mm².
        assertAt(result, "brace 2 as K", "Brace failure", upper * 2643.3 / 1835.6);
    }

    @ParameterizedTest
    @CsvSource({"0.7, false, 1", "0.9, true, 2"})
    void aLargeOverlapShearsOffTheChord(double overlap, boolean welded, int crossWalls) {
        CaseResult result = check(square(overlap).hiddenToeWelded(welded), load(0, 0, -100, 100));
        double shear = 0.58 * 0.510 * ((1 - overlap) * (200 + 64) * 5 + (240 + crossWalls * 64) * 6) / S45;
        // Both braces push along the chord with N cos θ.
        assertLimit(result, "Local shear", shear / (2 * S45));
    }

    @Test
    void aWeldedToePutsOffLocalShear() {
        assertThat(check(square(0.7).hiddenToeWelded(true), load(0, 0, -100, 100))
                        .table(HollowJoint.MODES))
                .extracting(row -> row.get(HollowJoint.MODE))
                .containsOnly("Brace failure");
    }

    @Test
    void aRoundOverlapIsAKJointWithANegativeGap() {
        double kg = pow(12.5, 0.2) * (1 + 0.024 * pow(12.5, 1.2) / (1 + exp(-0.5 * 50 / S45 / 8 - 1.33)));
        assertLimit(check(round(0.5), load(0, 0, -100, 100)), "Chord face", kg * FT2 / S45 * (1.8 + 10.2 * 0.5));
    }

    @Test
    void theDraftsRoundOverlapFailsInTheBraceInShearOrInTheChord() {
        CaseResult result =
                check(draft(round(0.5)), load(-800, -941.4, -100, 100).chordMoments(Moment.kNm(-10), Moment.kNm(-10)));
        double onChord = 12 / 25.0 * 8 / 5 * 100;
        double onBrace = 12 / (100 / 6.0) * 6 / 5 * 100;
        double lowerOnChord = 12 / 25.0 * 8 / 6 * 100;
        assertLimit(result, "Brace failure", PI / 4 * 0.355 * 5 * (200 + onChord + onBrace - 20));
        double shear = PI / 4 * 0.58 * 0.510 * (0.5 * (200 + onChord) * 5 + (200 + lowerOnChord) * 6) / S45;
        assertLimit(result, "Local shear", shear / (2 * S45));
        assertValue(result, "Chord under the overlap", pow(941.4 / AREA / 0.355, 1.7) + (10e3 + NODING) / W_PL / 0.355);
    }

    @Test
    void theDraftsSquareChordAddsForceAndMomentLinearly() {
        CaseResult result =
                check(draft(square(0.5)), load(-800, -941.4, -100, 100).chordMoments(Moment.kNm(-10), Moment.kNm(-10)));
        // The lower brace is 20 mm wider, which lifts e by 5/sin 45°.
        assertValue(
                result,
                "Chord under the overlap",
                941.4 / 5924 / 0.355 + (10 + (NODING - 5 * 100) / 1e3) / 420.9 / 0.355);
    }
}
