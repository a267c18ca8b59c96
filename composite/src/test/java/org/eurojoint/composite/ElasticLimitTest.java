package org.eurojoint.composite;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.eurojoint.composite.Beams.assertMoment;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Beams.welded;
import static org.eurojoint.composite.Girder.AREA;
import static org.eurojoint.composite.Girder.E;
import static org.eurojoint.composite.Girder.I_A;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.traced;

import org.eurojoint.material.Concrete;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.junit.jupiter.api.Test;

/** Which fibre ends the elastic range, EN 1994-1-1 6.2.1.4(6), with n = 2 E_a/E_cm. */
class ElasticLimitTest {
    private static final double RATIO = 2 * E / 33_000;

    @Test
    void concreteBelowTheAxisIsCracked() {
        JointResult result =
                traced(beam("S355", 10_000, Slab.of(250, Concrete.C30_37).effectiveWidth(2500), 30));
        // The first moments balance: b x² / 2 = A (450 − x).
        double width = 2500 / RATIO;
        double x = (sqrt(AREA * AREA + 2 * width * AREA * 450) - AREA) / width;
        double inertia = I_A + AREA * pow(450 - x, 2) + width * pow(x, 3) / 3;
        double gradient = 355 / (650 - x);
        assertMoment(result.get(CompositeBeam.M_EL_RD), gradient * inertia);
        assertClose(result.get(CompositeBeam.N_C_EL).kN(), gradient * width * x * x / 2 / 1e3);
    }

    /** N_c,el exceeds N_c,f, since the elastic stress may reach f_cd and the block only 0.85 f_cd. */
    @Test
    void aNarrowSlabCrushesOnTheFirstLine() {
        JointResult result =
                traced(beam("S355", 10_000, slab(500).deckAlong(60, 200), 30).method(Method.TWO_LINES));
        double concrete = 500 * 70 / RATIO;
        double z = (concrete * 35 + AREA * 330) / (concrete + AREA);
        double inertia = I_A + concrete * 70 * 70 / 12 + concrete * AREA / (concrete + AREA) * 295 * 295;
        double moment = 20 * RATIO * inertia / z;
        assertMoment(result.get(CompositeBeam.M_EL_RD), moment);
        assertMoment(result.get(CompositeBeam.M_RD), moment * 17 / (20 * (1 - 35 / z)));
    }

    @Test
    void aSmallTopFlangeThatIsAlreadyStressedYieldsFirst() {
        JointResult result = traced(beam("S355", 10_000, slab(500), 30)
                .beam(welded(400, 10, 100, 14, 300, 14), Steel.named("S355"))
                .unpropped(Moment.kNm(290), Force.kN(0), Moment.kNm(290)));
        double area = 400 * 14 + 3720;
        double shift = 200 * 14 * 193 / area;
        double own = (200 * pow(400, 3) - 190 * pow(372, 3)) / 12 - area * shift * shift;
        double concrete = 500 * 130 / RATIO;
        double z = (concrete * 65 + area * (330 + shift)) / (concrete + area);
        double inertia = own + concrete * 130 * 130 / 12 + concrete * area / (concrete + area) * pow(265 + shift, 2);
        assertMoment(
                result.get(CompositeBeam.M_EL_RD), 290e6 + (355 - 290e6 * (200 + shift) / own) * inertia / (z - 130));
    }
}
