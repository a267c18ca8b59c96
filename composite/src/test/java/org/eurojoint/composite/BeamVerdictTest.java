package org.eurojoint.composite;

import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.composite.Beams.beam;
import static org.eurojoint.composite.Beams.slab;
import static org.eurojoint.composite.Beams.welded;
import static org.eurojoint.composite.Outcomes.assertAssumed;
import static org.eurojoint.composite.Outcomes.assertCheck;
import static org.eurojoint.composite.Outcomes.assertClose;
import static org.eurojoint.composite.Outcomes.step;
import static org.eurojoint.composite.Outcomes.traced;

import java.util.function.Supplier;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What stands between a composite beam's M_Rd and its pass. The slab is 130 mm of C30/37, with n = 2 E_a/E_cm. */
class BeamVerdictTest {
    private static final double RATIO = 2 * 210_000 / 33_000.0;

    private static CompositeBeam.Load load(double moment, double shear) {
        return CompositeBeam.Load.unnamed().moment(Moment.kNm(moment)).shear(Force.kN(shear));
    }

    /** The neutral axis lies below a slab 600 mm wide. */
    private record Elastic(double axis, double inertia) {
        static final double SLAB = 600 * 130 / RATIO;

        static Elastic of(double width, double flange) {
            double web = 400 - 2 * flange;
            double area = 2 * width * flange + 10 * web;
            double own = (width * pow(400, 3) - (width - 10) * pow(web, 3)) / 12;
            double axis = (SLAB * 65 + area * 330) / (SLAB + area);
            return new Elastic(axis, own + area * pow(330 - axis, 2) + SLAB * (130 * 130 / 12.0 + pow(axis - 65, 2)));
        }
    }

    @Test
    void studsThatCannotSlipCarryTheElasticFlow() {
        JointResult result = traced(beam("S355", 10_000, slab(600), 25)
                .studs(Studs.of(25, 19, 100).nonDuctile())
                .load(load(200, 100)));
        Elastic section = Elastic.of(180, 14);

        assertCheck(
                result.cases().get(0),
                "Stud under the elastic shear flow",
                100 * Elastic.SLAB * (section.axis() - 65) / section.inertia() * 200,
                result.get(CompositeBeam.P_RD).kN());
    }

    /** c/t of the flange is 13.9, within 14 ε and beyond 10 ε, and the studs are too far apart to hold it. */
    @ParameterizedTest
    @CsvSource({"299, 3", "302, 4"})
    void class3StopsAtItsElasticMoment(double width, int sectionClass) {
        JointResult result = traced(
                beam("S235", 10_000, slab(600), 20).beam(welded(400, 10, width, 10, width, 10), Steel.named("S235")));
        Elastic section = Elastic.of(width, 10);

        assertCheck(result, "Class for an elastic resistance", sectionClass, 3);
        assertThat(result.get(CompositeBeam.METHOD)).isEqualTo("elastic");
        assertClose(result.get(CompositeBeam.M_RD).kNm(), 235 * section.inertia() / (530 - section.axis()) / 1e6);
    }

    /** Loads at the third points: 20 of the 30 studs lie before M. */
    @Test
    void onlyTheStudsBeforeTheCriticalSectionCount() {
        JointResult result =
                traced(beam("S355", 9000, slab(2000), 30).load(load(600, 200).shearAtMoment(Force.kN(200))));

        assertClose(
                result.cases().get(0).get(CompositeBeam.M_RD).kNm(),
                Beams.check(beam("S355", 9000, slab(2000), 20))
                        .get(CompositeBeam.M_RD)
                        .kNm());
    }

    @ParameterizedTest
    @CsvSource({"450, false", "600, true", "300, true"})
    void otherwiseAllCountUnderAUniformLoadAlone(double moment, boolean assumed) {
        assertAssumed(
                traced(beam("S355", 9000, slab(2000), 30).load(load(moment, 200))),
                "studs.before_critical_section",
                assumed);
    }

    @Test
    void aMomentBringsItsLeastShear() {
        JointResult result = traced(beam("S355", 2000, slab(500), 10).load(load(300, 0)));

        assertCheck(
                result.cases().get(0),
                "Vertical shear",
                300,
                result.get(CompositeBeam.V_RD).kN());
    }

    @Test
    void studsStandInTheRibs() {
        Supplier<Slab> deck = () -> slab(2000).deckAcross(60, 145, 1, true);

        assertCheck(
                traced(beam("S355", 9000, deck.get().deckPitch(300), 18)),
                "Spacing of the studs against the ribs",
                250,
                300);
        assertAssumed(traced(beam("S355", 9000, deck.get(), 15)), "slab.deck.pitch", true);
    }

    /** 6.6.6.4(4): 100 mm²/m of sheet at 280 N/mm² stands for 100 · 280 · 1.15/500 of bars. */
    @Test
    void aContinuousSheetReplacesTransverseBars() {
        Supplier<Slab> deck = () -> slab(2000).deckAcross(60, 145, 1, true);
        JointResult with = traced(beam("S355", 9000, deck.get().continuousSheet(100, 280), 30));
        JointResult without = traced(beam("S355", 9000, deck.get(), 30));

        assertClose(step(without, "A_sf") - step(with, "A_sf"), 100 * 280 * 1.15 / 500);
    }
}
