package org.eurojoint.composite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.eurojoint.material.BeamSection;
import org.eurojoint.material.Concrete;
import org.eurojoint.material.ISection;
import org.eurojoint.material.Steel;
import org.eurojoint.result.Check;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LeastConnectionTest {
    private static JointResult beam(double flangeRatio, String steel, int studs) {
        return Beams.check(CompositeBeam.builder()
                .beam(Beams.welded(300, 8, 150, 10, 150, 10 * flangeRatio), Steel.named(steel))
                .span(5000)
                .slab(Slab.of(120, Concrete.C30_37).effectiveWidth(1250))
                .studs(Studs.of(studs, 19, 100)));
    }

    /** B. Deretić-Stojanović, S. Kostić and M. Lazović, 14th DGKS congress (2014), Table 1: L_e = 5 m. */
    @ParameterizedTest
    @CsvSource({
        "1, S235, 0.40",
        "1, S275, 0.40",
        "1, S355, 0.40",
        "2, S235, 0.53",
        "2, S275, 0.55",
        "2, S355, 0.59",
        "3, S235, 0.66",
        "3, S275, 0.71",
        "3, S355, 0.78"
    })
    void thePapersTable(double flangeRatio, String steel, double least) {
        assertThat(beam(flangeRatio, steel, 25).get(CompositeBeam.ETA_MIN)).isCloseTo(least, within(0.0055));
    }

    @Test
    void tooFewStudsAreOutsideTheScopeWithTheReason() {
        JointResult result = beam(1, "S355", 8);
        assertThat(result.status()).isEqualTo(Status.OUTSIDE_SCOPE);
        assertThat(result.checks())
                .filteredOn(check -> check.outcome() != Outcome.PASS)
                .singleElement()
                .satisfies(check -> assertThat(check.describe()).contains("Degree of connection", "< 0.4"));
    }

    private static CompositeBeam rolled(String section, Slab slab, Studs studs) {
        return CompositeBeam.builder()
                .beam(BeamSection.of(ISection.named(section)), Steel.named("S355"))
                .span(6000)
                .slab(slab.effectiveWidth(1500))
                .studs(studs);
    }

    @Test
    void studsMustFitTheSpanAndTheRibs() {
        JointResult strungOut = Beams.check(rolled(
                "IPE 300", Slab.of(130, Concrete.C30_37), Studs.of(24, 19, 100).spacing(600)));
        assertThat(strungOut.checks())
                .filteredOn(check -> check.outcome() != Outcome.PASS)
                .extracting(Check::reason)
                .containsExactly("13800 mm > 3000 mm");
        JointResult crowded = Beams.check(
                rolled("IPE 300", Slab.of(100, Concrete.C30_37).deckAcross(58, 160, 1, true), Studs.of(24, 19, 100)));
        assertThat(crowded.checks()).extracting(Check::reason).contains("125 mm < 320 mm", "42 mm < 50 mm");
    }

    @Test
    void nonDuctileStudsDoubleTheFlowIntoTheSlab() {
        JointResult result = Beams.check(rolled(
                "IPE 300", Slab.of(130, Concrete.C30_37), Studs.of(12, 19, 100).nonDuctile()));
        double oneSide = 12 * 81_656.0 / 3000;
        assertThat(result.get(CompositeBeam.TRANSVERSE_AREA))
                .isCloseTo(1000 * oneSide / (500 / 1.15 * 2), withinPercentage(0.01));
    }

    @Test
    void aMomentFarAboveTheSteelsNeedsFurtherSections() {
        CompositeBeam beam = rolled("IPE 200", Slab.of(200, Concrete.C30_37), Studs.of(13, 19, 100))
                .load(CompositeBeam.Load.named("1").moment(Moment.kNm(260)).shear(Force.kN(0)));
        assertThat(Beams.check(beam).status()).isEqualTo(Status.INCOMPLETE);
    }
}
