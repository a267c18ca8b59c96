package org.eurojoint.bolted.worked;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.bolted.worked.Hand.COMPRESSION;
import static org.eurojoint.bolted.worked.Hand.E;
import static org.eurojoint.bolted.worked.Hand.PANEL;
import static org.eurojoint.bolted.worked.Hand.TENSION;
import static org.eurojoint.bolted.worked.Hand.alpha;
import static org.eurojoint.bolted.worked.Hand.assertBreaks;
import static org.eurojoint.bolted.worked.Hand.assertClose;
import static org.eurojoint.bolted.worked.Hand.assertInScope;
import static org.eurojoint.bolted.worked.Hand.cleated;
import static org.eurojoint.bolted.worked.Hand.endPlate;
import static org.eurojoint.bolted.worked.Hand.initialStiffness;
import static org.eurojoint.bolted.worked.Hand.load;
import static org.eurojoint.bolted.worked.Hand.m20;
import static org.eurojoint.bolted.worked.Hand.momentResistance;
import static org.eurojoint.bolted.worked.Hand.omega1;
import static org.eurojoint.bolted.worked.Hand.plate;
import static org.eurojoint.bolted.worked.Hand.resistance;
import static org.eurojoint.bolted.worked.Hand.splice;
import static org.eurojoint.bolted.worked.Hand.stiffness;
import static org.eurojoint.bolted.worked.Hand.welded;
import static org.eurojoint.bolted.worked.Readings.S235;
import static org.eurojoint.bolted.worked.Readings.step;
import static org.eurojoint.bolted.worked.Readings.traced;

import java.util.function.DoubleFunction;
import org.eurojoint.JointBuilder;
import org.eurojoint.bolted.Anchors;
import org.eurojoint.bolted.BasePlate;
import org.eurojoint.bolted.BoltedComponents;
import org.eurojoint.bolted.Cleats;
import org.eurojoint.bolted.EndPlateJoint;
import org.eurojoint.bolted.EndPlateSplice;
import org.eurojoint.bolted.ExtensionRib;
import org.eurojoint.bolted.Foundation;
import org.eurojoint.bolted.Options;
import org.eurojoint.bolted.Plate;
import org.eurojoint.bolted.Threads;
import org.eurojoint.material.Concrete;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Status;
import org.eurojoint.spi.Edition;
import org.eurojoint.welded.Member;
import org.eurojoint.welded.MomentJoint;
import org.eurojoint.welded.Stiffener;
import org.eurojoint.welded.WebPlates;
import org.eurojoint.welded.WeldedComponents;
import org.eurojoint.welded.WeldedJoint;
import org.junit.jupiter.api.Test;

/** Each changed rule of moment joints and bases, worked by hand in both editions. */
class DraftMomentJointTest {
    /** A_vc of an HEB 200, and b_eff under an IPE 300 with throats of 6. */
    private static final double SHEAR_AREA = 2483.1;

    private static final double WIDTH = 10.7 + 2 * sqrt(2) * 6 + 5 * (15 + 18);

    private static JointResult old(JointBuilder<?> joint) {
        return traced(joint.edition(Edition.EN_2005));
    }

    private static JointResult draft(JointBuilder<?> joint) {
        return traced(joint.edition(Edition.DRAFT_2021));
    }

    private static double panel(JointResult result) {
        return resistance(result, WeldedComponents.WEB_PANEL_IN_SHEAR, PANEL);
    }

    private static double web(JointResult result) {
        return resistance(result, WeldedComponents.COLUMN_WEB_IN_COMPRESSION, COMPRESSION);
    }

    @Test
    void webBuckling() {
        WeldedJoint joint = welded().column("IPE 400", "S235").beta(0);
        double width = 10.7 + 2 * sqrt(2) * 6 + 5 * (13.5 + 21);
        double lambda = 0.932 * sqrt(width * 331 * 235 / (E * 8.6 * 8.6));
        assertClose(web(old(joint)), (lambda - 0.2) / (lambda * lambda) * width * 8.6 * 235);
        assertClose(web(draft(joint)), (lambda - 0.22) / (lambda * lambda) * width * 8.6 * 235);
    }

