package org.eurojoint.hollow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.ENGINE;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.faultKeys;
import static org.eurojoint.hollow.Traced.row;
import static org.eurojoint.hollow.Traced.sound;
import static org.eurojoint.hollow.Trusses.under;

import java.util.stream.Stream;
import org.eurojoint.Goal;
import org.eurojoint.material.Finish;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a truss asks for and chooses before it passes. */
class TrussVerdictTest {
    private static Truss.Case roof(double load) {
        return Truss.Case.empty()
                .selfWeight()
                .line(Truss.Line.vertical("top", load).atNodes());
    }

    /** Its wide braces put the least gap beyond e = 0.25 h_0. */
    private static Truss pratt() {
        return Truss.builder()
                .pratt(12_000, 2000, 6, 0)
                .group("top", tube("SHS 120x5"))
                .group("bottom", tube("SHS 120x5"))
                .group("braces", tube("SHS 90x4"));
    }

    private static String shape(Truss truss, String node) {
        return row(sound(truss), Truss.JOINTS, node).get(HollowJoint.SHAPE);
    }

    @Test
    void aCompressedChordWithoutALineLoadNeedsItsRestraints() {
        Truss lifted =
                under(pratt(), roof(5)).loadCase("unused", Truss.Case.empty().line(Truss.Line.vertical("bottom", -1)));
        JointResult result = sound(lifted);

        assertThat(result.status()).isEqualTo(Status.INCOMPLETE);
        assertThat(result.cases().get(0).checks())
                .filteredOn(check -> check.outcome() != Outcome.PASS)
                .singleElement()
                .satisfies(check -> assertThat(check.reason()).contains("groups.bottom.restraint_spacing"));
        assertThat(sound(lifted.group("bottom", tube("SHS 120x5").restraintSpacing(4000)))
                        .status())
                .isEqualTo(Status.PASS);
    }

    @Test
    void aNodeKeepsItsGapUntilOnlyAnOverlapHolds() {
        assertThat(shape(under(pratt(), roof(-5)), "B2")).isEqualTo("N gap");
        assertThat(sound(under(pratt().gap(15), roof(-28))).status()).isEqualTo(Status.FAIL);

        JointResult heavy = sound(under(pratt(), roof(-28)));
        assertThat(heavy.status()).isEqualTo(Status.PASS);
        assertThat(heavy.table(Truss.JOINTS))
                .extracting(cells -> cells.get(HollowJoint.SHAPE))
                .contains("N gap", "N overlap");
    }

    @Test
    void theFileFixesSingleNodes() {
        JointResult result = sound(under(pratt().gap(30).gapAt("B2", -60).eccentricityAt("B4", 5), roof(-5)));

        assertExact(row(result, Truss.JOINTS, "B1").get(HollowJoint.GAP), 30);
        assertExact(row(result, Truss.JOINTS, "B2").get(HollowJoint.GAP), -60);
        assertExact(row(result, Truss.JOINTS, "B4").get(HollowJoint.ECCENTRICITY), 5);
        assertThat(faultKeys(pratt().gapAt("B9", 20))).containsExactly("noding.B9");
        assertThat(faultKeys(pratt().gapAt("T0", 20))).containsExactly("noding.T0");
    }

    @ParameterizedTest
    @CsvSource({"30, 1.1", "-60, 1"})
    void gapJointsAddATenthToTheCheckedDeflection(double gap, double factor) {
        CaseResult result = sound(under(pratt().gap(gap), roof(-5))).cases().get(0);

        assertExact(Lattice.named(result, "Deflection").value().orElseThrow(), factor * result.get(Truss.DEFLECTION));
    }

    @Test
    void whereNothingFitsTheResultLeadsWithWhatBlocks() {
        JointResult result = ENGINE.optimise(under(
                        pratt().group("top", tube("SHS 120x5").oneOf("section", "SHS 100x4", "SHS 120x5")), roof(-100))
                .build());

        assertThat(result.get(Goal.OPTIMUM)).isEqualTo("none");
        assertThat(result.values().get(0).key()).isEqualTo(Goal.BLOCKED_BY);
    }

    @Test
    void withoutProofTheSearchStatesItsBound() {
        Truss truss = under(Truss.builder().warren(12_000, 1500, 4, 0).continuousChords(), roof(-20));
        Stream.of("top", "bottom", "braces")
                .forEach(group -> truss.group(group, Tube.anyOf("SHS", Finish.COLD, "S355")));
        JointResult result = ENGINE.optimise(truss.build());

        assertThat(result.get(Goal.OPTIMUM)).isEqualTo("best found");
        assertThat(result.get(Goal.LOWER_BOUND)).isBetween(0.7 * result.get(Goal.MASS), result.get(Goal.MASS));
        assertExact(result.get(Goal.OPTIMALITY_GAP), 100 * (1 - result.get(Goal.LOWER_BOUND) / result.get(Goal.MASS)));
    }
}
