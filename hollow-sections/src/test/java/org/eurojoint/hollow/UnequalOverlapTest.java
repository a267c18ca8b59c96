package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.assertAt;
import static org.eurojoint.hollow.Lattice.draft;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.named;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertNoted;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.section;
import static org.eurojoint.hollow.Traced.sound;
import static org.eurojoint.hollow.Traced.titles;

import org.eurojoint.material.HollowSection;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Table 7.10 and 7.1.2(6) for unlike braces at 40° and 60° on an SHS 200 × 8 in S355, with γ_M5 = 1.25. */
class UnequalOverlapTest {
    private static final double S40 = sin(toRadians(40));
    private static final double S60 = sqrt(0.75);
    private static final String SHEAR = "Local shear of the overlap";

    /** What 100 kN in the first brace and 80 kN in the second put along the chord. */
    private static final double ALONG = 100 * cos(toRadians(40)) + 80 * 0.5;

    /** The upper brace is in S275, with f_u = 430 N/mm². */
    private static HollowJoint lapped(String upper, String lower, double overlap) {
        return HollowJoint.builder()
                .factor(Parameter.GAMMA_M5, 1.25)
                .chord(tube("SHS 200x8"))
                .brace(tube(upper, "S275").angle(40))
                .brace(tube(lower).angle(60))
                .gap(-overlap * section(upper).h() / S40);
    }

    private static CaseResult opposed(HollowJoint joint) {
        return loaded(joint, load(0, 0, -100, 80));
    }

    @ParameterizedTest
    @CsvSource({"0.3, 120, false", "0.79, 200, false", "0.81, 200, true"})
    void roundBracesKeepAQuarterOfPi(double overlap, double sides, boolean wholeHeel) {
        CaseResult result = opposed(lapped("CHS 100x5", "CHS 120x6", overlap));
        double heel = wholeHeel ? 100 : 10 / 25.0 * 355 * 8 / (275 * 5) * 100;
        double onBrace = 10 / 20.0 * 355 * 6 / (275 * 5) * 100;
        double upper = PI / 4 * 0.275 * 5 * (heel + onBrace + sides - 4 * 5) / 1.25;
        assertCheck(result, "brace 1 as K", "Brace failure", 100, upper);
        assertCheck(result, "brace 2 as K", "Brace failure", 80, upper * (114 * 6 * 355) / (95 * 5 * 275));
    }

    /** b_eff is 10/25 · 8/6 · 120 = 64 mm for the lower brace. */
    @ParameterizedTest
    @CsvSource({"0.7, false, 0.3, 0", "0.9, true, 0.1, 64", "1.1, false, 0, 120"})
    void roundBracesShearOffTheChord(double overlap, boolean welded, double onChord, double toe) {
        CaseResult result = opposed(lapped("CHS 100x5", "CHS 120x6", overlap).hiddenToeWelded(welded));
        double upper = 0.430 * onChord * (200 + 10 / 25.0 * 355 * 8 / (275 * 5) * 100) * 5 / S40;
        double lower = 0.510 * (240 + 64 + toe) * 6 / S60;
        double shear = PI / 4 * 0.58 * (upper + lower) / 1.25;
        assertCheck(result, "brace 1 as K", SHEAR, 100, shear * 100 / ALONG);
        assertCheck(result, "brace 2 as K", SHEAR, 80, shear * 80 / ALONG);
    }

    @ParameterizedTest
    @CsvSource({
        "SHS 100x5, SHS 120x6, 0.59, false, false",
        "SHS 100x5, SHS 120x6, 0.61, false, true",
        "SHS 100x5, SHS 120x6, 0.79, true, false",
        "SHS 100x5, SHS 120x6, 0.81, true, true",
        "RHS 90x100x5, SHS 120x6, 0.4, false, true",
        "SHS 100x5, RHS 110x120x6, 0.4, false, true"
    })
    void localShearCountsInALargeOverlapOrAFlatBrace(
            String upper, String lower, double overlap, boolean welded, boolean checked) {
        CaseResult result = opposed(lapped(upper, lower, overlap).hiddenToeWelded(welded));
        assertThat(titles(result).contains(SHEAR)).isEqualTo(checked);
    }

    @Test
    void eachEditionCitesItsOwnRuleForLocalShear() {
        assertThat(named(opposed(lapped("SHS 100x5", "SHS 120x6", 0.7)), SHEAR)
                        .criterion()
                        .clause()
                        .toString())
                .contains("7.1.2(6)");
        assertThat(named(opposed(draft(lapped("SHS 100x5", "SHS 120x6", 0.3))), SHEAR)
                        .criterion()
                        .clause()
                        .toString())
                .contains("9.7");
    }

    @Test
    void aBraceThatActsAsYStillFailsInTheOverlap() {
        CaseResult result = loaded(lapped("SHS 100x5", "SHS 120x6", 0.9), load(0, 0, -100, 0));
        double onBrace = 10 / 20.0 * 355 * 6 / (275 * 5) * 100;
        assertCheck(result, "brace 1 as Y", "Brace failure", 100, 0.275 * 5 * (100 + onBrace + 200 - 20) / 1.25);
    }

    /** An upright brace 100 mm deep covers exactly 100 mm of the chord. */
    private static HollowJoint upright(double gap) {
        return tee("SHS 200x8", "SHS 100x5", 90)
                .brace(tube("SHS 120x6").angle(45))
                .gap(gap);
    }

    @Test
    void theLimitsOfOverlapBelongToTheirRanges() {
        assertThat(titles(loaded(upright(-60), load(0, 0, -70, 100)))).doesNotContain(SHEAR);
        assertAt(
                loaded(upright(-80), load(0, 0, -70, 100)),
                "brace 1 as K",
                "Brace failure",
                0.355 * 5 * (100 + 60 + 180));
        assertAt(
                loaded(upright(-100), load(0, 0, -70, 100)),
                "brace 2 as K",
                SHEAR,
                0.58 * 0.510 * (240 + 64 + 120) * 6 / sqrt(0.5) / sqrt(0.5));
        assertNoted(sound(upright(-100)), "over 100 %", false);
        assertNoted(sound(upright(-101)), "over 100 %", true);
    }

    @Test
    void bracesThatTouchDoNotOverlap() {
        JointResult result = sound(upright(0).load(load(0, 0, -70, 100)));
        assertThat(result.get(HollowJoint.SHAPE)).isEqualTo("N gap");
        assertCheck(result, "brace 1 and brace 2", "Gap for the welds", 0, 5 + 6);
        assertThat(titles(result.cases().get(0))).contains("Chord in the gap, under N and V");
    }

    @Test
    void theDraftsChordTakesBothFactors() {
        HollowJoint joint = draft(lapped("SHS 100x5", "SHS 120x6", 0.5)).chord(tube("SHS 200x8", "S460"));
        CaseResult result = loaded(joint, load(-900, -700, -100, 80).chordMoments(Moment.kNm(20), Moment.kNm(5)));
        HollowSection chord = section("SHS 200x8");
        // 9.7, with C_f = 0.9.
        // The left side also takes half of e H.
        double noding = result.get(HollowJoint.ECCENTRICITY_MOMENT).kNm() / 2;
        double used = (900 / chord.area() + (20 + noding) * 1e3 / chord.plasticModulus()) / (0.9 * 0.460 / 1.25);
        assertCheck(result, "", "Chord under the overlap", used, 1);
    }
}
