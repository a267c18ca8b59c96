package org.eurojoint.bolted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.eurojoint.Eurojoint;
import org.eurojoint.Joint;
import org.eurojoint.JointBuilder;
import org.eurojoint.material.Concrete;
import org.eurojoint.material.Steel;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.ResultKey;
import org.eurojoint.result.RotationalStiffness;
import org.eurojoint.result.Status;
import org.eurojoint.welded.Frame;
import org.eurojoint.welded.Haunch;
import org.eurojoint.welded.LoadCase;
import org.eurojoint.welded.Member;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.PlaneLoad;
import org.eurojoint.welded.Stiffener;
import org.eurojoint.welded.WeldGroup;
import org.eurojoint.welded.WeldType;
import org.eurojoint.welded.WeldedJoint;
import org.eurojoint.welded.Welds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Joints that a literal reading of the clauses would pass, or would describe too kindly. */
class SafeSideTest {
    private static final Eurojoint ENGINE = Eurojoint.load();

    /** An M20 8.8 in shear, in kN. */
    private static final double SHEAR = 0.6 * 800 * 245 / 1.25 / 1e3;

    private static LoadCase load(double m, double v, double n) {
        return LoadCase.named("case").moment(Moment.kNm(m)).shear(Force.kN(v)).axial(Force.kN(n));
    }

    private static List<String> broken(JointBuilder<?> joint) {
        return ENGINE.check(joint.build()).checks().stream()
                .filter(check -> check.outcome() != Outcome.PASS)
                .map(Check::describe)
                .toList();
    }

    private static WeldedJoint welded() {
        return WeldedJoint.builder()
                .column("HEB 200", "S235")
                .beam("IPE 300", "S235")
                .welds(6, 4);
    }

    private static EndPlateJoint lightJointOnADeepBeam() {
        return EndPlateJoint.builder()
                .column("HEB 300", "S355")
                .beam("IPE 600", "S355")
                .plate(Plate.of(25, 220, "S355").above(25).below(25))
                .bolts(Bolts.of("M20", "8.8").gauge(100).rows(65).shearRows(535))
                .welds(12, 7);
    }

    @ParameterizedTest
    @CsvSource({"-30, 50", "30, -50"})
    void aSeatInTensionKeepsLessShear(double moment, double shear) {
        Joint joint = FlangeCleatJoint.builder()
                .column("HEB 200", "S275")
                .beam("IPE 300", "S275")
                .cleats(Cleats.of(15, 12, "S275").legs(90, 150).length(180).gap(5))
                .bolts(Bolts.of("M20", "8.8").gauge(100).offset(50))
                .beamBolts(FlangeBolts.rows(2).offset(55).pitch(60).gauge(80))
                .load(load(moment, shear, 0))
                .build();
        CaseResult result = ENGINE.check(joint).cases().get(0);
        assertThat(result.get(MomentJoint.V_J_RD).kN())
                .isCloseTo(2 * SHEAR * (1 - 30 / result.get(MomentJoint.M_J_RD).kNm() / 1.4), within(1e-6));
    }

    @Test
    void aShearRowBeyondATensionRowIsInTensionToo() {
        Joint joint = lightJointOnADeepBeam()
                .plate(Plate.of(25, 220, "S355").above(100).below(25))
                .bolts(Bolts.of("M20", "8.8").gauge(100).rows(65).shearRows(-50, 535))
                .build();
        assertThat(ENGINE.check(joint).get(MomentJoint.V_J_RD).kN())
                .isCloseTo(SHEAR * (2 + 4 * 0.4 / 1.4), within(1e-6));
    }

    @Test
    void aTokenStiffenerIsOutsideTheScope() {
        assertThat(broken(welded().diagonalStiffener(Stiffener.of(4, 20))))
                .singleElement()
                .asString()
                .contains("49 mm < 112.5 mm");
        assertThat(broken(welded().column("HEA 200", "S235")
                        .beam("HEA 200", "S355")
                        .tensionStiffener(Stiffener.of(4, 20))))
                .anySatisfy(check -> assertThat(check).startsWith("Stiffened flange"));
    }

    @Test
    void aSmallTensionThatWouldOverloadTheBoltsFails() {
        // M_j,Rd = 282.24 × 0.5255 = 148.3 leaves nothing for N.
        assertThat(ENGINE.check(lightJointOnADeepBeam().load(load(147, 0, 275)).build())
                        .status())
                .isEqualTo(Status.FAIL);
    }

    @Test
    void aWeakJointThatCannotRotateIsNotPinned() {
        JointResult result = ENGINE.check(lightJointOnADeepBeam().build());
        assertThat(result.get(MomentJoint.M_J_RD).kNm())
                .isLessThan(result.get(MomentJoint.M_FULL_RD).kNm() / 4);
        assertThat(result.get(MomentJoint.STRENGTH_CLASS)).isEqualTo("partial-strength");
    }