    /** d/t = 63.6 is under 69, and h_w/t = 65 over 60. */
    @Test
    void panelSlenderness() {
        WeldedJoint joint = welded().column(Member.of(ISection.welded(560, 300, 8, 20, 4), S235));
        assertInScope(joint);
        assertBreaks(joint.edition(Edition.DRAFT_2021), "65 > 60");
    }

    @Test
    void theFrameOfFlangesAndStiffeners() {
        WeldedJoint joint = welded().tensionStiffener(Stiffener.of(10, 80)).compressionStiffener(Stiffener.of(10, 80));
        double bare = 0.9 * 235 * SHEAR_AREA / sqrt(3);
        assertClose(panel(old(joint)), bare + (2 * 200 * 15 * 15 + 2 * 160 * 10 * 10) * 235 / 4.0 / 289.3);
        assertClose(panel(draft(joint)), bare + 200 * 15 * 15 * 235 / 289.3);
    }

    @Test
    void webPlatesWeldedToTheFlanges() {
        WeldedJoint joint = welded().webPlates(WebPlates.of(10, 170, 600).sides(2));
        assertClose(panel(old(joint)), 0.9 * 235 * (SHEAR_AREA + 170 * 9) / sqrt(3));
        assertClose(stiffness(old(joint), WeldedComponents.COLUMN_WEB_IN_TENSION, TENSION), 0.7 * WIDTH * 18 / 134);

        JointResult result = draft(joint);
        double area = SHEAR_AREA + 170 * 20;
        // Web and plates are both too stocky to buckle: λ = 0.56 and 0.41.
        double loaded = WIDTH * 9 + (WIDTH - 5 * 18) * 20;
        assertClose(panel(result), 0.9 * 235 * area / sqrt(3));
        assertClose(web(result), omega1(loaded, 1, area) * loaded * 235);
        assertClose(
                resistance(result, WeldedComponents.COLUMN_WEB_IN_TENSION, TENSION),
                omega1(loaded, 1, area) * loaded * 235);
        assertClose(stiffness(result, WeldedComponents.COLUMN_WEB_IN_COMPRESSION, COMPRESSION), 0.7 * loaded / 134);
        assertClose(stiffness(result, WeldedComponents.COLUMN_WEB_IN_TENSION, TENSION), 0.7 * WIDTH * 9 / 134);
        assertBreaks(joint.webPlates(WebPlates.of(4, 170, 600)), "4 mm < 4.25 mm");
    }

    @Test
    void deepBeams() {
        WeldedJoint joint = welded().beam(Member.of(ISection.welded(700, 200, 12, 15, 5), S235));
        assertClose(
                resistance(old(joint), WeldedComponents.BEAM_FLANGE_IN_COMPRESSION, COMPRESSION), 200 * 15 * 235 / 0.8);
        assertClose(
                resistance(draft(joint), WeldedComponents.BEAM_FLANGE_IN_COMPRESSION, COMPRESSION),
                (200 * 15 * 685 + 12 * 670 * 670 / 4.0) * 235 / 685);
    }

    @Test
    void betaOfTheLighterSide() {
        WeldedJoint joint = welded().opposite(WeldedJoint.builder())
                .load(load(30, 0, 0).opposite(Moment.kNm(50), Force.kN(0), Force.kN(0)));
        assertClose(old(joint).cases().get(0).get(MomentJoint.BETA), 50 / 30.0 - 1);
        assertClose(draft(joint).cases().get(0).get(MomentJoint.BETA), 1 - 30 / 50.0);
        assertClose(draft(joint).cases().get(0).get(MomentJoint.opposite(MomentJoint.BETA)), 1 - 30 / 50.0);
    }

