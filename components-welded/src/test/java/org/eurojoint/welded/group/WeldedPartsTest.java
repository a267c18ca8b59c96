package org.eurojoint.welded.group;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.eurojoint.Eurojoint;
import org.eurojoint.result.Force;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Status;
import org.eurojoint.welded.PlaneLoad;
import org.eurojoint.welded.WeldGroup;
import org.eurojoint.welded.WeldType;
import org.junit.jupiter.api.Test;

/** A part of 6 mm in S275, with runs 200 long. */
class WeldedPartsTest {
    private static final Eurojoint ENGINE = Eurojoint.load();

    private static WeldGroup runs(double apart) {
        return WeldGroup.builder()
                .part(6, "S275")
                .weld(WeldType.FILLET, 8, -apart / 2, 0, -apart / 2, 200)
                .weld(WeldType.FILLET, 8, apart / 2, 0, apart / 2, 200);
    }

    private static double stress(WeldGroup group, PlaneLoad load, String title) {
        return ENGINE.check(group.load(load).build()).cases().get(0).checks().stream()
                .filter(check -> check.criterion().title().startsWith(title))
                .findFirst()
                .orElseThrow()
                .value()
                .orElseThrow();
    }

    @Test
    void aTeeTakesBothRunsForces() {
        assertThat(stress(runs(6), PlaneLoad.unnamed().normal(Force.kN(330)), "Part"))
                .isCloseTo(275, within(1e-9));
        assertThat(stress(runs(6), PlaneLoad.unnamed().force(Force.kN(0), Force.kN(120)), "Part"))
                .isCloseTo(sqrt(3) * 120e3 / 1200, within(1e-9));
        assertThat(stress(runs(6), PlaneLoad.unnamed().force(Force.kN(120), Force.kN(0)), "Part"))
                .isCloseTo(sqrt(3) * 120e3 / 1200, within(1e-9));
    }

    /** W_pl = 200 × 6²/4 about the weak axis, and W_el = 6 × 200²/6 about the strong one. */
    @Test
    void aTeeBendsAboutBothAxes() {
        assertThat(stress(runs(6), PlaneLoad.unnamed().bending(Moment.kNm(0), Moment.kNm(0.36)), "Part"))
                .isCloseTo(200, within(1e-9));
        assertThat(stress(runs(6), PlaneLoad.unnamed().bending(Moment.kNm(8), Moment.kNm(0)), "Part"))
                .isCloseTo(200, within(1e-9));
    }

    @Test
    void runsFarApartEachHaveTheirOwnStrip() {
        assertThat(stress(runs(100), PlaneLoad.unnamed().force(Force.kN(240), Force.kN(0)), "Part"))
                .isCloseTo(100, within(1e-9));
        assertThat(stress(runs(100), PlaneLoad.unnamed().force(Force.kN(0), Force.kN(240)), "Part"))
                .isCloseTo(sqrt(3) * 100, within(1e-9));
    }

    @Test
    void aSupportCarriesTheForceAwayOnBothSides() {
        assertThat(stress(runs(6).support(4, "S275"), PlaneLoad.unnamed().force(Force.kN(160), Force.kN(0)), "Support"))
                .isCloseTo(160e3 / (2 * 200 * 4), within(1e-9));
        assertThat(stress(runs(6).support(4, "S275"), PlaneLoad.unnamed().normal(Force.kN(160)), "Support"))
                .isCloseTo(sqrt(3) * 160e3 / (2 * 200 * 4), within(1e-9));
    }

    /** A force normal to the plane is a direct stress in a part that stands on it, and a shear in one that lies on it. */
    @Test
    void aPassReliesOnHowThePartSits() {
        PlaneLoad pull = PlaneLoad.unnamed().normal(Force.kN(480));

        assertThat(stress(runs(100).lapped(false), pull, "Part")).isCloseTo(200, within(1e-9));
        assertThat(stress(runs(100).lapped(true), pull, "Part")).isCloseTo(sqrt(3) * 200, within(1e-9));
        assertThat(ENGINE.check(runs(100)
                                .load(PlaneLoad.unnamed().force(Force.kN(10), Force.kN(0)))
                                .load(pull)
                                .build())
                        .reliesOn())
                .extracting(reliance -> reliance.assumption().toString())
                .contains("lapped: The part stands on the support.");
    }

    @Test
    void aMomentThatPullsOnASingleFilletBendsItsRoot() {
        WeldGroup single = WeldGroup.builder().part(10, "S275").weld(WeldType.FILLET, 6, 0, 0, 0, 200);

        assertThat(ENGINE.check(single.load(PlaneLoad.unnamed().bending(Moment.kNm(5), Moment.kNm(0)))
                                .build())
                        .status())
                .isEqualTo(Status.INCOMPLETE);
    }
}
