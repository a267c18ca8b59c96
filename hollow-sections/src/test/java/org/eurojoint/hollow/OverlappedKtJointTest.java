package org.eurojoint.hollow;

import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.load;
import static org.eurojoint.hollow.Lattice.tee;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.loaded;
import static org.eurojoint.hollow.Traced.section;
import static org.eurojoint.hollow.Traced.sound;
import static org.eurojoint.hollow.Traced.titles;

import org.eurojoint.result.CaseResult;
import org.eurojoint.result.JointResult;
import org.junit.jupiter.api.Test;

/** Table 7.10 for two diagonals at 45° that lie on a post. The chord is an SHS 200 × 8, and all is S355. */
class OverlappedKtJointTest {
    private static final double S45 = sqrt(0.5);
    private static final String POST = "RHS 150x120x6";

    private static HollowJoint braced(String last) {
        return tee("SHS 200x8", "RHS 90x100x5", 45)
                .brace(tube(POST).angle(90))
                .brace(tube(last).angle(45));
    }

    /** For λ_ov from 25 to 50 %, with b_eff = 10/25 · 8/t · b and b_e,ov = 10/20 · 6/t · b. */
    private static double diagonal(double h, double b, double t, double overlap) {
        return 0.355 * t * (3.2 / t * b + 3 / t * b + 2 * h * overlap * S45 / h / 0.5 - 4 * t);
    }

    @Test
    void thePostIsNoMoreEfficientThanEitherDiagonal() {
        CaseResult result = loaded(braced("RHS 120x110x6").gap(-50), load(0, 0, -100, -20, 120));
        double first = diagonal(90, 100, 5, 50);
        double last = diagonal(120, 110, 6, 50);
        double efficiency = min(
                first / section("RHS 90x100x5").area(),
                last / section("RHS 120x110x6").area());
        assertCheck(result, "brace 1 as K", "Brace failure", 100, first);
        assertCheck(result, "brace 3 as K", "Brace failure", 120, last);
        assertCheck(
                result,
                "brace 2 as K",
                "Brace failure",
                20,
                efficiency * section(POST).area());
        assertThat(titles(result))
                .doesNotContain(
                        "Chord face", "Chord in the gap, under N and V", "Chord under neighbours that act together");
    }

    @Test
    void eachOverlapIsMeasuredOnItsOwnDiagonal() {
        JointResult result = sound(braced("RHS 120x110x6").gap(-50));
        assertThat(result.get(HollowJoint.SHAPE)).isEqualTo("KT overlap");
        assertCheck(result, "brace 1 and brace 2", "Overlap", 100 * 50 * S45 / 90, 25);
        assertCheck(result, "brace 3 and brace 2", "Overlap", 100 * 50 * S45 / 120, 25);
        assertCheck(result, "the outer braces", "Gap for the welds", 150 - 2 * 50, 5 + 6);
        assertCheck(result, "brace 3", "Width over the overlapped brace's", 110 / 120.0, 0.75);
        assertExact(result.get(HollowJoint.ECCENTRICITY), (45 / S45 + 50 + 60 / S45) / 2 - 100);
    }

    @Test
    void oneDiagonalCanOverlapWhileTheOtherKeepsAGap() {
        JointResult result = sound(braced("RHS 180x110x6").eccentricity(45).load(load(0, 0, -100, 0, 100)));
        double overlap = 75 + 90 / S45 - 145;
        assertExact(result.get(HollowJoint.GAP), -overlap);
        assertExact(result.get(HollowJoint.OVERLAP), 100 * overlap * S45 / 180);
        assertCheck(result, "brace 1 and brace 2", "Gap for the welds", 145 - 75 - 45 / S45, 5 + 6);
        CaseResult forces = result.cases().get(0);
        assertCheck(forces, "brace 3 as K", "Brace failure", 100, diagonal(180, 110, 6, overlap));
        // Table 7.12.
        assertCheck(forces, "brace 1 as K", "Brace failure", 100, 0.355 * 5 * (180 - 20 + 100 + 64));
        assertThat(titles(forces)).contains("Chord in the gap, under N and V");
    }
}
