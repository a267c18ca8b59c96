package org.eurojoint.hollow;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eurojoint.Eurojoint;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;

class SharedPostTest {
    @Test
    void aPostUnderTwoDiagonalsResistsTheirShearOnce() {
        JointResult result = Eurojoint.load()
                .check(HollowJoint.builder()
                        .chord(Tube.of("SHS 200x200x8", "S460"))
                        .brace(Tube.of("RHS 50x100x4", "S460").angle(45))
                        .brace(Tube.of("RHS 124x100x4", "S460").angle(90))
                        .brace(Tube.of("RHS 50x100x3", "S460").angle(45))
                        .gap(-57.3)
                        .load(LatticeLoad.unnamed().brace(1, Force.kN(-360)).brace(3, Force.kN(360)))
                        .build());

        // b_eff = 10 / (200 / 8) × 8 / 4 × 100 = 80, f_u = 530, C_f = 0.9.
        double sine = sqrt(0.5);
        double diagonal = 0.58 * 530 * (1 - 57.3 * sine / 50) * (2 * 50 + 80) * 4 / sine;
        // With t = 3 the whole width counts.
        double thinner = 0.58 * 530 * (1 - 57.3 * sine / 50) * (2 * 50 + 100) * 3 / sine;
        double post = 0.58 * 530 * (2 * 124 + 80) * 4;
        assertThat(result.cases().get(0).get(HollowJoint.resistance(1)).kN())
                .isCloseTo(0.9 * (diagonal + thinner + post) / (2 * sine) / 1e3, within(1e-6));
        assertThat(result.status()).isEqualTo(Status.FAIL);
    }
}
