package org.eurojoint.composite;

import static java.lang.Math.asin;
import static java.lang.Math.tan;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Girder.AREA;
import static org.eurojoint.composite.Girder.P;
import static org.eurojoint.composite.Outcomes.assertAssumed;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.assertChecked;
import static org.eurojoint.composite.Outcomes.traced;

import org.eurojoint.material.Concrete;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EN 1994-1-1 6.6.6 with EN 1992-1-1 6.2.4, for the {@link Girder} under C30/37. */
class LongitudinalShearTest {
    private static final String BESIDE = "Longitudinal shear in the slab, beside the beam";
    private static final String AROUND = "Longitudinal shear in the slab, around the studs";

    /** (6.22) of EN 1992-1-1 at 45°: ν f_cd / 2. */
    private static final double STRUTS = 0.6 * (1 - 30 / 250.0) * 20 / 2;

    /** Surface b-b of Figure 6.15, with heads of 1.5 d. In a thick slab it sets the struts' angle. */
    @Test
    void theSurfaceAroundAPairOfStuds() {
        JointResult result = traced(beam("S355", 10_000, slab(2500), 30)
                .slab(Slab.of(200, Concrete.C30_37).effectiveWidth(2500).transverseBars(1500, 450))
                .studs(Studs.of(30, 19, 100).perRib(2).spacing(125))
                .factor(Parameter.GAMMA_S, 1.2));
        double flow = 2 * P / 125;
        double around = STRUTS * (2 * 100 + 2.5 * 19 + 1.5 * 19);
        assertCheck(result, BESIDE, flow / 2, STRUTS * 200);
        assertCheck(result, AROUND, flow, around);
        double theta = asin(flow / around) / 2;
        assertCheck(result, "Transverse bars per metre", 1500, 1000 * flow / 2 * tan(theta) / (450 / 1.2));
        assertAssumed(result, "slab.transverse_area", false);
        assertAssumed(result, "slab.bars_anchored", true);
    }

    @Test
    void ribsAcrossLeaveOnlyTheSurfaceBesideTheBeam() {
        JointResult result = traced(beam("S355", 10_000, slab(2500).deckAcross(60, 200, 1.2, true), 20));
        assertCheck(result, BESIDE, P / 250 / 2, STRUTS * 70);
        assertChecked(result, AROUND, false);
        assertAssumed(result, "slab.transverse_area", true);
    }

    /** The inner side has 1000 mm; the outer has its overhang, up to L/8 = 1250 mm. */
    @ParameterizedTest
    @CsvSource({"400, 1000, 1400", "1500, 1250, 2250"})
    void theWiderSideOfAnEdgeBeamTakesItsShare(double overhang, double wider, double width) {
        JointResult result =
                traced(beam("S355", 10_000, Slab.of(130, Concrete.C30_37).overhang(overhang), 25)
                        .spacing(2000));
        assertCheck(result, BESIDE, wider / width * P / 200, STRUTS * 130);
    }

    @Test
    void anInnerBeamHalvesTheFlowWhateverItsWidth() {
        assertCheck(traced(beam("S355", 10_000, slab(1600), 25)), BESIDE, P / 200 / 2, STRUTS * 130);
    }

    @Test
    void studsBeyondFullConnectionAddNoFlow() {
        assertCheck(traced(beam("S355", 10_000, slab(2500), 50)), BESIDE, AREA * 355 / 5000 / 2, STRUTS * 130);
    }
}
