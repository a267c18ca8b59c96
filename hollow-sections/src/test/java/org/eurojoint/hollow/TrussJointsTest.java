package org.eurojoint.hollow;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.eurojoint.hollow.Lattice.named;
import static org.eurojoint.hollow.Lattice.tube;
import static org.eurojoint.hollow.Traced.assertAssumed;
import static org.eurojoint.hollow.Traced.assertCheck;
import static org.eurojoint.hollow.Traced.assertExact;
import static org.eurojoint.hollow.Traced.assertNoted;
import static org.eurojoint.hollow.Traced.row;
import static org.eurojoint.hollow.Traced.section;
import static org.eurojoint.hollow.Traced.sound;
import static org.eurojoint.hollow.Traced.titles;
import static org.eurojoint.hollow.Trusses.BRACE;
import static org.eurojoint.hollow.Trusses.CHORD;
import static org.eurojoint.hollow.Trusses.force;
import static org.eurojoint.hollow.Trusses.grouped;
import static org.eurojoint.hollow.Trusses.joined;
import static org.eurojoint.hollow.Trusses.nodes;
import static org.eurojoint.hollow.Trusses.solved;
import static org.eurojoint.hollow.Trusses.under;

import org.eurojoint.material.HollowSection;
import org.eurojoint.result.Assumption;
import org.eurojoint.result.CaseResult;
import org.eurojoint.result.JointResult;
import org.eurojoint.result.Outcome;
import org.eurojoint.result.Status;
import org.eurojoint.result.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How a truss's nodes become joints. */
class TrussJointsTest {
    /** Braces of 3-4-5, which meet at T1. */
    private static Truss twoPanels() {
        return grouped(Truss.builder().warren(8000, 1500, 2, 0));
    }

    private static Values joint(Truss truss, String node) {
        return row(sound(truss), Truss.JOINTS, node);
    }

    /** EN 1993-1-1 6.3.1, curve c: a top chord held every 6 m buckles out of the plane over 0.9 of that. */
    @Test
    void aChordBucklesBetweenItsRestraints() {
        HollowSection chord = section(CHORD);
        CaseResult result = solved(twoPanels().group("top", tube(CHORD).restraintSpacing(6000)), force("T1", 0, -120));
        double lambda = 0.9 * 6000 / PI * Math.sqrt(chord.area() * 355 / (210_000 * chord.secondMoment()));

        assertCheck(result, "T0-T1", "Flexural buckling", 80, Lattice.chi(lambda, 0.49) * chord.area() * 0.355);
    }

    /** The same for a chord laid flat, which buckles in the plane over 0.9 of a panel. */
    @Test
    void aFlatChordBucklesInThePlane() {
        HollowSection chord = section("RHS 120x200x8");
        Truss truss = twoPanels().group("top", tube("RHS 120x200x8")).group("braces", tube("SHS 90x4"));
        double lambda = 0.9 * 4000 / PI * Math.sqrt(chord.area() * 355 / (210_000 * chord.secondMoment()));

        assertCheck(
                solved(truss, force("T1", 0, -120)),
                "T0-T1",
                "Flexural buckling",
                80,
                Lattice.chi(lambda, 0.49) * chord.area() * 0.355);
    }

    @Test
    void theAxesMeetOnTheChordsWhereTheGapAllows() {
        Values joint = joint(twoPanels(), "T1");
        // Figure 5.3.
        assertExact(joint.get(HollowJoint.GAP), 168 * 4 / 3.0 - 80 / 0.6);
        assertExact(joint.get(HollowJoint.ECCENTRICITY), 0);
    }

    /** The least gaps are t_1 + t_2 = 8.4 and 0.5 (1 − β) b_0 = 54.5, each rounded up. */
    @ParameterizedTest
    @CsvSource({"CHS 168x8, CHS 133x4.2, 9", "RHS 120x200x8, SHS 91x4, 55"})
    void tooSmallAGapIsOpened(String chord, String brace, double gap) {
        Values joint = joint(twoPanels().group("top", tube(chord)).group("braces", tube(brace)), "T1");
        assertExact(joint.get(HollowJoint.GAP), gap);
        assertExact(
                joint.get(HollowJoint.ECCENTRICITY),
                (section(brace).h() / 0.6 + gap) * 3 / 8 - section(chord).h() / 2);
    }

