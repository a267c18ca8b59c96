package org.eurojoint.composite;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eurojoint.composite.Beams.assertMoment;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;

import org.eurojoint.material.Concrete;
import org.eurojoint.material.Steel;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A welded 400 × 10 section with 180 × 14 flanges under 130 mm of C30/37. All figures are computed here. */
class BeamChecksTest {
    private static final double E = 210_000;
    private static final double AREA = 2 * 180 * 14 + 372 * 10;
    private static final double W_PL = 180 * 14 * 386 + 10 * 372 * 372 / 4.0;
    private static final double I_A = (180 * pow(400, 3) - 170 * pow(372, 3)) / 12;
    private static final double P = 0.8 * 450 * PI * 19 * 19 / 4 / 1.25;

    private static CompositeBeam slender(int studs) {
        return beam("S355", 10_000, slab(2500), studs)
                .beam(Beams.welded(800, 6, 170, 14, 170, 14), Steel.named("S355"))
                .span(10_000);
    }

    private static CompositeBeam.Load load(double moment, double shear) {
        return CompositeBeam.Load.named("1").moment(Moment.kNm(moment)).shear(Force.kN(shear));
    }

    private static Check find(JointResult result, String title) {
        return result.checks().stream()
                .filter(check -> check.describe().contains(title))
                .findFirst()
                .orElseThrow();
    }

    /** Fewer studs put more of the web in compression; EN 1993-1-1 Table 5.2 with α below 0.5. */
    @ParameterizedTest
    @CsvSource({"15, 1", "10, 2", "7, 3"})
    void theWebsClassFollowsTheConnection(int studs, int expected) {
        double leg = 4 * sqrt(2);
        double compressed = 386 - studs * P / (2 * 6 * 355) - leg;
        double ratio = compressed / 6 / sqrt(235.0 / 355);
        assertThat(ratio <= 36 ? 1 : ratio <= 41.5 ? 2 : 3).isEqualTo(expected);
        assertThat(Beams.check(slender(studs)).get(CompositeBeam.SECTION_CLASS)).isCloseTo(expected, within(0.0));
    }

    @Test
    void aStockyWebYieldsAndASlenderOneBuckles() {
        assertThat(Beams.check(beam("S355", 10_000, slab(2500), 40))
                        .get(CompositeBeam.V_RD)
                        .kN())
                .isCloseTo(3720 * 355 / sqrt(3) / 1e3, withinPercentage(0.01));
        double slenderness = 772 / (86.4 * 6 * sqrt(235.0 / 355));
        assertThat(Beams.check(slender(42)).get(CompositeBeam.V_RD).kN())
                .isCloseTo(0.83 / slenderness * 772 * 6 * 355 / sqrt(3) / 1e3, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.75, 0.95})
    void shearAboveHalfWeakensTheWeb(double share) {
        CaseResult result = Beams.check(
                        beam("S355", 10_000, slab(2500), 40).load(load(500, share * 3720 * 355 / sqrt(3) / 1e3)))
                .cases()
                .get(0);
        double force = (AREA - pow(max(0, 2 * share - 1), 2) * 3720) * 355;
        assertMoment(result.get(CompositeBeam.M_RD), force * (330 - force / (17 * 2500) / 2));
    }

