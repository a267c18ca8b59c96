package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eurojoint.hollow.Lattice.check;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.resistance;
import static org.eurojoint.hollow.Lattice.tube;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.eurojoint.spi.Edition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Figures from M. Janković, master's thesis, University of Montenegro, 2021. */
class ThesisTest {
    /** Table 4.10: cold-formed S275, 3125 mm long, under 195.9 kN. The table works from rounded section properties. */
    @ParameterizedTest
    @CsvSource({
        "88.9x4, 1.54",
        "88.9x5, 1.26",
        "88.9x6.3, 1.04",
        "114.3x3, 1.15",
        "114.3x3.5, 0.99",
        "114.3x4, 0.88",
        "114.3x5, 0.71",
        "114.3x6, 0.61",
        "114.3x6.3, 0.58",
        "139.7x3, 0.79",
        "139.7x4, 0.60",
        "139.7x5, 0.49",
        "139.7x6, 0.41",
        "139.7x6.3, 0.39",
        "139.7x8, 0.32",
        "168.3x4, 0.45",
        "168.3x4.5, 0.40",
        "168.3x5, 0.36",
        "168.3x6, 0.30",
        "193.7x4, 0.36",
        "193.7x4.5, 0.32"
    })
    void struts(String size, double utilisation) {
        HollowJoint joint = HollowJoint.builder()
                .chord(tube("CHS 219.1x10", "S275"))
                .brace(tube("CHS " + size, "S275")
                        .angle(90)
                        .bucklingLength(3125)
                        .bucklingLengthOut(3125));
        assertThat(check(joint, load(0, 0, -195.9)).get(HollowJoint.memberUtilisation(1)))
                .isCloseTo(utilisation, within(0.007));
    }

    /** Table 4.11. */
    @Test
    void theOptimalJointAndItsMembers() {
        HollowJoint joint = HollowJoint.builder()
                .edition(Edition.DRAFT_2021)
                .eccentricity(0)
                .chord(tube("CHS 219.1x10", "S275")
                        .bucklingLength(3750)
                        .bucklingLengthOut(3750)
                        .momentFactor(0.95))
                .brace(tube("CHS 114.3x3.5", "S275")
                        .angle(53.13)
                        .bucklingLength(3125)
                        .bucklingLengthOut(3125))
                .brace(tube("CHS 76.1x4", "S275")
                        .angle(53.13)
                        .bucklingLength(3125)
                        .bucklingLengthOut(3125));
        CaseResult result = check(
                joint, load(-1070.4, -1089.72, -195.9, 234.54).chordMoments(Moment.kNm(22.3441), Moment.kNm(22.3441)));
        assertThat(result.get(HollowJoint.memberUtilisation(0))).isCloseTo(0.99, within(0.007));
        assertThat(result.get(HollowJoint.memberUtilisation(1))).isCloseTo(0.99, within(0.007));
        assertThat(result.get(HollowJoint.memberUtilisation(2))).isCloseTo(0.94, within(0.007));
        assertThat(234.54 / resistance(result, 2)).isCloseTo(0.61, within(0.005));
    }

    /** Table 3.2: β = 0.6, 2γ = 25, 45°, and 50 % overlap. The efficiency is the resistance over the brace's squash load. */
    @ParameterizedTest
    @CsvSource({"10, 0.81", "5, 0.84"})
    void overlapEfficiencies(int wall, double efficiency) {
        String size = "CHS 150x" + wall;
        HollowJoint joint = HollowJoint.builder()
                .edition(Edition.DRAFT_2021)
                .gap(-0.5 * 150 * sqrt(2))
                .hiddenToeWelded(true)
                .chord(tube("CHS 250x10"))
                .brace(tube(size).angle(45))
                .brace(tube(size).angle(45));
        double squash = PI * (150 - wall) * wall * 0.355;
        assertThat(resistance(check(joint, load(0, 0, -100, 100)), 1) / squash).isCloseTo(efficiency, within(0.01));
    }
}
