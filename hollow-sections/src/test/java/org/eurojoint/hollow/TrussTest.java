package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.eurojoint.hollow.Lattice.ENGINE;
import static org.eurojoint.hollow.Lattice.tube;

import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.eurojoint.Joint;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.Fault;
import org.eurojoint.result.Force;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Moment;
import org.eurojoint.result.Result;
import org.eurojoint.result.Status;
import org.eurojoint.result.TableKey;
import org.eurojoint.result.Values;
import org.eurojoint.testkit.JointContract;
import org.junit.jupiter.api.Test;

class TrussTest extends JointContract {
    private static final double E = 210_000;
    private static final double CHORD = PI * 160 * 8;
    private static final double BRACE = PI * 76 * 4;

    @Override
    protected Arbitrary<Joint> joints() {
        return Combinators.combine(
                        Arbitraries.integers().between(2, 3),
                        Arbitraries.integers().between(0, 900),
                        Arbitraries.integers().between(0, 3))
                .as((half, rise, kind) -> {
                    Truss truss = kind % 2 == 0
                            ? Truss.builder().warren(6000 * half, 1500, 2 * half, rise)
                            : Truss.builder().pratt(6000 * half, 1500, 2 * half, rise);
                    return under(
                                    grouped(kind < 2 ? truss : truss.continuousChords()),
                                    Truss.Case.empty().selfWeight().line(Truss.Line.vertical("top", -6)))
                            .build();
                });
    }

    private static Truss grouped(Truss truss) {
        return truss.group("top", tube("CHS 168x8"))
                .group("bottom", tube("CHS 168x8"))
                .group("braces", tube("CHS 80x4"));
    }

    private static Truss under(Truss truss, Truss.Case loads) {
        return truss.loadCase("Q", loads).load(Truss.Combination.named("1").factor("Q", 1));
    }

    private static Truss.Case down(String node, double force) {
        return Truss.Case.empty().force(node, Force.kN(0), Force.kN(-force));
    }

    private static CaseResult solved(Truss truss) {
        JointResult result = ENGINE.check(truss.build());
        assertThat(result.faults()).isEmpty();
        return result.cases().get(0);
    }

