package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.chi;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.at;
import static org.eurojoint.hollow.Traced.row;
import static org.eurojoint.hollow.Traced.sound;
import static org.eurojoint.hollow.Traced.titles;
import static org.eurojoint.hollow.Trusses.BRACE;
import static org.eurojoint.hollow.Trusses.CHORD;
import static org.eurojoint.hollow.Trusses.axial;
import static org.eurojoint.hollow.Trusses.force;
import static org.eurojoint.hollow.Trusses.grouped;
import static org.eurojoint.hollow.Trusses.joined;
import static org.eurojoint.hollow.Trusses.moment;
import static org.eurojoint.hollow.Trusses.nodes;
import static org.eurojoint.hollow.Trusses.solved;

import java.util.List;
import org.eurojoint.Goal;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.Check;
import org.eurojoint.result.JointResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forces, deflections and buckling lengths of small frames, by statics and beam formulas. */
class TrussAnalysisTest {
    private static final double AREA = PI * 160 * 8;
    private static final double STIFFNESS = 210_000 * PI / 64 * (pow(168, 4) - pow(152, 4));

    private static double strut(double length) {
        return chi(length / (hypot(168, 152) / 4) / (PI * sqrt(210_000 / 355.0)), 0.49) * AREA * 0.355;
    }

    private static Truss beam(Truss nodes, String... members) {
        return joined(nodes, "top", CHORD, members).continuousChords();
    }

    private static Truss.Case line(Truss.Line load) {
        return Truss.Case.empty().line(load);
    }

    /** 2 kN/m over 8 m on plan, on a slope of 3 in 4. The reactions are 8 kN, upright. */
    @ParameterizedTest
    @CsvSource({"AB, BC, A-B, B-C", "BA, CB, B-A, C-B"})
    void aSlopingBeamUnderSnow(String first, String second, String lower, String upper) {
        Truss rafter = beam(nodes(1000, 500, 3000, 2000, 9000, 6500), first, second)
                .pinned("A")
                .roller("C");
        CaseResult result = solved(rafter, line(Truss.Line.vertical("top", -2)));
        assertExact(axial(result, lower), -8 * 0.6);
        assertExact(axial(result, upper), 8 * 0.6);
        assertExact(moment(result, lower), 8 * 2 - 2 * 2 * 1);
        assertExact(moment(result, upper), 2 * 64 / 8.0);
        assertExact(at(result, upper, "Section under V").value().orElseThrow(), 8 * 0.8);
        // The upper member is compressed at its foot, by what is left of the reaction after 2 m.
        assertCheck(result, upper, "Flexural buckling", (8 - 2 * 2) * 0.6, strut(0.9 * 10_000));
    }

    /** 40 kN of suction, 5 m from A, need 40 × 5 / 8 kN at the roller. Nothing else acts along the beam. */
    @Test
    void aNormalLoadLeavesASlopingBeamOneAxialForce() {
        Truss rafter = beam(nodes(0, 0, 2000, 1500, 8000, 6000), "AB", "BC")
                .pinned("A")
                .roller("C");
        CaseResult result = solved(rafter, line(Truss.Line.normal("top", 4)));
        assertExact(axial(result, "A-B"), -25 * 0.6);
        assertExact(axial(result, "B-C"), -25 * 0.6);
    }

    @Test
    void aChordBucklesSidewaysBetweenItsRestraints() {
        Truss strut = beam(nodes(0, 0, 4000, 0), "AB")
                .group("top", Lattice.tube(CHORD).restraintSpacing(6000));
        CaseResult result = solved(strut.pinned("A").roller("B"), force("B", -100, 0));
        assertCheck(result, "A-B", "Flexural buckling", 100, strut(0.9 * 6000));
    }

    /** 20 kN of suction on the right rafter lift A by 20 × 2.5/8 kN. */
    @ParameterizedTest
    @CsvSource({"BC, false", "CB, false", "BC, true", "CB, true"})
    void windLiftsARafterWhicheverWayItRuns(String rafter, boolean purlins) {
        Truss roof =
                joined(joined(nodes(0, 0, 4000, 3000, 8000, 0), "top", CHORD, "AB", rafter), "bottom", CHORD, "AC");
        Truss.Line wind = Truss.Line.normal("top", 4).between(4000, 8000);
        CaseResult result = solved(roof.roller("A").pinned("C"), line(purlins ? wind.atNodes() : wind));
        assertExact(axial(result, "A-B"), 6.25 / 0.6);
        assertExact(axial(result, "A-C"), -6.25 * 4 / 3);
    }

    @ParameterizedTest
    @CsvSource({"0, 4000, 7000", "7000, 3000, 0"})
    void anOverhangDeflectsAgainstTwiceItsLength(double a, double b, double c) {
        Truss overhung = beam(nodes(a + 500, 0, b + 500, 0, c + 500, 0), "AB", "BC")
                .pinned("A")
                .roller("B");
        CaseResult result = solved(overhung.deflectionLimit(200), force("C", 0, -2));
        // P a² (L + a)/(3 E I).
        assertCheck(result, "node C", "Deflection", 2000 * 9e6 * 7000 / (3 * STIFFNESS), 2 * 3000 / 200.0);
        assertExact(at(result, "A-B", "Section under V").value().orElseThrow(), 2 * 3 / 4.0);
    }