    @Test
    void alphaOfTheRowUnderTheFlangeAndOfARibbedExtension() {
        double m = (100 - 7.1) / 2 - 0.8 * sqrt(2) * 4;
        double m2 = 55 - 10.7 - 0.8 * sqrt(2) * 6;
        assertClose(step(old(endPlate()), "α"), alpha(m, m2, 40));
        assertClose(
                step(draft(endPlate().options(Options.defaults().alpha(7))), "α"),
                4 + 1.67 * 40 / m * pow(m / m2, 0.67));

        // Table A.3: m = 45 from the rib, m_x = 33.2 and e_x = 40.
        double mx = 40 - 0.8 * sqrt(2) * 6;
        double alpha = 4 + 1.67 * 40 / 45 * pow(45 / mx, 0.67);
        EndPlateJoint ribbed = endPlate().plate(plate(15).ribAbove(ExtensionRib.of(10, 150)));
        assertClose(step(draft(ribbed), "l_eff,nc"), alpha * 45 - (2 * 45 + 0.625 * 40) + 40);
        assertClose(step(old(ribbed), "l_eff,nc"), alpha(45, mx, 40) * 45 - (2 * 45 + 0.625 * 40) + 40);
    }

    @Test
    void alphaKeepsWithinItsBounds() {
        double m = (100 - 7.1) / 2 - 0.8 * sqrt(2) * 4;
        assertClose(step(draft(splice().bolts(m20().rows(140))), "α"), 4 + 1.25 * 40 / m);
        assertClose(step(draft(splice().plate(Plate.of(15, 320, "S275")).bolts(m20().rows(50))), "α"), 8);
    }

    @Test
    void preloadedBolts() {
        EndPlateJoint joint = endPlate().bolts(m20().rows(-40, 55).preloaded(true));
        assertClose(stiffness(old(joint), BoltedComponents.BOLTS_IN_TENSION, "row 1"), 1.6 * 245 / 51.25);
        assertThat(stiffness(draft(joint), BoltedComponents.BOLTS_IN_TENSION, "row 1"))
                .isInfinite();
        assertClose(stiffness(draft(endPlate()), BoltedComponents.BOLTS_IN_TENSION, "row 1"), 1.6 * 245 / 51.25);
    }

    /** The extension's mode 1 would not stop the second row from taking more. */
    @Test
    void steelAboveS460SharesTheMomentElastically() {
        EndPlateSplice joint = splice().plate(Plate.of(8, 180, "S690").above(80).below(25));
        double mx = 40 - 0.8 * sqrt(2) * 6;
        double outer = 90 * 8 * 8 * 690 / mx;
        assertClose(momentResistance(draft(joint)), outer * 334.65 + outer * 239.65 / 334.65 * 239.65);
        assertThat(draft(joint).status()).isEqualTo(Status.NO_LOADS);
        assertThat(old(joint).status()).isEqualTo(Status.OUTSIDE_SCOPE);
        assertThat(momentResistance(old(joint))).isGreaterThan(momentResistance(draft(joint)));
        assertThat(draft(joint.plate(Plate.of(8, 180, Steel.of(701, 780)).above(80)))
                        .status())
                .isEqualTo(Status.OUTSIDE_SCOPE);
    }

    @Test
    void anElasticRowThatYieldsFirstHoldsBackTheOneAboveIt() {
        // Both rows load the panel: F_1 = V_wp,Rd h_1 / (h_1 + h_2).
        EndPlateJoint joint =
                endPlate().plate(Plate.of(20, 180, "S690").above(80).below(25)).beta(2);
        double half = 0.9 * 275 * SHEAR_AREA / sqrt(3) / 2;
        assertClose(momentResistance(draft(joint)), half * (334.65 * 334.65 + 239.65 * 239.65) / (334.65 + 239.65));
    }