    @ParameterizedTest
    @CsvSource({"500, 700, PASS", "500, 770, FAIL", "920, 0, FAIL", "-100, 0, INCOMPLETE"})
    void theVerdictFollowsTheForces(double moment, double shear, Status status) {
        // V_pl,Rd = 3720 · 355/√3 = 762 kN and M_pl,Rd = 3110 · (0.330 − 0.037) = 912 kNm.
        assertThat(Beams.check(beam("S355", 10_000, slab(2500), 40)
                                .load(load(moment, shear).shearAtMoment(Force.kN(0))))
                        .status())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"330, OUTSIDE_SCOPE", "350, PASS"})
    void eachSideOfTheSlabTakesHalfTheStudsForce(double bars, Status status) {
        JointResult result = Beams.check(
                beam("S355", 10_000, slab(2500).transverseBars(bars, 500), 36).load(load(300, 100)));
        double flow = 36 * P / 5000 / 2;
        assertThat(result.get(CompositeBeam.TRANSVERSE_AREA))
                .isCloseTo(1000 * flow / (500 / 1.15 * 2), withinPercentage(0.01));
        assertThat(find(result, "beside the beam").limit().orElseThrow())
                .isCloseTo(0.6 * (1 - 30 / 250.0) * 20 * 130 / 2, withinPercentage(0.01));
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void theStrutsSteepenInAThinSlab() {
        JointResult result = Beams.check(beam("S355", 10_000, slab(2500).deckAcross(60, 200, 1.2, true), 30)
                .studs(Studs.of(30, 19, 100).spacing(120)));
        double flow = P / 120 / 2;
        double theta = Math.asin(2 * flow / (0.528 * 20 * 70)) / 2;
        assertThat(result.get(CompositeBeam.TRANSVERSE_AREA))
                .isCloseTo(1000 * flow * Math.tan(theta) / (500 / 1.15), withinPercentage(0.01));
    }

    @Test
    void fewStudsLeaveTheLeastBars() {
        assertThat(Beams.check(beam("S355", 10_000, slab(2500), 10)).get(CompositeBeam.TRANSVERSE_AREA))
                .isCloseTo(0.08 * sqrt(30) / 500 * 130 * 1000, withinPercentage(0.01));
    }

    @Test
    void theBareSteelBucklesSideways() {
        JointResult result = Beams.check(beam("S355", 10_000, slab(2500), 40)
                .unpropped(Moment.kNm(200), Force.kN(50), Moment.kNm(150))
                .unrestrainedLength(4000));
        double iz = (2 * 14 * pow(180, 3) + 372 * pow(10, 3)) / 12;
        double it = (2 * 180 * pow(14, 3) + 372 * pow(10, 3)) / 3;
        double euler = PI * PI * E * iz / (4000 * 4000);
        double height = 0.45 * 200;
        double critical = euler * (sqrt(386 * 386 / 4.0 + E / 2.6 * it / euler + height * height) - height);
        double slenderness = sqrt(W_PL * 355 / critical);
        // Curve d, for a welded section with h/b over 2.
        double phi = (1 + 0.76 * (slenderness - 0.2) + slenderness * slenderness) / 2;
        double resistance = W_PL * 355 / (phi + sqrt(phi * phi - slenderness * slenderness));
        assertThat(find(result, "Moment on the bare steel").utilisation().orElseThrow())
                .isCloseTo(200e6 / (W_PL * 355), withinPercentage(0.01));
        assertThat(result.checks())
                .filteredOn(check -> check.outcome() == Outcome.FAIL)
                .singleElement()
                .satisfies(check -> assertThat(check.utilisation().orElseThrow())
                        .isCloseTo(200e6 / resistance, withinPercentage(0.3)));
    }

    private static double concrete(double creep) {
        return 2000 * 70 / (E / 33_000 * (1 + creep));
    }

    private static double inertia(double creep) {
        double concrete = concrete(creep);
        return I_A + concrete * 70 * 70 / 12 + concrete * AREA / (concrete + AREA) * 295 * 295;
    }

    /** Slip counts below η = 0.5, which 12 studs are, and shrinkage beyond 20 depths, which is 10.6 m. */
    @ParameterizedTest
    @CsvSource({"10000, 30, false", "10000, 30, true", "10000, 12, false", "10000, 12, true", "12000, 30, true"})
    void theDeflectionAddsItsParts(double span, int studs, boolean unpropped) {
        CompositeBeam beam = beam(
                        "S355", span, slab(2000).deckAcross(60, 200, 1.2, true).creep(2), studs)
                .precamber(5)
                .load(load(300, 100).service(8, 3, 10));
        CaseResult result = Beams.check(
                        unpropped ? beam.unpropped(Moment.kNm(150), Force.kN(50), Moment.kNm(150)) : beam)
                .cases()
                .get(0);
        double eta = studs * P / (17 * 2000 * 70);
        double slip = eta < 0.5 ? (unpropped ? 0.3 : 0.5) * (1 - eta) : 0;
        double unit = 5 * pow(span, 4) / (384 * E);
        double lasting = unit * ((1 - slip) / inertia(1.1 * 2) + slip / I_A);
        double variable = 10 * unit * ((1 - slip) / inertia(0) + slip / I_A);
        double concrete = concrete(0.55 * 2);
        double shrinkage = span > 20 * 530
                ? 325e-6 * concrete * 295 * AREA / (concrete + AREA) * span * span / (8 * inertia(0.55 * 2))
                : 0;
        assertThat(result.get(CompositeBeam.VARIABLE_DEFLECTION)).isCloseTo(variable, withinPercentage(0.01));
        assertThat(result.get(CompositeBeam.DEFLECTION))
                .isCloseTo(
                        8 * (unpropped ? unit / I_A : lasting) + 3 * lasting + variable + shrinkage - 5,
                        withinPercentage(0.01));
    }

    private static void assertFault(CompositeBeam beam, String key) {
        JointResult result = Beams.ENGINE.check(beam.build());
        assertThat(result.status()).isEqualTo(Status.INVALID);
        assertThat(result.faults())
                .anySatisfy(fault -> assertThat(fault.toString()).contains(key));
    }

    @Test
    void impossibleInputIsAFaultThatNamesItsKey() {
        assertFault(beam("S355", -1, slab(2500), 30), "span");
        assertFault(beam("S355", 10_000, slab(2500), -1), "count");
        assertFault(beam("S355", 10_000, slab(0), 30), "effective_width");
        assertFault(beam("S355", 10_000, Slab.of(130, Concrete.C30_37), 30), "spacing");
        assertFault(beam("S355", 10_000, slab(2500).deckAcross(130, 150, 1, true), 30), "deck");
        assertFault(beam("S355", 10_000, slab(2500).creep(-1), 30), "creep");
    }
}
