package org.eurojoint.composite;

import static java.lang.Math.sqrt;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Beams.welded;
import static org.eurojoint.composite.Outcomes.assertAssumed;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.traced;

import org.eurojoint.material.Steel;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Parameter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EN 1994-1-1 6.2.2.3, on either side of h_w/t_w = 72 ε. */
class WebShearTest {
    @ParameterizedTest
    @CsvSource({"235, 576, false", "235, 577, true", "355, 468, false", "355, 470, true"})
    void aSlenderWebBuckles(double fy, double web, boolean slender) {
        JointResult result = traced(beam("S355", 10_000, slab(2500), 40)
                .beam(welded(web + 28, 8, 180, 14, 180, 14), Steel.of(fy, 490))
                .factor(Parameter.GAMMA_M1, 1.1));
        // EN 1993-1-5 (5.5) and Table 5.1.
        double reduction = slender ? 0.83 / (web / (86.4 * 8 * sqrt(235 / fy))) / 1.1 : 1;
        assertClose(result.get(CompositeBeam.V_RD).kN(), reduction * web * 8 * fy / sqrt(3) / 1e3);
        assertAssumed(result, "beam.stiffened_supports", slender);
    }
}
