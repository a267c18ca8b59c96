package org.eurojoint.bolted.worked;

import static java.lang.Math.hypot;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eurojoint.bolted.worked.Hand.assertBreaks;
import static org.eurojoint.bolted.worked.Hand.assertClose;
import static org.eurojoint.bolted.worked.Hand.assertInScope;
import static org.eurojoint.bolted.worked.Hand.check;
import static org.eurojoint.bolted.worked.Hand.endPlate;
import static org.eurojoint.bolted.worked.Hand.load;
import static org.eurojoint.bolted.worked.Hand.m20;
import static org.eurojoint.bolted.worked.Hand.omega1;
import static org.eurojoint.bolted.worked.Hand.plate;
import static org.eurojoint.bolted.worked.Hand.splice;
import static org.eurojoint.bolted.worked.Hand.under;
import static org.eurojoint.bolted.worked.Hand.welded;
import static org.eurojoint.bolted.worked.Readings.action;

import java.util.function.Function;
import java.util.function.Supplier;
import org.eurojoint.bolted.EndPlateJoint;
import org.eurojoint.bolted.ExtensionRib;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Status;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.Stiffener;
import org.eurojoint.welded.WeldedJoint;
import org.junit.jupiter.api.Test;

/** An IPE 300 welded to an HEB 200, in S235. Each stiffener of 80 has 62 mm on the flange, and 134 on the web. */
class StiffenerWeldsTest {
    private static final double Z = 289.3;
    private static final double WIDTH = 10.7 + 2 * sqrt(2) * 6 + 5 * (15 + 18);

    /** The throat for 1 N/mm across a fillet, and along it. */
    private static final double ACROSS = sqrt(2) * 0.8 * 1.25 / 360;

    private static final double ALONG = sqrt(3) * 0.8 * 1.25 / 360;

    /** Without stiffeners, the column's flange takes (9 + 36 + 105) × 10.7 × 235 from the beam's. */
    private static final double BARE_FLANGE = 150 * 10.7 * 235;

    private static WeldedJoint stiffened(double beta, Stiffener lower) {
        return welded().beta(beta)
                .tensionStiffener(Stiffener.of(12, 80).weld(3))
                .compressionStiffener(lower);
    }

    @Test
    void aPairCarriesWhatTheBareColumnDoesNot() {
        CaseResult result = under(stiffened(0, Stiffener.of(12, 80).weld(3)), load(140, 0, 0));
        double throat = (140e6 / Z - BARE_FLANGE) / (4 * 62) * ACROSS;

        assertClose(action(result, "Weld throat", "tension stiffener to the flange"), throat);
        assertClose(action(result, "Weld throat", "compression stiffener to the flange"), throat);
        assertThat(result.checks()).noneMatch(check -> check.place().endsWith("to the web"));
        assertThat(result.status()).isEqualTo(Status.PASS);
    }

    @Test
    void theWebsWeldsTakeTheUnbalancedShareEvenIfThePairIsFitted() {
        CaseResult result = under(stiffened(0.6, Stiffener.of(12, 80).weld(3).fitted(true)), load(140, 0, 0));
        double omega = omega1(WIDTH, 9, 2483) + 0.8 * (1 - omega1(WIDTH, 9, 2483));

        assertClose(
                action(result, "Weld throat", "compression stiffener to the web"),
                0.6 * (140e6 / Z - min(BARE_FLANGE, omega * WIDTH * 9 * 235)) / (4 * 134) * ALONG);
        assertThat(result.checks()).noneMatch(check -> check.place().equals("compression stiffener to the flange"));
    }

    @Test
    void aFittedPairThatIsPulledNeedsItsWelds() {
        CaseResult result = under(stiffened(0, Stiffener.of(12, 80).weld(3).fitted(true)), load(-140, 0, 0));

        assertClose(
                action(result, "Weld throat", "compression stiffener to the flange"),
                (140e6 / Z - BARE_FLANGE) / (4 * 62) * ACROSS);
    }

    /** An IPE 400 in S355 brings the pair far more than fillets of 3 mm hold. */
    @Test
    void weldsTooSmallForTheJointsResistanceAreOutsideTheScope() {
        Function<Stiffener, WeldedJoint> joint = lower -> welded().beam("IPE 400", "S355")
                .welds(10, 6)
                .beta(0)
                .tensionStiffener(Stiffener.of(20, 95))
                .compressionStiffener(lower);

        assertBreaks(joint.apply(Stiffener.of(20, 95).weld(3)), "M_j,Rd, compression stiffener to the flange");
        assertInScope(joint.apply(Stiffener.of(20, 95).weld(3).fitted(true)));
    }

    /** The bare panel takes 0.9 × 235 × 2483/√3, and the diagonal spans 170 by 289.3. */
    @Test
    void aDiagonalCarriesWhatThePanelLacks() {
        CaseResult result =
                under(welded().diagonalStiffener(Stiffener.of(12, 80).weld(4)), load(91, 0, 0));

        assertThat(action(result, "Weld throat", "diagonal stiffener to the flange"))
                .isCloseTo(
                        (91e6 / Z - 0.9 * 235 * 2483 / sqrt(3)) * hypot(170, Z) / 170 / (4 * 62) * ACROSS,
                        withinPercentage(0.5));
    }

    @Test
    void behindBoltsThePairTakesWhatItAddsToTheRows() {
        Supplier<EndPlateJoint> joint = () ->
                endPlate().column("HEA 200", "S275").beta(0).plate(plate(20)).bolts(m20().rows(55));
        double bare = check(joint.get())
                .table(MomentJoint.ROWS)
                .get(0)
                .get(MomentJoint.F_RD)
                .newtons();
        CaseResult result = under(
                joint.get().tensionStiffener(Stiffener.of(10, 80).weld(3)), load(1.1 * bare * 239.65 / 1e6, 0, 0));

        assertClose(
                action(result, "Weld throat", "tension stiffener to the flange"),
                0.1 * bare / (4 * 62) * sqrt(2) * 0.85 * 1.25 / 430);
    }

    /** The row's force spreads over l_eff, of an end row beside a stiffener, or over the rib's reach if that is less. */
    @Test
    void aRibsWeldsTakeItsRow() {
        CaseResult result = under(
                splice().plate(plate(15).ribAbove(ExtensionRib.of(8, 139).weld(3.5)))
                        .bolts(m20().rows(-40)),
                load(50, 0, 0));
        double m = (100 - 8) / 2.0 - 0.8 * sqrt(2) * 3.5;
        double mx = 40 - 0.8 * sqrt(2) * 6;
        double length = min(40 + Hand.alpha(m, mx, 40) * m - (2 * m + 0.625 * 40), 80 * (m + mx) / mx);

        assertClose(
                action(result, "Weld throat", "upper rib"), 50e6 / 334.65 / length / 2 * sqrt(2) * 0.85 * 1.25 / 430);
    }
}
