package org.eurojoint.composite;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Beams.welded;
import static org.eurojoint.composite.Girder.E;
import static org.eurojoint.composite.Girder.V_PL;
import static org.eurojoint.composite.Girder.W_PL;
import static org.eurojoint.composite.Outcomes.assertAssumed;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.assertChecked;
import static org.eurojoint.composite.Outcomes.traced;

import org.eurojoint.material.BeamSection;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bare steel under the wet concrete, EN 1993-1-1. */
class ConstructionStageTest {
    private static final String MOMENT = "Moment on the bare steel, construction";
    private static final String CLASS = "Class of the bare steel, construction";
    private static final String BUCKLING = "Lateral-torsional buckling, construction";

    private static CompositeBeam unpropped(BeamSection section, double shear) {
        return beam("S355", 10_000, slab(2500), 40)
                .beam(section, Steel.of(355, 490))
                .factor(Parameter.GAMMA_M0, 1.05)
                .factor(Parameter.GAMMA_M1, 1.2)
                .unpropped(Moment.kNm(120), Force.kN(shear), Moment.kNm(90));
    }

    /** (6.56), in kNm. */
    private static double bucklingMoment(double characteristic, double critical, double imperfection) {
        double slenderness = sqrt(characteristic / critical);
        double phi = (1 + imperfection * (slenderness - 0.2) + slenderness * slenderness) / 2;
        return characteristic / (phi + sqrt(phi * phi - slenderness * slenderness)) / 1.2 / 1e6;
    }

    @Test
    void shearWeakensTheWebForTheMoment() {
        double resistance = V_PL / 1.05 / 1e3;
        JointResult result = traced(unpropped(welded(400, 10, 180, 14, 180, 14), 0.8 * resistance));
        assertCheck(result, "Vertical shear, construction", 0.8 * resistance, resistance);
        // (6.30), with ρ = (2 · 0.8 − 1)².
        assertCheck(result, MOMENT, 120, (W_PL - 0.36 * 3720 * 3720 / (4 * 10)) * 355 / 1.05 / 1e6);
        assertChecked(result, BUCKLING, false);
        assertAssumed(result, "construction.unrestrained_length", true);
        assertAssumed(result, "propped", false);
    }

    @Test
    void aFailureOfTheBareSteelGovernsEveryLighterCase() {
        double resistance = W_PL * 355 / 1.05 / 1e6;
        CompositeBeam beam = unpropped(welded(400, 10, 180, 14, 180, 14), 0)
                .load(CompositeBeam.Load.unnamed().moment(Moment.kNm(10)))
                .load(CompositeBeam.Load.unnamed().moment(Moment.kNm(5000)));
        assertThat(traced(beam).cases().get(0).utilisation().orElseThrow()).isLessThan(0.1);

        JointResult result = traced(beam.unpropped(Moment.kNm(1.5 * resistance), Force.kN(0), Moment.kNm(90)));
        assertThat(result.cases().get(0).utilisation().orElseThrow()).isCloseTo(1.5, within(1e-4));
        assertThat(result.cases().get(1).utilisation().orElseThrow()).isGreaterThan(5);
    }

    /** Table 5.2: c/t is 9.6 ε. */
    @Test
    void aClass2FlangeIsStillPlastic() {
        JointResult result = traced(unpropped(welded(400, 10, 240, 14, 240, 14), 0));
        assertChecked(result, CLASS, false);
        assertCheck(result, MOMENT, 120, (W_PL + 60 * 14 * 386) * 355 / 1.05 / 1e6);
    }

    /** Table 5.2: c/t is 12.2 ε and 14.9 ε. */
    @ParameterizedTest
    @CsvSource({"300, 3", "360, 4"})
    void aWiderFlangeLeavesTheElasticMoment(double width, int sectionClass) {
        JointResult result = traced(unpropped(welded(400, 10, width, 14, width, 14), 0));
        double inertia = (width * pow(400, 3) - (width - 10) * pow(372, 3)) / 12;
        assertCheck(result, CLASS, sectionClass, 3);
        assertCheck(result, MOMENT, 120, inertia / 200 * 355 / 1.05 / 1e6);
    }