    private static Values row(Result result, TableKey table, String name) {
        return result.table(table).stream()
                .filter(row -> row.get(Truss.NAME).equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double force(CaseResult result, String member) {
        return row(result, Truss.MEMBERS, member).get(Truss.N).kN();
    }

    private static double moment(CaseResult result, String member) {
        return row(result, Truss.MEMBERS, member).get(Truss.M).kNm();
    }

    /** Braces of 3-4-5, so each support's 60 kN gives 100 kN in them. The deflection is ΣN²L/(EAP). */
    private static Truss twoPanels() {
        return grouped(Truss.builder().warren(8000, 1500, 2, 0));
    }

    @Test
    void aWarrenTrussByJointsAndByVirtualWork() {
        CaseResult result = solved(under(twoPanels(), down("T1", 120)));
        assertThat(Stream.of("T0-B1", "T1-B1", "T0-T1", "B1-B2")
                        .mapToDouble(member -> force(result, member))
                        .toArray())
                .containsExactly(new double[] {100, -100, -80, 160}, within(1e-6));
        double work = 4 * 1e10 * 2500 / BRACE + (2 * 64e8 + 256e8) * 4000 / CHORD;
        assertThat(result.get(Truss.DEFLECTION)).isCloseTo(work / (E * 120e3), within(1e-6));
        assertThat(Lattice.named(result, "Deflection").limit()).hasValue(32);
    }

    @Test
    void aPitchedPrattTrussBySections() {
        CaseResult result = solved(under(
                grouped(Truss.builder().pratt(12_000, 1000, 4, 1000)),
                Truss.Case.empty().line(Truss.Line.vertical("top", -10).atNodes())));
        // 45 kN at the support. About T1: 45 × 3/1.5. About B2: (45 × 6 − 30 × 3)/2, along a slope of 1 in 6.
        assertThat(force(result, "B1-B2")).isCloseTo(90, within(1e-6));
        assertThat(force(result, "T1-T2")).isCloseTo(-90 * hypot(1, 1 / 6.0), within(1e-6));
    }

    @Test
    void selfWeightAndFactorsAndTheServiceLoad() {
        CaseResult result = solved(twoPanels()
                .loadCase("G", Truss.Case.empty().selfWeight())
                .loadCase("Q", down("T1", 120))
                .load(Truss.Combination.named("1")
                        .factor("G", 1.35)
                        .factor("Q", 1.5)
                        .service("Q", 0.5)));
        double perVolume = 7850e-9 * 9.81 / 1000;
        double atTop = perVolume * (4000 * CHORD + 2500 * BRACE);
        double atBottom = perVolume * (2000 * CHORD + 2500 * BRACE);
        double moment = atTop / 2 * 4 + atBottom * 2;
        assertThat(force(result, "B1-B2")).isCloseTo(1.5 * 160 + 1.35 * moment / 1.5, within(1e-6));
        assertThat(result.get(Truss.DEFLECTION))
                .isCloseTo(solved(under(twoPanels(), down("T1", 60))).get(Truss.DEFLECTION), within(1e-9));
    }

    @Test
    void threeBarsShareALoadByStiffness() {
        Truss fan = Truss.builder()
                .node("A", -3000, 4000)
                .node("B", 0, 4000)
                .node("C", 3000, 4000)
                .node("D", 0, 0)
                .pinned("A")
                .pinned("B")
                .pinned("C")
                .member("A", "D", "bars")
                .member("D", "B", "bars")
                .member("C", "D", "bars")
                .group("bars", tube("CHS 80x4"));
        CaseResult result = solved(under(fan, down("D", 100)));
        assertThat(force(result, "D-B")).isCloseTo(100 / (1 + 2 * pow(0.8, 3)), within(1e-6));
        assertThat(result.status()).as("braces that meet no chord have no rule").isEqualTo(Status.INCOMPLETE);
    }

    private static Truss beam() {
        return Truss.builder()
                .node("A", 0, 0)
                .node("B", 4000, 0)
                .node("C", 8000, 0)
                .pinned("A")
                .roller("C")
                .member("A", "B", "top")
                .member("C", "B", "top")
                .group("top", tube("CHS 168x8"));
    }

    @Test
    void aContinuousChordIsABeam() {
        Truss.Case line = Truss.Case.empty().line(Truss.Line.vertical("top", -2));
        CaseResult simple = solved(under(beam().continuousChords(), line));
        double inertia = PI / 64 * (pow(168, 4) - pow(152, 4));
        assertThat(moment(simple, "C-B")).isCloseTo(2 * 64 / 8.0, within(1e-6));
        assertThat(simple.get(Truss.DEFLECTION)).isCloseTo(5 * 2 * pow(8000, 4) / (384 * E * inertia), within(1e-6));
        CaseResult twoSpans = solved(under(beam().roller("B").continuousChords(), line));
        assertThat(moment(twoSpans, "A-B")).isCloseTo(2 * 16 / 8.0, within(1e-6));
        Check shear = Lattice.named(twoSpans, "Section under V");
        assertThat(shear.value().orElseThrow()).isCloseTo(5 / 8.0 * 2 * 4, within(1e-6));
        assertThat(shear.limit().orElseThrow()).isCloseTo(2 * CHORD / PI * 0.355 / sqrt(3), within(1e-6));
    }

    @Test
    void windActsNormalToASlopeAndOnlyWhereAsked() {
        Truss roof = Truss.builder()
                .node("A", 0, 0)
                .node("B", 4000, 3000)
                .node("C", 8000, 0)
                .pinned("A")
                .roller("C")
                .member("A", "B", "top")
                .member("C", "B", "top")
                .member("A", "C", "bottom")
                .group("top", tube("CHS 168x8"))
                .group("bottom", tube("CHS 168x8"));
        CaseResult result = solved(
                under(roof, Truss.Case.empty().line(Truss.Line.normal("top", 4).between(0, 4000))));
        // 20 kN at 2.5 m from A lifts C by 6.25 kN, and the tie balances the rafter's 4/3 of that.
        assertThat(force(result, "A-C")).isCloseTo(-6.25 * 4 / 3, within(1e-6));
        assertThat(moment(result, "A-B")).isCloseTo(4 * 25 / 8.0, within(1e-6));
        assertThat(moment(result, "C-B")).isZero();
    }

    @Test
    void aMechanismNamesItsNode() {
        assertThat(ENGINE.check(beam().build()).faults())
                .singleElement()
                .satisfies(fault -> assertThat(fault.toString()).contains("nodes.B", "mechanism"));
    }

    @Test
    void unknownNamesAndLostLoadsAreFaults() {
        Truss truss = twoPanels()
                .loadCase("Q", down("T9", 1))
                .load(Truss.Combination.named("1").factor("S", 1));
        assertThat(ENGINE.check(truss.build()).faults())
                .extracting(Fault::key)
                .containsExactly("cases.Q.nodal[0].node", "loads[0].factors.S");
        assertThat(ENGINE.check(under(
                                        twoPanels(),
                                        Truss.Case.empty()
                                                .line(Truss.Line.vertical("top", -1)
                                                        .between(0, 5000)))
                                .build())
                        .faults())
                .extracting(Fault::key)
                .containsExactly("cases.Q.line[0]");
    }

    @Test
    void jointsAreRecognised() {
        JointResult result = ENGINE.check(
                grouped(Truss.builder().pratt(8000, 2000, 4, 0)).gap(10).build());
        assertThat(Stream.of("T0", "T1", "T2", "B2")
                        .map(node -> row(result, Truss.JOINTS, node).get(HollowJoint.SHAPE)))
                .containsExactly("Y", "N gap", "T", "KT gap");
    }

    @Test
    void anEccentricityBendsTheChordAndAJointIsTheSameAsOnItsOwn() {
        CaseResult result =
                solved(under(grouped(Truss.builder().warren(16_000, 1500, 4, 0)).eccentricity(20), down("T2", -120)));
        // At B2 the compressed chord goes from 160 to 320 kN. B1 has the same step, and there the chord ends.
        assertThat(moment(result, "B2-B3")).isCloseTo(160 * 0.02 / 2, within(1e-6));
        assertThat(moment(result, "B1-B2")).isCloseTo(160 * 0.02, within(1e-6));
        assertThat(moment(result, "T1-T2")).as("a stretched chord, 5.1.5(5)").isZero();
        Tube brace = tube("CHS 80x4").angle(toDegrees(atan(0.75)));
        CaseResult alone = Lattice.check(
                HollowJoint.builder()
                        .eccentricity(20)
                        .chord(tube("CHS 168x8"))
                        .brace(brace)
                        .brace(brace),
                Lattice.load(80, 240, 100, -100));
        assertThat(row(result, Truss.JOINTS, "T1").get(Truss.UTILISATION))
                .isCloseTo(alone.utilisation().orElseThrow(), within(1e-9));
    }

    @Test
    void aLineLoadHogsTheChordAtItsJoints() {
        CaseResult result = solved(under(
                grouped(Truss.builder().pratt(12_000, 1500, 4, 0)).gap(20),
                Truss.Case.empty().line(Truss.Line.vertical("top", -10))));
        // The post at T2 takes 30 kN, the chord 180/1.5 kN, and its lower face is compressed by 10 × 3²/12 kNm.
        Moment hogging = Moment.kNm(-7.5);
        CaseResult alone = Lattice.check(
                HollowJoint.builder()
                        .chord(tube("CHS 168x8"))
                        .brace(tube("CHS 80x4").angle(90)),
                Lattice.load(-120, -120, -30).chordMoments(hogging, hogging));
        assertThat(row(result, Truss.JOINTS, "T2").get(Truss.UTILISATION))
                .isCloseTo(alone.utilisation().orElseThrow(), within(1e-9));
    }

    @Test
    void aLoadOverAPostCrossesTheChord() {
        CaseResult result =
                solved(under(grouped(Truss.builder().pratt(12_000, 1500, 4, 0)).gap(20), down("T2", 30)));
        double n = 60e3 / CHORD / 355;
        double crossed = (1 - 0.3 * n * (1 + n)) * 0.355 * 64 * 5.2 / (1 - 0.81 * 80 / 168);
        assertThat(row(result, Truss.JOINTS, "T2").get(Truss.UTILISATION)).isCloseTo(30 / crossed, within(1e-9));
    }

    private static double bucklingResistance(Truss truss, String loaded) {
        CaseResult result =
                solved(under(truss.continuousChords(), Truss.Case.empty().force(loaded, Force.kN(-10), Force.kN(0))));
        return Lattice.named(result, "Flexural buckling").limit().orElseThrow();
    }

    private static double strut(double length) {
        double lambda = length / (sqrt(168 * 168 + 152 * 152) / 4) / (PI * sqrt(E / 355));
        double phi = 0.5 * (1 + 0.49 * (lambda - 0.2) + lambda * lambda);
        return CHORD * 0.355 / (phi + sqrt(phi * phi - lambda * lambda));
    }

    @Test
    void aNodeWithoutABraceDoesNotHoldAChord() {
        assertThat(bucklingResistance(beam(), "C")).isCloseTo(strut(0.9 * 8000), withinPercentage(1e-6));
        assertThat(bucklingResistance(beam().roller("B"), "C")).isCloseTo(strut(0.9 * 4000), withinPercentage(1e-6));
    }

    @Test
    void anOverhangBucklesOverMoreThanTwiceItsLength() {
        Truss overhung = Truss.builder()
                .node("A", 0, 0)
                .node("B", 4000, 0)
                .node("C", 7000, 0)
                .roller("A")
                .pinned("B")
                .member("A", "B", "top")
                .member("B", "C", "top")
                .group("top", tube("CHS 168x8"));
        assertThat(bucklingResistance(overhung, "C"))
                .isCloseTo(strut(0.9 * (2.25 * 3000 + 4000)), withinPercentage(1e-6));
    }

    @Test
    void aForgottenLoadCaseIsNoted() {
        JointResult result = ENGINE.check(under(twoPanels().loadCase("Snow", down("T1", 50)), down("T1", 1))
                .build());
        assertThat(result.notes())
                .filteredOn(note -> note.contains("no combination"))
                .singleElement()
                .asString()
                .contains("'Snow'");
    }
}