    @Test
    void aHaunchedJointIsClassedAgainstItsDeepenedSection() {
        // 580 deep: flanges 150 × 10.7 × 569.3, web 7.1 × 558.6² / 4, and four roots of 48.3 mm² at 275.9.
        double modulus = 150 * 10.7 * 569.3 + 7.1 * 558.6 * 558.6 / 4 + 4 * 48.3 * 275.9;
        Joint joint =
                welded().column("HEM 400", "S235").haunch(Haunch.of(280, 1500)).build();
        assertThat(ENGINE.check(joint).get(MomentJoint.M_FULL_RD).kNm())
                .isCloseTo(modulus * 235 / 1e6, withinPercentage(0.05));
    }

    @Test
    void oneStiffenerCannotServeFlangesAtTwoLevels() {
        WeldedJoint joint = welded().compressionStiffener(Stiffener.of(12, 80))
                .opposite(WeldedJoint.builder().beam("IPE 270", "S235"));
        WeldedJoint bare = welded().opposite(WeldedJoint.builder().beam("IPE 270", "S235"));
        ResultKey<RotationalStiffness> shallower = MomentJoint.opposite(MomentJoint.S_J_INI);

        assertThat(ENGINE.check(joint.build()).get(shallower))
                .isEqualTo(ENGINE.check(bare.build()).get(shallower));
        assertThat(ENGINE.check(joint.build()).get(MomentJoint.S_J_INI))
                .isNotEqualTo(ENGINE.check(bare.build()).get(MomentJoint.S_J_INI));
    }

    @Test
    void aColumnFlangeIsWeakerAtItsEnd() {
        // b_eff = 9 + 2 × 18 + 7 × 15 / 2 = 97.5, against 150 × 235 / 360 = 97.9.
        assertThat(broken(welded().column(Member.of("HEB 200", "S235").above(149))))
                .singleElement()
                .asString()
                .contains("97.5 mm < 97.92 mm");
        assertThat(broken(welded().column(Member.of("HEB 200", "S235").above(150))))
                .isEmpty();
    }

    @Test
    void balancedMomentsDoNotRaiseTheAxialResistance() {
        Joint joint = welded().opposite(WeldedJoint.builder())
                .load(load(0, 0, -740))
                .load(load(0.001, 0, -740).opposite(Moment.kNm(0.001), Force.kN(0), Force.kN(0)))
                .build();
        List<CaseResult> cases = ENGINE.check(joint).cases();
        assertThat(cases.get(1).get(MomentJoint.N_J_RD).kN())
                .isCloseTo(cases.get(0).get(MomentJoint.N_J_RD).kN(), within(0.01));
    }

    @Test
    void compressionAsksNoFullStrengthWeldOfTheCompressedFlange() {
        Joint joint = welded().welds(Welds.of(6, 4).bottomFlange(3))
                .load(load(80, 0, -1))
                .build();
        assertThat(ENGINE.check(joint).status()).isEqualTo(Status.PASS);
    }

    @Test
    void aHingeAsksMoreOfTheWeldsInAnUnbracedFrame() {
        // The flange takes 282.24 kN over 2 × 220 − 12 − 48 = 380 mm, which needs a = 742.7 √2 × 0.9 × 1.25 / 490 =
        // 2.41.
        EndPlateJoint joint = lightJointOnADeepBeam().welds(4, 7);
        assertThat(ENGINE.check(joint.frame(Frame.braced(6000)).build()).get(MomentJoint.HINGE_WELDS))
                .startsWith("sufficient for 1.4");
        assertThat(ENGINE.check(joint.frame(Frame.unbraced(6000)).build()).get(MomentJoint.HINGE_WELDS))
                .startsWith("too small for 1.7");
    }

    @Test
    void anAnchorFarBeyondTheFlangeIsOutsideTheScopeOnceItPulls() {
        BasePlate base = BasePlate.builder()
                .column("HEB 200", "S235")
                .plate(20, 800, 400, Steel.named("S235"))
                .anchors(Anchors.of("M24", "8.8").lever(140).gauge(700))
                .welds(8, 5)
                .foundation(Foundation.of(Concrete.C25_30))
                .load(load(0, 0, -100))
                .load(load(0, 0, 100));
        assertThat(ENGINE.check(base.build()).cases())
                .extracting(CaseResult::status)
                .containsExactly(Status.PASS, Status.OUTSIDE_SCOPE);
    }

    @Test
    void aSingleFilletInTensionIsNotCovered() {
        WeldGroup weld = WeldGroup.builder()
                .part(10, Steel.named("S275"))
                .weld(WeldType.FILLET, 5, 0, 0, 200, 0)
                .load(PlaneLoad.named("pull").normal(Force.kN(50)));
        assertThat(ENGINE.check(weld.build()).status()).isEqualTo(Status.INCOMPLETE);
    }
}
