package org.eurojoint.composite;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Beams.welded;
import static org.eurojoint.composite.Outcomes.assertClose;

import org.eurojoint.Goal;
import org.eurojoint.material.Steel;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;

/** What a search weighs and prices. */
class BeamBillTest {
    @Test
    void theBillHasTheSteelItsPaintAndTheStudsOfBothHalves() {
        JointResult result = Beams.ENGINE.optimise(CompositeBeam.builder()
                .beam(welded(400, 10, 160, 12, 200, 16), Steel.named("S355"))
                .span(8000)
                .slab(slab(2000))
                .studs(Studs.of(30, 19, 100).oneOf("count", 34, 30))
                .load(CompositeBeam.Load.named("1").moment(Moment.kNm(300)))
                .goal(Goal.leastCost().price("S355", 2).paint(15).fabrication(0, 0, 3, 0))
                .build());
        double mass = 7850e-9 * ((160 * 12 + 372 * 10 + 200 * 16) * 8000 + 60 * PI * 9.5 * 9.5 * 100);
        // The face under the slab stays bare, and the web's thickness is not deducted.
        double painted = (2 * 0.4 + 0.16 + 2 * 0.2) * 8;
        assertThat(result.status()).isEqualTo(Status.PASS);
        assertClose(result.get(Goal.MASS), mass);
        assertClose(result.get(Goal.COST), 2 * mass + 15 * painted + 3 * 60);
    }
}
