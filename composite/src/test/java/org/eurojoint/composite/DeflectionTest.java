package org.eurojoint.composite;

import static java.lang.Math.pow;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Girder.AREA;
import static org.eurojoint.composite.Girder.E;
import static org.eurojoint.composite.Girder.I_A;
import static org.eurojoint.composite.Girder.P;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.assertChecked;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.assertNoted;
import static org.eurojoint.composite.Outcomes.traced;

import org.eurojoint.material.Concrete;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EN 1994-1-1 7.3.1, for the {@link Girder} under 70 mm of C30/37 on ribs, with n = 2 E_a/E_cm. */
class DeflectionTest {
    private static final double CONCRETE = 2000 * 70 / (2 * E / 33_000);

    private static Slab topping(double ribs) {
        return Slab.of(ribs + 70, Concrete.C30_37).effectiveWidth(2000);
    }

    private static CompositeBeam loaded(double span, Slab slab, int studs) {
        return beam("S355", span, slab, studs)
                .studs(Studs.of(studs, 19, 125))
                .load(CompositeBeam.Load.named("1").service(8, 3, 10));
    }

    private static double inertia(double ribs) {
        return I_A + CONCRETE * 70 * 70 / 12 + CONCRETE * AREA / (CONCRETE + AREA) * pow(235 + ribs, 2);
    }

    private static double sag(double span, double inertia) {
        return 5 * (8 + 3 + 10) * pow(span, 4) / (384 * E * inertia);
    }

    /** 7.3.1(8): 20 depths are 10.6 m. */
    @ParameterizedTest
    @CsvSource({"10600, false", "10601, true"})
    void shrinkageCountsBeyondTwentyDepths(double span, boolean shrinks) {
        CaseResult result = traced(
                        loaded(span, topping(60).deckAlong(60, 200), 25).deflectionLimit(300))
                .cases()
                .get(0);
        double curvature = shrinks ? 325e-6 * CONCRETE * AREA / (CONCRETE + AREA) * 295 / inertia(60) : 0;
        assertCheck(result, "Deflection", sag(span, inertia(60)) + curvature * span * span / 8, span / 300);
        assertNoted(result, "deflection is not checked", false);
    }

    /** 7.3.1(4), and ENV 1994-1-1 5.2.2(6) for a propped beam. */
    @ParameterizedTest
    @CsvSource({"true, 80, false", "true, 81, true", "false, 81, false"})
    void ribsAcrossHigherThan80LetTheSlabSlip(boolean across, double ribs, boolean slips) {
        Slab slab = across
                ? topping(ribs).deckAcross(ribs, 300, 1.2, true)
                : topping(ribs).deckAlong(ribs, 300);
        double eta = 20 * P / (17 * 2000 * 70);
        double slip = slips ? 0.5 * (1 - eta) * (inertia(ribs) / I_A - 1) : 0;
        assertClose(
                traced(loaded(9000, slab, 20)).cases().get(0).get(CompositeBeam.DEFLECTION),
                sag(9000, inertia(ribs)) * (1 + slip));
    }

    @Test
    void withoutServiceLoadsItIsLeftOutWithANote() {
        CaseResult result = traced(beam("S355", 10_000, slab(2500), 30)
                        .load(CompositeBeam.Load.named("1").moment(Moment.kNm(300))))
                .cases()
                .get(0);
        assertChecked(result, "Deflection", false);
        assertNoted(result, "deflection is not checked", true);
    }
}
