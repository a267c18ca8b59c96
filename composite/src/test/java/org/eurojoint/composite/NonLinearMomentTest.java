package org.eurojoint.composite;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.composite.Beams.assertMoment;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Girder.AREA;
import static org.eurojoint.composite.Girder.E;
import static org.eurojoint.composite.Girder.I_A;
import static org.eurojoint.composite.Girder.P;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.step;
import static org.eurojoint.composite.Outcomes.traced;

import org.eurojoint.material.Concrete;
import org.eurojoint.result.JointResult;
import org.junit.jupiter.api.Test;

/** EN 1994-1-1 6.2.1.4(2) for the {@link Girder}, where it has a closed form. */
class NonLinearMomentTest {
    /** The steel has yielded throughout. */
    private static void assertCrushes(Concrete concrete, double peak, double ultimate, double exponent) {
        JointResult result = traced(beam("S355", 10_000, Slab.of(130, concrete).effectiveWidth(2500), 45)
                .method(Method.NON_LINEAR));
        // The area under (3.17) and (3.18) of EN 1992-1-1, and its centroid from the neutral axis.
        double rising = peak / ultimate;
        double fullness = 1 - rising / (exponent + 1);
        double centroid = (0.5 - rising * rising / ((exponent + 1) * (exponent + 2))) / fullness;
        double x = AREA * 355 / (fullness * 0.85 * concrete.fck() / 1.5 * 2500);
        assertClose(step(result, "ε_c"), ultimate / 1000);
        assertClose(result.get(CompositeBeam.M_RD).kNm(), AREA * 355 * (330 - (1 - centroid) * x) / 1e6);
    }

    /** EN 1992-1-1 Table 3.1, in ‰. */
    @Test
    void theStrainsAreFixedUpToC50() {
        assertCrushes(Concrete.C50_60, 2, 3.5, 2);
    }

    @Test
    void strongerConcreteIsMoreBrittle() {
        assertCrushes(Concrete.C60_75, 2 + 0.085 * pow(10, 0.53), 2.6 + 35 * pow(0.3, 4), 1.4 + 23.4 * pow(0.3, 4));
    }

    /** (3.17) of EN 1992-1-1 for C30/37. */
    private static double parabola(double strain) {
        return 17 * (1 - pow(1 - strain / 0.002, 2));
    }

    /** The steel stays elastic and the concrete on its parabola, for which Simpson's rule is exact. */
    @Test
    void aSlabCompressedThroughoutBalancesTheStudsAndTheSteel() {
        JointResult result = traced(beam("S355", 10_000, slab(1000), 8).method(Method.NON_LINEAR));
        // The strains of equilibrium: the steel's mean strain carries the studs' force.
        double top = step(result, "ε_c");
        double curvature = (top + 8 * P / (E * AREA)) / 330;
        double middle = parabola(top - 65 * curvature);
        double underside = parabola(top - 130 * curvature);
        assertThat(underside).isPositive();
        assertClose(1000 * 130 * (parabola(top) + 4 * middle + underside) / 6, 8 * P);
        double aboutTop = 1000 * 130 * (4 * middle * 65 + underside * 130) / 6;
        assertMoment(result.get(CompositeBeam.M_RD), E * I_A * curvature + 8 * P * 330 - aboutTop);
    }
}
