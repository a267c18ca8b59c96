package org.eurojoint.composite;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.composite.Beams.assertMoment;
import static org.eurojoint.composite.Girder.P;
import static org.eurojoint.composite.Outcomes.assertAssumed;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.assertNoted;
import static org.eurojoint.composite.Outcomes.step;
import static org.eurojoint.composite.Outcomes.traced;

import java.util.List;
import org.eurojoint.material.Concrete;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.eurojoint.result.Values;
import org.eurojoint.welded.LoadCase;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.WeldedJoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** EN 1994-1-1 8.4 and Annex A, for an IPE 300 welded to an HEA 300 (290 × 300 × 8.5 × 14) under 130 mm of C30/37. */
class SlabComponentsTest {
    private static final String BARS = "slab-reinforcement";

    private static Slab reinforced(double area, double depth, Studs studs) {
        return Slab.of(130, Concrete.C30_37).reinforcement(area, depth, 500).studs(studs, 1000);
    }

    private static Slab reinforced(double area) {
        return reinforced(area, 30, Studs.of(12, 19, 100));
    }

    private static WeldedJoint joint(double beta, Slab slab) {
        return WeldedJoint.builder()
                .column("HEA 300", "S355")
                .beam("IPE 300", "S355")
                .welds(8, 5)
                .beta(beta)
                .with("slab", slab);
    }

    private static List<Values> bars(JointResult result) {
        return result.table(MomentJoint.COMPONENTS).stream()
                .filter(row -> row.get(MomentJoint.COMPONENT).equals(BARS))
                .toList();
    }

    private static void assertBars(JointResult result, double force, String mode) {
        assertThat(bars(result)).singleElement().satisfies(row -> {
            assertClose(row.get(MomentJoint.F_RD).kN(), force / 1e3);
            assertThat(row.find(MomentJoint.MODE).orElse("")).isEqualTo(mode);
        });
    }

    /** The IPE 300's web has c/t = 43.0 ε, so class 1 ends at α = 0.785 and class 2 at 0.892. */
    @ParameterizedTest
    @CsvSource({"800, 1", "850, 2", "1100, 2", "1150, 3"})
    void theBarsPushTheWebIntoAHigherClass(double area, int sectionClass) {
        JointResult result = traced(joint(0, reinforced(area)));

        assertAssumed(result, "slab.hogging_class_checked", sectionClass == 3);
        if (sectionClass < 3) {
            assertCheck(result, "Class of the beam in hogging", sectionClass, 2);
        }
    }

    @Test
    void studsMustFitTheHoggingLengthAndTheFlange() {
        JointResult result =
                traced(joint(0, reinforced(800, 30, Studs.of(36, 19, 100).perRib(3))));

        assertCheck(result, "Least spacing of the studs", 1000 / 12.0, 5 * 19);
        assertCheck(result, "Flange beside the studs", (150 - 2 * 2.5 * 19 - 19) / 2, 20);
    }

    @Test
    void unequalMomentsLengthenTheBars() {
        JointResult result = traced(joint(0.6, reinforced(800)));
        // Table A.1.
        double kBeta = 0.6 * (4.3 * 0.36 - 8.9 * 0.6 + 7.2);
        assertClose(step(result, "k_s,r"), 800 / (290 * (1.6 / 2 + kBeta)));
        assertBars(result, 800 * 500 / 1.15, "");
        assertCheck(result, "β with a slab", 0.6, 1);
        assertCheck(result, "Studs anchor the slab's bars", 12 * P / 1e3, 800 * 0.5 / 1.15);
        assertAssumed(result, "slab.bars_anchored", true);
        assertAssumed(result, "slab.least_bars_checked", true);
        assertNoted(result, "taken as rigid", false);
        assertNoted(result, "The encasement", false);
    }

    /** Figure 8.2: only the unbalanced part β F bears on the column. */
    @Test
    void crushingAtTheColumnKeepsTheFlangeToItsElasticShare() {
        JointResult result =
                traced(joint(0.8, reinforced(800).deckAlong(90, 900)).factor(Parameter.GAMMA_C, 1.6));
        double force = 0.85 * 30 / 1.6 * 300 * 40 / 0.8;
        assertBars(result, force, "concrete at the column");
        // EN 1993-1-8 (6.26).
        double barsArm = 300 - 10.7 / 2 + 100;
        assertMoment(result.get(MomentJoint.M_J_RD), force * (barsArm + pow(300 - 10.7, 2) / barsArm));
    }

