package org.eurojoint.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Girder.AREA;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.traced;

import java.util.List;
import org.eurojoint.result.Fault;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.junit.jupiter.api.Test;

/** What a composite beam accepts, and what it draws from it. */
class BeamInputTest {
    private static List<String> faultyKeys(CompositeBeam beam) {
        return Beams.ENGINE.check(beam.build()).faults().stream()
                .map(Fault::key)
                .toList();
    }

    private static CompositeBeam onRibs(double ribs, double studHeight) {
        return beam("S355", 10_000, slab(2500).deckAcross(ribs, 150, 1, true), 30)
                .studs(Studs.of(30, 19, studHeight));
    }

    private static CompositeBeam leaving(double onSteel) {
        return beam("S355", 10_000, slab(2500), 30).unpropped(Moment.kNm(200), Force.kN(50), Moment.kNm(onSteel));
    }

    @Test
    void theRibsMustEndBelowTheSlabsTopAndTheStudsHeads() {
        assertThat(faultyKeys(onRibs(129, 150))).isEmpty();
        assertThat(faultyKeys(onRibs(130, 150))).containsExactly("slab.deck.height");
        assertThat(faultyKeys(onRibs(80, 81))).isEmpty();
        assertThat(faultyKeys(onRibs(80, 80))).containsExactly("studs.height");
    }

    @Test
    void noMoreStaysOnTheSteelThanWasPutOnIt() {
        assertThat(faultyKeys(leaving(200))).isEmpty();
        assertThat(faultyKeys(leaving(201))).containsExactly("construction.M_a");
    }

    @Test
    void theGradeAndAGivenWidthAreLimited() {
        JointResult result = traced(beam("S355", 10_000, slab(2400), 30));
        assertCheck(result, "Steel grade of a composite beam", 355, 460);
        // (5.3), with b_0 as wide as the flange.
        assertCheck(result, "Effective width within a quarter of the span", 2400, 180 + 2 * 10_000 / 8.0);
    }

    /** 6.2.1.2(2). */
    @Test
    void strongSteelLimitsTheDepthOfTheAxis() {
        assertCheck(
                traced(beam("S460", 12_000, slab(2500), 55)),
                "x_pl/h with S420 or S460",
                AREA * 460 / (17 * 2500) / 530,
                0.4);
    }

    @Test
    void theBeamIsDrawn() {
        assertThat(Beams.check(beam("S355", 10_000, slab(2500), 30)).figures()).hasSize(3);
    }
}