    @Test
    void cleatsStopAtS460() {
        assertBreaks(
                cleated()
                        .cleats(Cleats.of(15, 12, "S690")
                                .legs(90, 150)
                                .length(180)
                                .gap(5))
                        .edition(Edition.DRAFT_2021),
                "Grade of a cleat");
    }

    /** 6.9(5). For the IPE 300's web of 7.1 mm in S355, full strength is 7.1 · 355 · 0.9 · 1.25/(√2 · 510) = 3.93 mm. */
    @Test
    void aJointThatRotatesNeedsWeldsOfFourFifthsOfFullStrength() {
        DoubleFunction<WeldedJoint> joint = web ->
                welded().column("HEB 200", "S355").beam("IPE 300", "S355").welds(8, web);

        assertThat(draft(joint.apply(3.1)).get(MomentJoint.ROTATION_CAPACITY))
                .startsWith("not shown")
                .contains("6.9(5)");
        assertThat(draft(joint.apply(3.3)).get(MomentJoint.ROTATION_CAPACITY)).doesNotStartWith("not shown");
        assertThat(old(joint.apply(3.1)).get(MomentJoint.ROTATION_CAPACITY)).doesNotStartWith("not shown");
    }

    @Test
    void overstrength() {
        // All but the beam's own flange carries 1.45 M_pl,Rd = 214 kNm, or 740 kN.
        WeldedJoint strong = welded().column("HEM 300", "S235")
                .tensionStiffener(Stiffener.of(15, 100))
                .compressionStiffener(Stiffener.of(15, 100));
        assertThat(old(strong).get(MomentJoint.ROTATION_CAPACITY)).startsWith("not shown");
        assertThat(draft(strong).get(MomentJoint.ROTATION_CAPACITY))
                .startsWith("not needed")
                .contains("1.45");
        assertThat(old(endPlate()).get(MomentJoint.HINGE_WELDS)).contains("1.7");
        assertThat(draft(endPlate()).get(MomentJoint.HINGE_WELDS)).contains("1.35");

        WeldedJoint s460 = welded().column("HEB 200", "S460").beam("IPE 400", "S460");
        assertThat(old(s460).get(MomentJoint.ROTATION_CAPACITY)).contains("S235 to S355");
        // 1.1 f_y/f_u = 1.1 · 460/540.
        assertThat(draft(s460).get(MomentJoint.ROTATION_CAPACITY)).contains("less than 0.937");
        assertThat(draft(s460.welds(12, 8)).get(MomentJoint.ROTATION_CAPACITY)).contains("0.015 rad");
    }

    @Test
    void aBaseGainsFrictionAndKeepsItsMoment() {
        BasePlate base = BasePlate.builder()
                .column("HEB 200", "S235")
                .plate(30, 420, 420, S235)
                .anchors(Anchors.of("M24", "5.6")
                        .threads(Threads.ROLLED)
                        .lever(160)
                        .gauge(240))
                .welds(9, 5)
                .foundation(Foundation.of(Concrete.C25_30).bearingStrength(20))
                .load(load(60, 20, -300));
        // (A.47) is (6.2); two anchors share (60 − 300 × 0.0925)/0.2525 = 127.7 kN, against F_t,Rd = 127.1 each.
        // Table D.1 with e = −200: F_C,Rd z / (z_T/200 + 1).
        double anchors = (4 - 127.72 / (1.4 * 127.08)) * (0.44 - 0.0003 * 300) * 500 * 353 / 1.25;
        assertClose(old(base).cases().get(0).get(MomentJoint.V_J_RD).newtons(), 0.2 * 300e3 + anchors);
        assertClose(draft(base).cases().get(0).get(MomentJoint.V_J_RD).newtons(), 0.3 * 300e3 + anchors);
        assertClose(momentResistance(draft(base).cases().get(0)), 642.5e3 * 235 / 185 * 252.5 / 1.8);
        assertThat(initialStiffness(draft(base).cases().get(0)))
                .isEqualTo(initialStiffness(old(base).cases().get(0)));
    }
}
