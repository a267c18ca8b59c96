package org.eurojoint.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Beams.welded;
import static org.eurojoint.composite.Outcomes.assertAssumed;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.assertChecked;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.assertNoted;
import static org.eurojoint.composite.Outcomes.traced;

import org.eurojoint.material.Steel;
import org.eurojoint.result.JointResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures that EN 1994-1-1 6.6.5 and 9.2.1 compare, and what follows from the studs' size and places. */
class StudDetailingTest {
    private static JointResult check(Slab slab, Studs studs) {
        return traced(beam("S355", 10_000, slab, 1).studs(studs));
    }

    @Test
    void pairsInASolidSlabStandTwoAndAHalfDiametersApart() {
        JointResult result =
                check(slab(2500).overhang(500), Studs.of(31, 20, 100).perRib(2).spacing(300));
        assertCheck(result, "Flange beside the studs", (180 - 50 - 20) / 2.0, 20);
        assertCheck(result, "Slab beyond the studs", 500 - 25, 6 * 20);
        assertCheck(result, "Diameter of a stud off the web", 20, 2.5 * 14);
        // 31 studs need 16 rows.
        assertCheck(result, "Studs within half the span", 15 * 300, 5000);
        assertCheck(result, "f_ck of the slab, least", 30, 20);
        assertCheck(result, "f_ck of the slab, greatest", 30, 60);
    }

    @Test
    void pairsInRibsStandFourDiametersApart() {
        JointResult result = check(
                slab(2500).deckAcross(55, 150, 1, false), Studs.of(40, 20, 100).perRib(2));
        assertCheck(result, "Flange beside the studs", (180 - 80 - 20) / 2.0, 20);
        assertCheck(result, "Spacing of the studs against the ribs", 5000 / 20.0, 2 * 150);
        assertCheck(result, "Stud above the deck", 100 - 55, 2 * 20);
        assertCheck(result, "Depth of a slab on a deck", 130, 90);
        assertCheck(result, "Diameter of a stud in a hole", 20, 19);
    }

    @Test
    void singleStudsInRibsAlongAreSparedThoseRules() {
        JointResult result = check(slab(2500).deckAlong(55, 150), Studs.of(30, 19, 100));
        assertChecked(result, "Diameter of a stud off the web", false);
        assertChecked(result, "Spacing of the studs against the ribs", false);
        assertChecked(result, "Diameter of a stud in a hole", false);
    }

    /** 6.6.5.3(2), from the outer stud of a pair 50 mm apart. */
    @ParameterizedTest
    @CsvSource({"324, true", "325, false"})
    void anEdgeWithin300NeedsUBars(double overhang, boolean noted) {
        assertAssumed(check(slab(2500).overhang(overhang), Studs.of(30, 20, 100).perRib(2)), "slab.u_bars", noted);
    }

    @ParameterizedTest
    @CsvSource({"500, false", "501, true"})
    void aStrengthThatDoesNotCountIsNoted(double fu, boolean noted) {
        assertNoted(check(slab(2500), Studs.of(30, 19, 100).fu(fu)), "f_u counts with at most 500", noted);
    }

    /** 6.6.1.2(1). */
    @ParameterizedTest
    @CsvSource({"16, 64, true", "16, 63, false", "15, 100, false", "25, 100, true", "26, 110, false"})
    void ductileStudsAllowStressBlocks(double diameter, double height, boolean ductile) {
        JointResult result = check(slab(2500), Studs.of(30, diameter, height));
        assertThat(result.get(CompositeBeam.METHOD)).isEqualTo(ductile ? "stress-block" : "two-lines");
        assertThat(result.find(CompositeBeam.ETA_MIN).isPresent()).isEqualTo(ductile);
    }

    /**
     * 6.6.5.5(2) with t_f ε = 8 mm: up to 176 mm apart, or 120 mm with ribs across, and 72 mm from the edge. On its
     * own, each of these flanges has c/t over 10 ε.
     */
    @ParameterizedTest
    @CsvSource({
        "false, 176, 214, 1",
        "false, 177, 214, 3",
        "false, 176, 215, 3",
        "true, 120, 244, 1",
        "true, 121, 244, 3",
        "true, 120, 245, 3"
    })
    void closeStudsHoldASlenderFlange(boolean ribs, double spacing, double width, int sectionClass) {
        JointResult result = traced(CompositeBeam.builder()
                .beam(welded(300, 10, width, 8, width, 8), Steel.named("S235"))
                .span(10_000)
                .slab(ribs ? slab(500).deckAcross(50, 100, 1, true) : slab(500))
                .studs(Studs.of(2 * (int) (5000 / spacing), 20, 100).perRib(2).spacing(spacing))
                .method(Method.STRESS_BLOCK));
        assertCheck(result, "Class for a plastic resistance", sectionClass, 2);
    }

    /** In S355, 22 t_f ε is 143.2 mm. */
    @ParameterizedTest
    @CsvSource({"143, 1", "144, 3"})
    void strongerSteelNeedsCloserStuds(double spacing, int sectionClass) {
        JointResult result = traced(beam("S355", 10_000, slab(500), 10)
                .beam(welded(300, 10, 180, 8, 180, 8), Steel.named("S355"))
                .studs(Studs.of(2 * (int) (5000 / spacing), 20, 100).perRib(2).spacing(spacing))
                .method(Method.STRESS_BLOCK));
        assertCheck(result, "Class for a plastic resistance", sectionClass, 2);
    }

    /** (6.16) at 15 m, and no rule beyond a flange ratio of 3. */
    @ParameterizedTest
    @CsvSource({"10, 1, 0.04", "31, 0, 0"})
    void theLeastConnectionInWideRibs(double bottom, double constant, double perMetre) {
        JointResult result = traced(beam("S275", 15_000, slab(2500).deckAcross(60, 120, 1, true), 30)
                .beam(welded(400, 10, 180, 10, 180, bottom), Steel.named("S275"))
                .method(Method.LINEAR));
        assertClose(result.get(CompositeBeam.ETA_MIN), 1 - 355.0 / 275 * (constant - perMetre * 15));
    }
}