    /** The same joint with one stud, which gives way long before the concrete crushes, so (6.26) does not apply. */
    @Test
    void concreteThatIsNotCrushedLeavesTheFlangePlastic() {
        JointResult result =
                traced(joint(0.8, reinforced(800, 30, Studs.of(1, 19, 100)).deckAlong(90, 900))
                        .factor(Parameter.GAMMA_C, 1.6));
        double force = bars(result).get(0).get(MomentJoint.F_RD).newtons();
        double barsArm = 300 - 10.7 / 2 + 100;
        double elastic = force * (barsArm + pow(300 - 10.7, 2) / barsArm);
        assertThat(force).isPositive().isLessThan(0.5 * 0.85 * 30 / 1.6 * 300 * 40 / 0.8);
        assertThat(result.get(MomentJoint.M_J_RD).newtonMillimetres()).isGreaterThan(2 * elastic);
    }

    @Test
    void barsThatYieldAsTheConcreteCrushesAreDuctile() {
        JointResult result = traced(joint(1, reinforced(1326)).factor(Parameter.GAMMA_S, 1));
        assertBars(result, 17 * 300 * 130, "");
    }

    @Test
    void aSaggingMomentLeavesTheSlabOutWithANote() {
        JointResult result =
                traced(joint(1, reinforced(800)).load(LoadCase.named("1").moment(Moment.kNm(-50))));
        assertNoted(result.cases().get(0), "the slab is compressed", true);
    }

    @Test
    void tooFewStudsCapTheBars() {
        assertBars(traced(joint(1, reinforced(800, 30, Studs.of(3, 19, 100)))), 3 * P, "studs");
    }

    @ParameterizedTest
    @CsvSource({"70, 1", "71, 0"})
    void barsWithinTheRibsDoNotCount(double depth, int rows) {
        JointResult result =
                traced(joint(1, reinforced(800, depth, Studs.of(12, 19, 100)).deckAlong(60, 200)));
        assertCheck(result, "Bars above the deck", depth, 130 - 60);
        assertThat(bars(result)).hasSize(rows);
    }

    @ParameterizedTest
    @CsvSource({
        "19, false, 100000, false",
        "20, false, 100000, true",
        "19, true, 100000, true",
        "20, true, 90000, false"
    })
    void theDefaultStiffnessIsFor19MmStudsInASolidSlab(double diameter, boolean deck, double stiffness, boolean noted) {
        Slab slab = reinforced(800, 30, Studs.of(12, diameter, 100)).studStiffness(stiffness);
        assertNoted(traced(joint(1, deck ? slab.deckAlong(60, 200) : slab)), "k_sc = 100 kN/mm", noted);
    }

    /** With ξ = 0.45, h_s/d_s exceeds 1 + ξ, so the divisor of (A.6) turns negative as ν grows. */
    @Test
    void veryStiffStudsAreRigid() {
        JointResult result = traced(joint(0, reinforced(3000).studStiffness(1e8)));
        assertClose(bars(result).get(0).get(MomentJoint.K), 3000 / (290 / 2.0));
        assertNoted(result, "taken as rigid", true);
    }

    @Test
    void theEncasementHasItsOwnConcrete() {
        JointResult result = traced(joint(0.8, reinforced(800).encasement(Concrete.C40_50, 0.3, 4)));
        double z = result.get(MomentJoint.Z_EQ);
        double fcd = 40 / 1.5;
        // (8.1) to (8.3), with sin θ cos θ = h_w z / (h_w² + z²).
        assertClose(
                step(result, "V_wp,c,Rd"),
                0.85 * 0.55 * 1.6 * 0.8 * (300 - 8.5) * 262 * fcd * 262 * z / (262 * 262 + z * z));
        assertClose(step(result, "k_1,c"), 0.06 * 35 / 210 * 300 * 290 / (0.8 * z));
        // (8.4) and (8.5).
        double length = 10.7 + 2 * sqrt(2) * 8 + 5 * 14;
        assertClose(step(result, "F_c,wc,c,Rd"), 0.85 * (1.3 + 3.3 * 4 / fcd) * length * (300 - 8.5) * fcd);
        assertClose(step(result, "k_2,c"), 0.5 * 35 / 210 * length * 300 / 290);
        assertCheck(result, "f_ck of the encasement, greatest", 40, 60);
        assertNoted(result, "The encasement is taken to be reinforced", true);
    }
}