    /** Each end node of the bottom chord has a tie and a strut, in opposite orders. */
    @ParameterizedTest
    @CsvSource({
        "CHS 80x5, S355, CHS 100x4, 1775, 1420",
        "CHS 80x4, S355, CHS 80x5, 1420, 1775",
        "CHS 80x5, S235, CHS 80x4, 1175, 1420"
    })
    void theNarrowerOrElseTheWeakerBraceLiesOnTop(String tie, String steel, String strut, double upper, double lower) {
        JointResult result = sound(Truss.builder()
                .warren(8000, 1500, 2, 0)
                .gap(-50)
                .group("top", tube(CHORD))
                .group("bottom", tube(CHORD))
                .group("ties", tube(tie, steel))
                .group("struts", tube(strut)));
        assertCheck(result, "T0-B1 (node B1)", "t f_y of the overlapping brace", upper, lower);
        assertCheck(result, "T2-B2 (node B2)", "t f_y of the overlapping brace", upper, lower);
        assertCheck(result, "T0-B1 and T1-B1 (node B1)", "Angle between braces", 2 * toDegrees(atan(4 / 3.0)), 30);
        assertCheck(result, "T2-B2 and T1-B2 (node B2)", "Angle between braces", 2 * toDegrees(atan(4 / 3.0)), 30);
    }

    @Test
    void aWeakerStrutLiesOnItsTie() {
        JointResult result = sound(Truss.builder()
                .warren(8000, 1500, 2, 0)
                .gap(-50)
                .group("top", tube(CHORD))
                .group("bottom", tube(CHORD))
                .group("ties", tube("CHS 80x5"))
                .group("struts", tube("CHS 80x4")));

        assertCheck(result, "T1-B1 (node B1)", "t f_y of the overlapping brace", 1420, 1775);
        assertCheck(result, "T1-B2 (node B2)", "t f_y of the overlapping brace", 1420, 1775);
    }

    /** A chord A-B-C of 6 m with a post B-D, which two more braces hold. All of it is turned about A. */
    private static Truss kingPost(double degrees, double side, String... chord) {
        double c = cos(toRadians(degrees));
        double s = sin(toRadians(degrees));
        Truss truss = nodes(0, 0, 3000 * c, 3000 * s, 6000 * c, 6000 * s, 3000 * c - side * s, 3000 * s + side * c);
        return joined(joined(truss, "top", CHORD, chord), "braces", BRACE, "BD", "AD", "CD")
                .pinned("A")
                .pinned("C");
    }

    /** Table 7.2. The chord is held at both ends, so it has no force. */
    @ParameterizedTest
    @CsvSource({"30, 2250, AB, BC", "30, -2250, BA, BC", "120, 2250, CB, AB", "-60, -2250, CB, BA"})
    void aLoadOnTheNodeCrossesTheChordAtAnySlope(double degrees, double side, String first, String second) {
        double slope = toRadians(degrees);
        CaseResult result =
                solved(kingPost(degrees, side, first, second), force("B", 30 * sin(slope), -30 * cos(slope)));
        assertCheck(result, "B-D as X (node B)", "Chord face", 30, 0.355 * 64 * 5.2 / (1 - 0.81 * 80 / 168));
    }

    /** 10 kN/m hogs the chord by 7.5 kNm at the post, which compresses its face only on the side away from the load. */
    @ParameterizedTest
    @CsvSource({"30, 2250, AB, BC, 0", "30, -2250, BA, BC, 7.5", "-50, 2250, CB, BA, 0", "-50, -2250, CB, AB, 7.5"})
    void aHoggingMomentWeakensOnlyTheLowerFace(
            double degrees, double side, String first, String second, double compressing) {
        CaseResult result = solved(
                kingPost(degrees, side, first, second), Truss.Case.empty().line(Truss.Line.normal("top", -10)));
        double n = compressing * 1e6 / section(CHORD).elasticModulus() / 355;
        double face = (1 - 0.3 * n * (1 + n)) * pow(10.5, 0.2) * 0.355 * 64 * (2.8 + 14.2 * pow(80 / 168.0, 2));
        assertCheck(result, "B-D as Y (node B)", "Chord face", 30, face);
    }

    @Test
    void aReactionCrossesTheChord() {
        CaseResult result = solved(twoPanels(), force("T1", 0, -120));
        double n = 80e3 / (PI * 160 * 8 * 355);
        double face = (1 - 0.3 * n * (1 + n)) * 0.355 * 64 * 5.2 / (1 - 0.81 * 80 / 168) / 0.6;
        assertCheck(result, "T0-B1 as X (node T0)", "Chord face", 100, face);
    }

    @ParameterizedTest
    @CsvSource({"CHS 168x8, S355, 1", "CHS 168x10, S355, 2", "CHS 168x8, S275, 2"})
    void aChordThatChangesIsCheckedOnBothSides(String next, String steel, int joints) {
        Truss truss = kingPost(30, 2250, "AB").member("B", "C", "chord").group("chord", tube(next, steel));
        JointResult result = sound(truss);
        assertThat(result.table(Truss.JOINTS))
                .filteredOn(cells -> cells.get(Truss.NAME).equals("B"))
                .hasSize(joints);
        assertAssumed(result, "splices_checked", joints == 2);
    }

