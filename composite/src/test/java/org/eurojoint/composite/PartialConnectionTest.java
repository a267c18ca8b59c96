package org.eurojoint.composite;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.composite.Beams.assertMoment;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Girder.AREA;
import static org.eurojoint.composite.Girder.M_PL;
import static org.eurojoint.composite.Girder.P;
import static org.eurojoint.composite.Girder.V_PL;
import static org.eurojoint.composite.Girder.W_PL;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.assertChecked;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.assertNoted;
import static org.eurojoint.composite.Outcomes.traced;

import java.util.List;
import org.eurojoint.material.Concrete;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@link Girder} with fewer studs than full connection needs, EN 1994-1-1 6.2.1.3. */
class PartialConnectionTest {
    private static CompositeBeam withStuds(int studs) {
        return beam("S355", 10_000, slab(2500), studs);
    }

    private static CaseResult under(CompositeBeam beam, double moment, double shear) {
        return traced(beam.load(
                        CompositeBeam.Load.named("1").moment(Moment.kNm(moment)).shear(Force.kN(shear))))
                .cases()
                .get(0);
    }

    @Test
    void thereAreTwoNeutralAxes() {
        JointResult result = traced(withStuds(25));
        assertClose(result.get(CompositeBeam.P_RD).kN(), P / 1e3);
        assertClose(result.get(CompositeBeam.N_C).kN(), 25 * P / 1e3);
        assertClose(result.get(CompositeBeam.N_C_F).kN(), AREA * 355 / 1e3);
        assertClose(result.get(CompositeBeam.X_SLAB), 25 * P / (17 * 2500));
        assertClose(result.get(CompositeBeam.X_STEEL), (AREA - 25 * P / 355) / (2 * 180));
        assertMoment(result.get(CompositeBeam.M_PL_RD), M_PL);
        // (6.12).
        assertCheck(result, "Degree of connection for ductile studs", 25 * P / (AREA * 355), 1 - (0.75 - 0.03 * 10));
    }

    @Test
    void theCurveRunsFromTheSteelAloneToFullConnection() {
        List<Values> curve = traced(withStuds(25)).table(CompositeBeam.CURVE);
        assertThat(curve).hasSize(21);
        for (int row = 0; row <= 20; row++) {
            double eta = row / 20.0;
            assertClose(curve.get(row).get(CompositeBeam.ETA), eta);
            // (6.1).
            assertMoment(
                    curve.get(row).get(CompositeBeam.resistanceBy(Method.LINEAR)), (1 - eta) * W_PL * 355 + eta * M_PL);
        }
    }

    /** (6.1) solved for the studs, but not below η_min = 0.55. */
    @ParameterizedTest
    @ValueSource(doubles = {100, 715, 730, 800, 850, 905, 912})
    void theLeastNumberOfStuds(double moment) {
        double eta = max(0.55, (moment * 1e6 - W_PL * 355) / (M_PL - W_PL * 355));
        assertClose(
                under(withStuds(25).method(Method.LINEAR), moment, 0).get(CompositeBeam.LEAST_STUDS),
                ceil(eta * AREA * 355 / P));
    }

    /** At ρ = 0.25 the web keeps 7.5 mm, and (6.1) joins the moments of that section. */
    @Test
    void shearCallsForMoreStuds() {
        double force = (AREA - 0.25 * 3720) * 355;
        double steel = (W_PL - 2.5 * 186 * 186) * 355;
        double perStud = (force * (330 - force / (17 * 2500) / 2) - steel) / force * P;
        CaseResult result = under(withStuds(25).method(Method.LINEAR), 800, 0.75 * V_PL / 1e3);
        assertCheck(result, "Moment", 800, (steel + 25 * perStud) / 1e6);
        assertClose(result.get(CompositeBeam.LEAST_STUDS), ceil((800e6 - steel) / perStud));
    }

    @Test
    void noNumberOfStudsCarriesMoreThanThePlasticMoment() {
        assertThat(under(withStuds(25), M_PL / 1e6 + 1, 0).find(CompositeBeam.LEAST_STUDS))
                .isEmpty();
    }

    @Test
    void anElasticMethodHasNoLeastDegree() {
        assertClose(under(withStuds(25).method(Method.TWO_LINES), 1, 0).get(CompositeBeam.LEAST_STUDS), 1);
    }

    @Test
    void aCaseWithoutForcesHasItsMomentCheckedButNoShear() {
        CaseResult result = under(withStuds(40), 0, 0);
        assertCheck(result, "Moment", 0, M_PL / 1e6);
        assertChecked(result, "Vertical shear", false);
    }

    /** 6.6.1.3(5). */
    @ParameterizedTest
    @CsvSource({"LINEAR, true, false", "LINEAR, false, true", "TWO_LINES, true, false"})
    void withoutPlasticSlipTheStudsFollowTheShearFlow(Method method, boolean ductile, boolean checked) {
        Studs studs = Studs.of(40, 19, 100);
        JointResult result = traced(withStuds(25)
                .studs(ductile ? studs : studs.nonDuctile())
                .method(method)
                .load(CompositeBeam.Load.unnamed().shear(Force.kN(50))));
        assertChecked(result.cases().get(0), "Stud under the elastic shear flow", checked);
    }

    /** 6.6.1.3(4): M_pl,Rd reaches 2.5 M_pl,a,Rd = 1170 kNm at a depth of 1170/3.110 + 36.6 − 200 = 212.9 mm. */
    @ParameterizedTest
    @CsvSource({"212, false", "214, true"})
    void aThickSlabCallsForSectionsBetween(double depth, boolean noted) {
        JointResult result =
                traced(withStuds(40).slab(Slab.of(depth, Concrete.C30_37).effectiveWidth(2500)));
        assertNoted(result, "between the critical sections", noted);
    }
}
