package org.eurojoint.hollow;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.assertLimit;
import static org.eurojoint.hollow.Lattice.assertNear;
import static org.eurojoint.hollow.Lattice.check;
import static org.eurojoint.hollow.Lattice.cross;
import static org.eurojoint.hollow.Lattice.draft;
import static org.eurojoint.hollow.Lattice.kay;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ranges of 7.1 and Tables 7.1 and 7.8, the welds and the free end. */
class ValidityTest {
    private static final String CHS = "CHS 200x8";
    private static final String SHS = "SHS 200x8";

    private static JointResult run(HollowJoint joint, double... braces) {
        return Lattice.ENGINE.check(joint.load(load(0, 0, braces)).build());
    }

    private static void assertOutside(JointResult result, String title, double limit) {
        assertThat(result.status()).isEqualTo(Status.OUTSIDE_SCOPE);
        assertThat(result.checks()).anySatisfy(found -> {
            assertThat(found.criterion().title()).startsWith(title);
            assertThat(found.outcome()).isNotEqualTo(Outcome.PASS);
            assertNear(found.limit().orElseThrow(), limit);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "CHS 200x8, CHS 38x3, 90, Least width, 0.2",
        "CHS 200x8, CHS 100x2, 90, Least wall, 2.5",
        "CHS 400x26, CHS 200x8, 90, Greatest wall, 25",
        "CHS 200x8, CHS 100x5, 29, Angle to the chord, 30",
        "CHS 260x5, CHS 100x5, 90, Greatest d/t, 50",
        "CHS 200x8, CHS 160x3, 90, Greatest d/t, 50",
        "CHS 95x10, CHS 60x4, 90, Least d/t, 10",
        "SHS 200x8, SHS 48x4, 90, Least width, 0.25",
        "SHS 200x5.5, SHS 100x5, 90, Greatest b/t, 35",
        "SHS 200x8, SHS 150x4, 90, Greatest b/t, 35",
        "SHS 200x8, RHS 170x80x6, 90, Longer side, 2",
        "SHS 200x8, CHS 76x4, 90, Least width, 0.4",
        "SHS 200x8, CHS 168x6, 90, Greatest width, 0.8"
    })
    void aSingleBrace(String chord, String brace, double angle, String title, double limit) {
        assertOutside(run(tee(chord, brace, angle), 1), title, limit);
    }

    @ParameterizedTest
    @CsvSource({
        "CHS 200x8, CHS 100x5, CHS 100x6, 10, Gap for the welds, 11",
        "SHS 200x8, SHS 120x6, SHS 120x6, 39, Gap for the chord, 40",
        "SHS 200x10, SHS 68x4, SHS 68x4, 70, Least width, 0.35",
        "SHS 200x6.25, SHS 80x4, SHS 80x4, 70, Least width, 0.42",
        "SHS 200x8, SHS 100x5, SHS 100x5, -30, Overlap, 25",
        "SHS 200x8, SHS 80x5, SHS 120x6, -50, Width over the overlapped, 0.75",
        "CHS 200x8, CHS 100x6, CHS 100x5, -50, t f_y, 1775",
        "CHS 200x8, CHS 120x5, CHS 100x5, -50, Width of the overlapping, 100"
    })
    void twoBraces(String chord, String first, String second, double gap, String title, double limit) {
        assertOutside(run(kay(chord, first, second, gap), -1, 1), title, limit);
    }

    @Test
    void anXJointNeedsAStockierChord() {
        assertThat(run(tee("CHS 210x5", "CHS 100x5", 90), 1).status()).isEqualTo(Status.PASS);
        assertOutside(run(cross("CHS 210x5", "CHS 100x5", 90), 1, 1), "Greatest d/t", 40);
    }

    @Test
    void theClassCountsOnlyInCompression() {
        // d/t = 48 lies between 70 ε² and 50.
        assertThat(run(tee(CHS, "CHS 144x3", 90), 1).status()).isEqualTo(Status.PASS);
        CaseResult pushed = check(tee(CHS, "CHS 144x3", 90), load(0, 0, -1));
        assertThat(pushed.status()).isEqualTo(Status.OUTSIDE_SCOPE);
        assertLimit(pushed, "Class 2", 70 * 235 / 355.0);
    }

    @Test
    void theDraftMovesSomeLimits() {
        assertThat(run(draft(tee("SHS 200x5.5", "SHS 100x5", 90)), 1).status()).isEqualTo(Status.PASS);
        assertThat(run(draft(tee(CHS, "CHS 60x2", 90)), 1).status()).isEqualTo(Status.PASS);
        assertOutside(run(draft(tee(CHS, "CHS 100x10", 90)), 1), "Wall against", 8);
        assertOutside(run(draft(tee(CHS, "CHS 100x5", 90).chord(tube(CHS, "S275"))), 1), "f_y against", 275);
    }

    @Test
    void aWeldOfFullStrengthMatchesTheWall() {
        // 4.5.3.2 for a pair of stresses at 45° to the throat, with β_w = 0.9 and f_u = 510.
        double throat = sqrt(2) * 0.9 * 1.25 * 355 / 510 * 5;
        JointResult result = run(
                HollowJoint.builder()
                        .chord(tube(SHS))
                        .brace(tube("SHS 100x5").angle(90).weld(5)),
                1);
        assertNear(result.get(HollowJoint.fullStrengthThroat(1)), throat);
    }

    /** The draft's 9.1.2(10): 2γ/10 times the longer side, and at least 2.5 times. */
    @ParameterizedTest
    @CsvSource({"CHS 200x5, CHS 100x5, 800", "CHS 200x10, CHS 100x5, 500", "RHS 300x200x10, SHS 100x5, 750"})
    void anOpenEndKeepsItsDistance(String chord, String brace, double least) {
        assertOutside(run(tee(chord, brace, 90).chord(tube(chord).end(least - 1)), 1), "Free end", least);
        assertThat(run(tee(chord, brace, 90).chord(tube(chord).end(least + 1)), 1)
                        .status())
                .isEqualTo(Status.PASS);
    }

    @Test
    void aCapLetsTheEndComeCloser() {
        assertOutside(run(tee(SHS, "SHS 100x5", 90).chord(tube(SHS).end(49).cap(12)), 1), "Free end", 0.5 * 200 * 0.5);
        assertOutside(
                run(tee(SHS, "SHS 100x5", 90).chord(tube(SHS).end(60).cap(11)), 1), "Thickness of the cap", 1.5 * 8);
    }
}
