package org.eurojoint.composite;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.eurojoint.material.Concrete;
import org.eurojoint.material.Steel;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** EN 1994-1-1 6.6.3 to 6.6.5. All figures are computed here. */
class StudTest {
    private static final double SHANK_19 = 0.8 * 450 * PI * 19 * 19 / 4 / 1.25;

    private static Slab slab() {
        return Slab.of(160, Concrete.C30_37);
    }

    private static JointResult check(Slab slab, Studs studs) {
        return Beams.check(CompositeBeam.builder()
                .beam(Beams.welded(300, 8, 160, 9, 160, 9), Steel.named("S235"))
                .span(8000)
                .spacing(3000)
                .slab(slab)
                .studs(studs));
    }

    private static void assertResistance(Slab slab, Studs studs, double newtons) {
        assertThat(check(slab, studs).get(CompositeBeam.P_RD).kN()).isCloseTo(newtons / 1e3, withinPercentage(1e-6));
    }

    private static void assertBroken(Slab slab, Studs studs, String rule, double limit) {
        JointResult result = check(slab, studs);
        assertThat(result.status()).isEqualTo(Status.OUTSIDE_SCOPE);
        assertThat(result.checks())
                .filteredOn(check -> check.outcome() != Outcome.PASS)
                .anySatisfy(check -> {
                    assertThat(check.describe()).contains(rule);
                    assertThat(check.limit().orElseThrow()).isCloseTo(limit, within(1e-9));
                });
    }

    @Test
    void theShankGovernsInStrongConcrete() {
        assertResistance(slab(), Studs.of(20, 19, 100), SHANK_19);
    }

    @ParameterizedTest
    @CsvSource({"60, 0.8", "70, 0.9", "80, 1", "120, 1"})
    void weakConcreteGovernsWithAlpha(double height, double alpha) {
        assertResistance(
                Slab.of(160, Concrete.C20_25), Studs.of(20, 20, height), 0.29 * alpha * 400 * sqrt(20 * 30_000) / 1.25);
    }

    @Test
    void theStrengthCountsUpTo500OrTo450InRibsAcross() {
        Studs strong = Studs.of(20, 19, 100).fu(600);
        assertResistance(Slab.of(160, Concrete.C50_60), strong, SHANK_19 * 500 / 450);
        assertResistance(Slab.of(160, Concrete.C50_60).deckAcross(50, 150, 1.2, true), strong, SHANK_19);
    }

    /** The ribs are so wide that (6.23) exceeds every limit of Table 6.2. */
    @ParameterizedTest
    @CsvSource({
        "1, 1.0, true, 0.85",
        "1, 1.2, true, 1.0",
        "2, 1.0, true, 0.7",
        "2, 1.2, true, 0.8",
        "1, 1.0, false, 0.75",
        "1, 1.2, false, 0.75",
        "2, 1.0, false, 0.6",
        "2, 1.2, false, 0.6"
    })
    void ribsAcrossHaveAnUpperLimit(int perRib, double sheet, boolean through, double limit) {
        assertResistance(
                slab().deckAcross(50, 150, sheet, through),
                Studs.of(20, 19, 100).perRib(perRib),
                limit * SHANK_19);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void narrowRibsAcrossFollowTheFormula(int perRib) {
        double kt = 0.7 / sqrt(perRib) * 80 / 60 * (100.0 / 60 - 1);
        assertResistance(
                slab().deckAcross(60, 80, 1, true), Studs.of(20, 19, 100).perRib(perRib), kt * SHANK_19);
    }

    @Test
    void ribsAlongCountTheStudTo75AboveThem() {
        assertResistance(slab().deckAlong(60, 90), Studs.of(20, 19, 100), 0.6 * 1.5 * (100.0 / 60 - 1) * SHANK_19);
        assertResistance(slab().deckAlong(60, 60), Studs.of(20, 19, 150), 0.6 * (135.0 / 60 - 1) * SHANK_19);
        assertResistance(slab().deckAlong(50, 150), Studs.of(20, 19, 100), SHANK_19);
    }

    @Test
    void theStudsSizeIsLimited() {
        assertBroken(slab(), Studs.of(20, 13, 100), "Least stud diameter", 16);
        assertBroken(slab(), Studs.of(20, 27, 120), "Greatest stud diameter", 25);
        assertBroken(slab(), Studs.of(20, 19, 55), "Stud height", 3 * 19);
        assertBroken(slab(), Studs.of(20, 19, 175), "Stud within the slab", 160);
    }

    @Test
    void theStudsPlacesAreLimited() {
        assertBroken(slab(), Studs.of(20, 19, 100).spacing(90), "Least spacing", 5 * 19);
        assertBroken(slab(), Studs.of(4, 19, 100), "Greatest spacing", 800);
        assertBroken(Slab.of(120, Concrete.C30_37), Studs.of(5, 19, 100), "Greatest spacing", 6 * 120);
        assertBroken(slab(), Studs.of(20, 25, 100).perRib(2), "off the web", 2.5 * 9);
        assertBroken(slab(), Studs.of(30, 22, 100).perRib(3), "Flange beside", 20);
        assertBroken(slab().overhang(100), Studs.of(20, 19, 100), "Slab beyond", 6 * 19);
    }

    @Test
    void theDeckIsLimited() {
        assertBroken(slab().deckAcross(70, 120, 1, true), Studs.of(20, 19, 100), "above the deck", 2 * 19);
        assertBroken(slab().deckAcross(90, 120, 1, true), Studs.of(20, 19, 140), "Height of the ribs", 85);
        assertBroken(slab().deckAcross(40, 45, 1, true), Studs.of(20, 19, 100), "Width of a rib", 50);
        assertBroken(slab().deckAcross(60, 55, 1, true), Studs.of(20, 19, 100), "against its height", 60);
        assertBroken(slab().deckAcross(50, 120, 1, true), Studs.of(20, 22, 100), "for its fixing", 20);
        assertBroken(slab().deckAcross(50, 120, 1, false), Studs.of(20, 25, 100), "for its fixing", 22);
        assertBroken(slab().deckAcross(50, 120, 1, true), Studs.of(21, 19, 100).perRib(3), "Studs in a rib", 2);
    }
}