    @Test
    void theNodeNearestToItsOwnLimitGoverns() {
        Truss spans = beam(nodes(500, 0, 2500, 0, 4500, 0, 8500, 0, 12_500, 0), "AB", "BC", "CD", "DE");
        CaseResult result = solved(spans.pinned("A").roller("C").roller("E"), force("B", 0, -10));
        // Three moments: M_C = 3 P L²/(16 × 12 m).
        double hogging = 3 * 10e3 * 16e6 / (16 * 12_000);
        assertCheck(result, "node B", "Deflection", (10e3 * 64e9 / 48 - hogging * 16e6 / 16) / STIFFNESS, 4000 / 250.0);
    }

    @Test
    void theServiceFactorIsAtMostOneEitherWay() {
        Truss simple = beam(nodes(0, 0, 4000, 0, 8000, 0), "AB", "BC")
                .pinned("A")
                .roller("C")
                .loadCase("Q", force("B", 0, -2))
                .load(Truss.Combination.named("up").factor("Q", -1.5))
                .load(Truss.Combination.named("half").factor("Q", 0.5));
        List<CaseResult> results = sound(simple).cases();
        double sag = 2000 * pow(8000, 3) / (48 * STIFFNESS);
        assertExact(results.get(0).get(Truss.DEFLECTION), -sag);
        assertExact(results.get(1).get(Truss.DEFLECTION), sag / 2);
    }

    @ParameterizedTest
    @CsvSource({"AB, BC, CD, DE, C-D", "BA, CB, DC, ED, D-C"})
    void anOverhangAndTheSpanBehindItRunThroughTheirNodes(String a, String b, String c, String d, String root) {
        Truss overhung = beam(nodes(0, 0, 1500, 0, 4000, 0, 5000, 0, 7000, 0), a, b, c, d)
                .roller("A")
                .pinned("C");
        assertCheck(
                solved(overhung, force("E", -10, 0)), root, "Flexural buckling", 10, strut(0.9 * (2.25 * 3000 + 4000)));
    }

    /** The chord kinks by twice its slope, and 10° holds it. */
    @ParameterizedTest
    @CsvSource({"4.9, 2", "5.1, 1"})
    void aKinkHoldsAChord(double slope, int members) {
        double dx = 4000 * cos(toRadians(slope));
        double dy = 4000 * sin(toRadians(slope));
        // Turned through the 3-4-5 angle, so that both components of each direction count.
        Truss kinked = beam(nodes(0, 0, 0.8 * dx - 0.6 * dy, 0.6 * dx + 0.8 * dy, 1.6 * dx, 1.2 * dx), "AB", "BC");
        CaseResult result = solved(kinked.pinned("A").roller("C"), force("C", -10, 0));
        assertExact(at(result, "A-B", "Flexural buckling").limit().orElseThrow(), strut(0.9 * members * 4000));
    }

    @Test
    void aGroupSetsItsOwnBucklingLengths() {
        Truss truss = grouped(Truss.builder().warren(8000, 1500, 2, 0))
                .group("top", tube(CHORD).bucklingFactor(0.8).restraintSpacing(8000));
        CaseResult result = solved(truss, force("T1", 0, -120));
        assertCheck(result, "T0-T1", "Flexural buckling", 80, strut(0.8 * 8000));
        assertExact(row(result, Truss.MEMBERS, "T0-T1").get(Truss.UTILISATION), 80 / strut(0.8 * 8000));
        double lambda = 0.75 * 2500 / (hypot(80, 72) / 4) / (PI * sqrt(210_000 / 355.0));
        assertCheck(result, "T1-B1", "Flexural buckling", 100, chi(lambda, 0.49) * PI * 76 * 4 * 0.355);
    }

    @Test
    void aPanelWithoutADiagonalCanSway() {
        Truss queenPost = nodes(0, 0, 3000, 0, 6000, 0, 9000, 0, 3000, 2000, 6000, 2000)
                .pinned("A")
                .roller("D");
        joined(beam(queenPost, "AB", "BC", "CD", "EF"), "braces", BRACE, "AE", "BE", "CF", "DF");
        assertThat(titles(sound(queenPost))).contains("Buckling in the plane");
        assertThat(titles(sound(queenPost.member("B", "F", "braces")))).doesNotContain("Buckling in the plane");
        assertThat(titles(sound(beam(nodes(0, 0, 2000, 0, 4000, 0, 6000, 0), "AB", "BC", "CD")
                        .pinned("A")
                        .roller("C"))))
                .doesNotContain("Buckling in the plane");
    }

    private static List<String> ties(Truss layout) {
        layout.group("top", tube(CHORD))
                .group("bottom", tube(CHORD))
                .group("ties", tube("CHS 60x4"))
                .group("struts", tube(BRACE));
        return solved(layout, force("T1", 0, -10)).checks().stream()
                .filter(check -> check.criterion().title().equals("Section under N"))
                .filter(check -> abs(check.limit().orElseThrow() - PI * 56 * 4 * 0.355) < 1e-6)
                .map(Check::place)
                .toList();
    }

    @Test
    void tiesFallTowardsMidspan() {
        assertThat(ties(Truss.builder().warren(9000, 1500, 3, 0))).containsOnly("T0-B1", "T1-B2", "T2-B2", "T3-B3");
        assertThat(ties(Truss.builder().pratt(8000, 1500, 4, 0))).containsOnly("T0-B1", "T1-B2", "T3-B2", "T4-B3");
    }

    @Test
    void theMassAndTheStockinessFollowFromTheLengths() {
        JointResult result = sound(grouped(Truss.builder().warren(8000, 1500, 2, 0)));
        assertExact(result.get(Goal.MASS), 7850e-9 * (12_000 * AREA + 10_000 * PI * 76 * 4));
        assertCheck(result, "T0-B1", "Length over depth, for pinned ends", 2500 / 80.0, 6);
    }
}