    @Test
    void aPostUnderARidgeBisectsItsKink() {
        JointResult result = sound(grouped(Truss.builder().pratt(12_000, 1000, 4, 1000)));
        assertCheck(result, "T2-B2 (node T2)", "Angle to the chord", 90, 30);
        assertCheck(result, "T1-B1 (node T1)", "Angle to the chord", 90 - toDegrees(atan(1 / 6.0)), 30);
        assertAssumed(result, "splices_checked", true);
    }

    @Test
    void aChordThatTurnsSharplyIsABrace() {
        JointResult result = sound(joined(nodes(0, 0, 4000, 3000, 8000, 0), "top", CHORD, "AB", "CB", "AC")
                .pinned("A")
                .roller("C"));
        assertCheck(result, "C-B (node B)", "Angle to the chord", 2 * toDegrees(atan(0.75)), 30);
    }

    /** A chord A-B-C with braces from B to held nodes, of which the first few lie above it. */
    private static Truss fan(int above, int below) {
        Truss truss = joined(nodes(-3000, 0, 0, 0, 3000, 0), "top", CHORD, "AB", "BC")
                .pinned("A")
                .pinned("C");
        for (int i = 0; i < above + below; i++) {
            truss.node("N" + i, 2000.0 * (i < above ? i : i - above) - 2000, i < above ? 2000 : -2000)
                    .pinned("N" + i)
                    .member("B", "N" + i, "braces");
        }
        return truss.group("braces", tube(BRACE));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, X", "2, 1, N gap", "1, 2, N gap", "3, 1, KT gap", "1, 3, KT gap"})
    void theFaceWithMoreBracesIsTheNearOne(int above, int below, String shape) {
        JointResult result = sound(fan(above, below));
        assertThat(row(result, Truss.JOINTS, "B").get(HollowJoint.SHAPE)).isEqualTo(shape);
        assertThat(titles(result)).doesNotContain("Joint");
        assertNoted(result, "A chord that ends", false);
    }

    @ParameterizedTest
    @CsvSource({"4, 0", "2, 2"})
    void tooManyBracesHaveNoRule(int above, int below) {
        assertThat(named(sound(fan(above, below)), "Joint").outcome()).isEqualTo(Outcome.NOT_MADE);
    }

    @Test
    void whatIsLeftOutIsAssumed() {
        JointResult result = sound(Trusses.under(
                twoPanels().group("braces", tube("CHS 101x4")),
                Truss.Case.empty().line(Truss.Line.vertical("top", -1))));
        assertThat(result.assumptions())
                .extracting(Assumption::key)
                .containsExactlyInAnyOrder(
                        "groups.top.restraint_spacing",
                        "cases.Q.self_weight",
                        "groups.braces.buckling_factor",
                        "groups.braces.weld",
                        "ends_capped",
                        "bearings_checked");
    }

    @Test
    void whatIsGivenIsNotNoted() {
        JointResult result = sound(under(
                twoPanels()
                        .group("top", tube("CHS 200x8").restraintSpacing(4000))
                        .group("bottom", tube("CHS 200x8"))
                        .group("braces", tube("CHS 120x4")),
                Truss.Case.empty().selfWeight()));
        assertNoted(result, "'top' has no", false);
        assertNoted(result, "own weight is not counted", false);
        assertNoted(result, "BB.1.3(3)", false);
    }

    @Test
    void aJointsChecksCountInItsCombination() {
        CaseResult result = solved(twoPanels().group("top", tube("CHS 168x4")), force("T1", 0, -120));
        assertThat(result.status()).isEqualTo(Status.FAIL);
        assertThat(result.governing().orElseThrow().criterion().title()).startsWith("Chord");
    }

    @Test
    void aLoadNeedNotBearOnTheFarFace() {
        Truss stocky =
                kingPost(0, 2250, "AB", "BC").group("top", tube("CHS 160x16")).group("braces", tube("CHS 40x4"));
        // Table 7.2: with γ = 5 and β = 0.25 the face is weaker as Y than as X.
        double face = pow(5, 0.2) * 0.355 * 16 * 16 * (2.8 + 14.2 / 16);
        assertCheck(solved(stocky, force("B", 0, -30)), "B-D as X (node B)", "Chord face", 30, face);
    }

    @Test
    void aRoundChordTakesNoSquareBraces() {
        assertThat(named(sound(twoPanels().group("braces", tube("SHS 80x4"))), "Shape of the brace")
                        .outcome())
                .isEqualTo(Outcome.OUTSIDE_SCOPE);
    }
}