    /** Table 6.4 changes the curve beyond h/b = 2. */
    @ParameterizedTest
    @CsvSource({"true, 200, 0.21", "true, 198, 0.34", "false, 200, 0.49", "false, 198, 0.76"})
    void theCurveFollowsTheMakeAndTheProportions(boolean rolled, double width, double imperfection) {
        ISection section = rolled ? ISection.rolled(400, width, 10, 14, 12) : ISection.welded(400, width, 10, 14, 4);
        JointResult result = traced(unpropped(BeamSection.of(section), 0).unrestrainedLength(4000));
        // Of the three plates, with the load 200 mm above the shear centre and C_2 = 0.45.
        double euler = PI * PI * E * 14 * pow(width, 3) / 6 / (4000 * 4000);
        double torsion = (2 * width * pow(14, 3) + 372 * pow(10, 3)) / 3;
        double critical = euler * (sqrt(193 * 193 + E / 2.6 * torsion / euler + 90 * 90) - 90);
        assertCheck(result, BUCKLING, 120, bucklingMoment(section.plasticModulus() * 355, critical, imperfection));
        assertAssumed(result, "construction.unrestrained_length", false);
    }

    /** ENV 1993-1-1 F.1.4: z_j has the factor 0.8 where the larger flange is compressed. */
    @ParameterizedTest
    @CsvSource({"200, 16, 150, 12, 0.8", "150, 12, 200, 16, 1"})
    void unequalFlangesMoveTheShearCentre(
            double topWidth, double top, double bottomWidth, double bottom, double factor) {
        JointResult result = traced(unpropped(welded(400, 12, topWidth, top, bottomWidth, bottom), 0)
                .unrestrainedLength(4000));
        double upper = top * pow(topWidth, 3) / 12;
        double lower = bottom * pow(bottomWidth, 3) / 12;
        double iz = upper + lower;
        double warping = upper * lower / iz * 386 * 386;
        double torsion = (200 * pow(16, 3) + 150 * pow(12, 3) + 372 * pow(12, 3)) / 3;
        double offset = 0.45 * (top / 2 + 386 * lower / iz) - factor * (upper - lower) / iz * 193;
        double euler = PI * PI * E * iz / (4000 * 4000);
        double critical = euler * (sqrt(warping / iz + E / 2.6 * torsion / euler + offset * offset) - offset);
        // The plastic axis lies this far along the web from the larger flange.
        double x = 186 - (3200 - 1800) / (2.0 * 12);
        double modulus = 3200 * (x + 8) + 1800 * (372 - x + 6) + 12 * (x * x + pow(372 - x, 2)) / 2;
        assertCheck(result, BUCKLING, 120, bucklingMoment(modulus * 355, critical, 0.76));
    }

    /** 6.2.1.4(6) of EN 1994-1-1; the smaller flange yields first, whichever side it is on. */
    @ParameterizedTest
    @CsvSource({"200, 150", "150, 200"})
    void anElasticMethodNeedsTheSteelToStayElastic(double topWidth, double bottomWidth) {
        CompositeBeam beam = unpropped(welded(400, 10, topWidth, 14, bottomWidth, 14), 0);
        String rule = "M_a,Ed within the steel's elastic moment";
        assertChecked(traced(beam), rule, false);
        double area = 350 * 14 + 3720;
        double shift = 50 * 14 * 193 / area;
        double inertia = (175 * pow(400, 3) - 165 * pow(372, 3)) / 12 - area * shift * shift;
        assertCheck(traced(beam.method(Method.TWO_LINES)), rule, 90, 355 / 1.05 * inertia / (200 + shift) / 1e6);
    }

    @Test
    void aProppedBeamHasNoSuchStage() {
        JointResult result = traced(beam("S355", 10_000, slab(2500), 40).method(Method.TWO_LINES));
        assertAssumed(result, "propped", true);
        assertChecked(result, MOMENT, false);
        assertChecked(result, "M_a,Ed within the steel's elastic moment", false);
    }
}
